package analysis

import (
	"headframe/analysis/internal/wear"
	"headframe/specs/dataset"
)

// The verdicts on a rope, as of its last inspection.
const (
	DiscardRope Verdict = "discard"
	InspectRope Verdict = "inspect"
	KeepRope    Verdict = "keep"
)

// The reasons of rope-survival.
const (
	// ReasonNoDiscard has in Count how many discarded ropes an estimate needs.
	ReasonNoDiscard Reason = "no-discard"
	// ReasonDiscardEstimated has in Count the discarded ropes behind the estimate.
	ReasonDiscardEstimated Reason = "discard-estimated"
	ReasonPessimistic      Reason = "pessimistic"
	ReasonNotInvertible    Reason = "not-invertible"
	// ReasonShortRecord has in Count the inspections from which passed checks are trusted.
	ReasonShortRecord Reason = "short-record"
	// ReasonFarAhead marks advice for more than twice the cycles run, which is as far as the band was tried.
	ReasonFarAhead Reason = "far-ahead"
	// ReasonTrendAsExact marks a forecast made with resamples: 0.
	ReasonTrendAsExact Reason = "trend-as-exact"
)

// RopeSurvival is the life of one rope. A rope with no life estimate keeps the
// figures of its last inspection, and is withheld unless those alone call for action.
type RopeSurvival struct {
	// Rank is 1 for the most urgent rope.
	Rank        int    `json:"rank"`
	Cycles      Number `json:"cycles,omitzero"`
	Breaks      Number `json:"breaks,omitzero"`
	SurvivalNow Number `json:"survival_now,omitzero"`

	// SurvivalNext is the chance of being below the discard count at the next inspection, given that the rope is now.
	NextCycles    Number `json:"next_cycles,omitzero"`
	SurvivalNext  Number `json:"survival_next,omitzero"`
	InspectCycles Number `json:"inspect_cycles,omitzero"`
	DiscardCycles Number `json:"discard_cycles,omitzero"`
	CyclesPerDay  Number `json:"cycles_per_day,omitzero"`
	NextDate      Day    `json:"next_date,omitzero"`
	InspectDate   Day    `json:"inspect_date,omitzero"`
	DiscardDate   Day    `json:"discard_date,omitzero"`

	// These three are where the trend itself reaches the discard count's limits and median, E (5).
	LifeMin    Number `json:"life_min,omitzero"`
	LifeMax    Number `json:"life_max,omitzero"`
	LifeMedian Number `json:"life_median,omitzero"`
	// These three are the median and bounds of the life that SurvivalForecast describes, with the error of the forecast.
	LifeForecast Number `json:"life_forecast,omitzero"`
	LifeLower    Number `json:"life_lower,omitzero"`
	LifeUpper    Number `json:"life_upper,omitzero"`

	// These three take the trend as exact, as LifeMedian does.
	Survival         []Number `json:"survival,omitempty"`
	SurvivalGivenRun []Number `json:"survival_given_run,omitempty"`
	Density          []Number `json:"density,omitempty"`
	// The rest need inspections. The first two include the error of the forecast, as the advice does.
	SurvivalForecast         []Number `json:"survival_forecast,omitempty"`
	SurvivalGivenRunForecast []Number `json:"survival_given_run_forecast,omitempty"`
	SurvivalScatter          []Number `json:"survival_scatter,omitempty"`
	SurvivalPessimistic      []Number `json:"survival_pessimistic,omitempty"`

	DiscardMean Number `json:"discard_mean,omitzero"`
	DiscardSD   Number `json:"discard_sd,omitzero"`
	// InspectBreaks and DiscardBreaks are the counts at which survival is inspect_at and discard_at.
	InspectBreaks Number `json:"inspect_breaks,omitzero"`
	DiscardBreaks Number `json:"discard_breaks,omitzero"`

	// DiscardCyclesFaster is DiscardCycles for a given trend whose counts are higher by RopeSensitivity.
	DiscardCyclesFaster Number `json:"discard_cycles_faster,omitzero"`
	RopeSurge

	// Rope is nil for a given trend.
	Rope *dataset.Rope `json:"-"`

	life    wear.Life
	outlook *wear.Outlook
	scatter wear.Scatter
}

func (*RopeSurvival) values() {}
