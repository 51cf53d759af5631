package result

import (
	"headframe/specs"
)

// The reasons that come from verdicts. Names are the machines concerned, unless stated.
const (
	ReasonTrend   Reason = "trend"
	ReasonLeftOut Reason = "left-out"
	// ReasonApart names the group whose machines differ.
	ReasonApart          Reason = "apart"
	ReasonPooledAnyway   Reason = "pooled-anyway"
	ReasonDependent      Reason = "dependent"
	ReasonNotExponential Reason = "not-exponential"
	ReasonWorsened       Reason = "worsened"

	ReasonStationarityUnchecked   Reason = "stationarity-unchecked"
	ReasonHomogeneityUnchecked    Reason = "homogeneity-unchecked"
	ReasonIndependenceUnchecked   Reason = "independence-unchecked"
	ReasonExponentialityUnchecked Reason = "exponentiality-unchecked"
)

// Warning is a doubt, a limit or an explanation that goes with a result. The
// report words it from its Reason, using whichever other fields that needs.
type Warning struct {
	Reason Reason
	// Names are machines, groups or ropes.
	Names  []string
	Series specs.Series
	Count  int
	// Amount is a plain number or a share, and Time is in the study's unit.
	Amount, Time float64
	// Detail is a method's name, or the text of an internal error.
	Detail string
}

// Reason is the key of a warning's wording. Steps declare those that only they use.
type Reason string

// The reasons that several steps share.
const (
	// ReasonBrokeDown is an internal error, given in Detail.
	ReasonBrokeDown Reason = "broke-down"
	// ReasonTooFew has in Count how many more values would do.
	ReasonTooFew      Reason = "too-few"
	ReasonNoVariation Reason = "no-variation"
	ReasonNoFailures  Reason = "no-failures"
	// ReasonNoCompleteTimes is for failures that left no time with both its ends in the record.
	ReasonNoCompleteTimes Reason = "no-complete-times"
	// ReasonNotRecorded names a Series that the dataset lacks.
	ReasonNotRecorded Reason = "not-recorded"
)
