package specs

import (
	"cmp"
	"fmt"
)

func (c *checker) checkComponentLife(step Step) {
	for _, b := range step.Benchmark {
		if b.Life <= 0 && c.wellFormed {
			c.add(step.Origin, "benchmark."+b.Name, fmt.Sprintf("the benchmark of %q must be above 0", b.Name), "")
		}
	}
}

func (c *checker) checkReplacement(step Step) {
	c.checkPartsHave(step, "planned_cost", step.PlannedCost, func(p Component) float64 { return p.PlannedCost })
	c.checkPartsHave(step, "failure_cost", step.FailureCost, func(p Component) float64 { return p.FailureCost })
}

func (c *checker) checkSpares(step Step) {
	c.checkPartsHave(step, "lead_time", float64(step.LeadTime), func(p Component) float64 { return float64(p.LeadTime) })
	for _, p := range step.Components {
		c.checkHorizon(p.Origin, "lead_time", p.LeadTime)
	}
	if step.Machines > 0 && len(step.Given) > 0 {
		c.add(step.Origin, "machines", "a given rate is already that of the whole fleet", "remove 'machines'")
	}
}

// checkPartsHave requires a key of the step, or else of every part that it lists.
func (c *checker) checkPartsHave(step Step, key string, ofStep float64, ofPart func(Component) float64) {
	if !c.wellFormed {
		return
	}
	if ofStep == 0 && len(step.Components) == 0 {
		c.add(step.Origin, "", fmt.Sprintf("%s needs '%s'", step.Type, key),
			"give it here, or for each part under 'components'")
	}
	for _, p := range step.Components {
		if cmp.Or(ofPart(p), ofStep) == 0 {
			c.add(p.Origin, "", fmt.Sprintf("%q needs '%s'", p.Name, key), "give it here, or on the step for all parts")
		}
	}
}
