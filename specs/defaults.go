package specs

import (
	"cmp"
	"strings"
)

const (
	defaultInspectAt = 0.99
	defaultDiscardAt = 0.90
	defaultRisk      = 0.001
	defaultService   = 0.95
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
	step.Within = cmp.Or(step.Within, Time(s.Unit.Of(24, "h")))
	if len(step.Methods) == 0 {
		step.Methods = strings.Fields(t.methods)
	}
	if d := c.dataset(step.Dataset); d != nil && step.Discard == nil {
		step.Discard = d.Discard
	}
}
