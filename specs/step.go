package specs

import (
	"cmp"
	"strings"
)

// Step is one analysis. The 'for' tags say which types take a key.
type Step struct {
	Type        string   `key:"type" need:"yes" picks:"yes" doc:"The analysis to run."`
	ID          string   `key:"id" doc:"Name of the step in the results. Default: its type."`
	Title       string   `key:"title" doc:"Heading of the step's section in the report."`
	Dataset     string   `key:"dataset" doc:"Needed only where several datasets fit."`
	Series      []Series `key:"series" doc:"Which times to use. Default: all that the step can."`
	Methods     []string `key:"methods" doc:"Of tests, the first decides the verdict. Of models, the best is chosen."`
	Alpha       float64  `key:"alpha" range:"(0,0.5]" doc:"Significance level. Default: the study's."`
	Confidence  float64  `key:"confidence" range:"[0.5,1)" doc:"Level of intervals. Default: the study's."`
	By          string   `key:"by" oneof:"machine group all equipment" doc:"What counts as one subject. Only history, rates and changes take equipment."`
	OnViolation string   `key:"on_violation" oneof:"adapt warn" doc:"What to do when an earlier test rejected an assumption. Default: the study's."`

	Alternative string `key:"alternative" oneof:"two-sided less greater" for:"stationarity homogeneity independence exponentiality" doc:"Side of the test statistic that counts as evidence. Default two-sided."`
	Adjust      string `key:"adjust" oneof:"holm none" for:"stationarity homogeneity independence exponentiality rates changes" doc:"Correction for testing many subjects. Default holm."`
	With        string `key:"with" for:"independence" doc:"Header of a numeric column to pair the times with."`
	Plan        string `key:"plan" oneof:"without-replacement with-replacement" for:"exponentiality" doc:"Test plan of the chi-square method."`
	Resamples   *int   `key:"resamples" range:"[0,100000]" for:"fit availability renewal rescue-units alternating-renewal system power-law rope-survival" doc:"Size of the bootstrap. 0 turns it off."`

	Given      []Given `key:"given" for:"availability renewal rescue-units alternating-renewal system power-law rope-survival replacement spares" doc:"Named parameter sets, in place of data."`
	NextCycles int     `key:"next_cycles" range:"[1,1e9]" for:"availability" doc:"Cycles to look ahead."`
	NextTime   Time    `key:"next_time" range:"(0,)" for:"availability system power-law forecast component-life" doc:"Time to look ahead. Default: the study's."`
	Holdout    int     `key:"holdout" range:"[1,1e9]" for:"availability" doc:"Predict this many last cycles from the earlier ones."`
	Claimed    float64 `key:"claimed" range:"(0,1)" for:"availability" doc:"A long-run availability to test each subject against, such as a supplier's."`
	Against    string  `key:"against" for:"availability" doc:"A machine, group or given row to test each other's availability against."`
	At         []Time  `key:"at" range:"[0,)" for:"renewal rescue-units alternating-renewal mcf rope-survival" doc:"Times, or for ropes cycle counts, at which to give values."`
	Start      string  `key:"start" for:"renewal rescue-units alternating-renewal" doc:"Where time starts: failure or steady; for alternating-renewal, up, down or steady."`

	Machines int     `key:"machines" range:"[1,1e6]" for:"renewal rescue-units spares" doc:"Size of the fleet whose failures the times lie between; for spares, of the fleet to supply."`
	Subgroup int     `key:"subgroup" range:"[1,1e6]" for:"renewal rescue-units" doc:"Give the figures for this many of the fleet."`
	Busy     Time    `key:"busy" range:"(0,)" for:"rescue-units" doc:"Time that a unit spends on one call-out. Default 1 d."`
	Risk     float64 `key:"risk" range:"[1e-12,1)" for:"rescue-units" doc:"Accepted chance that a failure finds no unit free. Default 0.001."`

	Mission     Time    `key:"mission" range:"(0,)" for:"alternating-renewal" doc:"Length of a run that must not be interrupted. Default 8 h."`
	HoursPerDay float64 `key:"hours_per_day" range:"(0,24]" for:"alternating-renewal" doc:"Working hours in a day, to give times in calendar days."`

	Structure     *Structure `key:"structure" for:"system" doc:"How the machines are connected. Default: all in series."`
	Scenarios     []Scenario `key:"scenarios" for:"system" doc:"Changes to set against the system as it is."`
	StopsTogether bool       `key:"stops_together" for:"system" doc:"A stopped line cannot fail."`
	Throughput    float64    `key:"throughput" range:"(0,1e15]" for:"system" doc:"Output per unit of time while the system runs."`
	OutputUnit    string     `key:"output_unit" for:"system" doc:"Unit of output. Default t."`
	Price         float64    `key:"price" range:"(0,1e15]" for:"system" doc:"Value of one unit of output."`
	Currency      string     `key:"currency" for:"system replacement" doc:"Currency of the price or the costs."`

	Discard        *Discard `key:"discard" for:"rope-survival" doc:"Distribution of the count of breaks at discard. Default: the dataset's, or estimated."`
	InspectAt      float64  `key:"inspect_at" range:"(0,1)" for:"rope-survival" doc:"Survival from which to inspect more often. Default 0.99."`
	DiscardAt      float64  `key:"discard_at" range:"(0,1)" for:"rope-survival" doc:"Survival at which to discard. Default 0.90."`
	NextInspection float64  `key:"next_inspection" range:"(0,)" for:"wear-trend rope-survival" doc:"Cycles until the next inspection. Default: the rope's usual interval."`

	Of          string      `key:"of" for:"causes" doc:"Header of a column to split the down time by, in place of the cause."`
	Over        string      `key:"over" oneof:"failures planned standby" for:"causes" doc:"Which stops to rank the causes of. Default failures."`
	Benchmark   []Benchmark `key:"benchmark" named:"yes" for:"component-life" doc:"The mean life that each part should reach, by its name."`
	PlannedCost float64     `key:"planned_cost" range:"(0,1e15]" for:"replacement" doc:"Cost of a planned replacement or overhaul, in money or in hours lost."`
	FailureCost float64     `key:"failure_cost" range:"(0,1e15]" for:"replacement" doc:"Whole cost of a failure, in the same measure."`
	LeadTime    Time        `key:"lead_time" range:"(0,)" for:"spares" doc:"Time from ordering a part to having it on the shelf."`
	Service     float64     `key:"service" range:"(0,1)" for:"spares" doc:"Chance that the stock covers the demand of a lead time. Default 0.95."`
	Components  []Component `key:"components" named:"yes" for:"replacement spares" doc:"Costs, lead times and service levels of single parts, by name. They override the step's."`
	Within      Time        `key:"within" range:"(0,)" for:"repeats" doc:"Running time after a repair in which a failure is a repeat. Default 24 h."`
	Rank        string      `key:"rank" oneof:"down_time cost failures" for:"causes" doc:"What to rank by. Default: cost if all down time has a price, else down time, else failures."`
	Every       string      `key:"every" oneof:"day week month quarter year" for:"history budget" doc:"Length of a period. Default: whichever gives 6 to 24 whole ones; for budget, first the audit's own."`
	Periods     int         `key:"periods" range:"[1,60]" for:"budget" doc:"How many periods to budget. Default 3."`

	// Standard marks a step of the standard audit. It is dropped where the data give it nothing to do.
	Standard bool
	Origin   Origin
}

// Benchmark is the mean life that a part should reach, such as its supplier's figure.
type Benchmark struct {
	Name string
	Life Time `value:"yes"`
}

// Component holds the keys of a step that differ for one part. Those that are 0 were not given.
type Component struct {
	Name        string
	PlannedCost float64 `key:"planned_cost" range:"(0,1e15]" for:"replacement" doc:"Cost of a planned replacement of this part."`
	FailureCost float64 `key:"failure_cost" range:"(0,1e15]" for:"replacement" doc:"Whole cost of its failure."`
	LeadTime    Time    `key:"lead_time" range:"(0,)" for:"spares" doc:"Its lead time."`
	Service     float64 `key:"service" range:"(0,1)" for:"spares" doc:"Its service level."`
	Origin      Origin
}

// Series names the times that a step looks at.
type Series string

// The series. UpDown pairs each up time with the repair that ends it.
const (
	Up     Series = "up"
	Down   Series = "down"
	UpDown Series = "up-down"
)

const (
	defaultInspectAt = 0.99
	defaultDiscardAt = 0.90
	defaultRisk      = 0.001
	defaultService   = 0.95
	defaultPeriods   = 3
)

// fillDefaults completes a step. By, Series, Start, At, Resamples and NextTime
// stay empty, because their defaults depend on the data or on earlier verdicts.
func (c *checker) fillDefaults(step *Step, t stepType) {
	s := c.study
	step.Alpha = cmp.Or(step.Alpha, s.Alpha)
	step.Confidence = cmp.Or(step.Confidence, s.Confidence)
	step.OnViolation = cmp.Or(step.OnViolation, s.OnViolation)
	step.Alternative = cmp.Or(step.Alternative, "two-sided")
	step.Adjust = cmp.Or(step.Adjust, "holm")
	step.Plan = cmp.Or(step.Plan, "without-replacement")
	step.Busy = cmp.Or(step.Busy, Time(s.Unit.Of(1, "d")))
	step.Risk = cmp.Or(step.Risk, defaultRisk)
	step.Mission = cmp.Or(step.Mission, Time(s.Unit.Of(8, "h")))
	step.Currency = cmp.Or(step.Currency, s.Currency)
	step.OutputUnit = cmp.Or(step.OutputUnit, "t")
	step.InspectAt = cmp.Or(step.InspectAt, defaultInspectAt)
	step.DiscardAt = cmp.Or(step.DiscardAt, defaultDiscardAt)
	step.Service = cmp.Or(step.Service, defaultService)
	step.Periods = cmp.Or(step.Periods, defaultPeriods)
	step.Within = cmp.Or(step.Within, Time(s.Unit.Of(24, "h")))
	if len(step.Methods) == 0 {
		step.Methods = strings.Fields(t.methods)
	}
	if d := c.dataset(step.Dataset); d != nil && step.Discard == nil {
		step.Discard = d.Discard
	}
}
