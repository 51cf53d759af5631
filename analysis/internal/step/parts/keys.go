package parts

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/specs"
	"headframe/specs/dataset"
)

func sameName(a, b string) bool { return strings.EqualFold(strings.TrimSpace(a), strings.TrimSpace(b)) }

// keysOf gives the costs, lead time and service level of a part, which goes by the first of the names that the step lists.
func keysOf(step specs.Step, names ...string) specs.Component {
	var own specs.Component
	for _, name := range slices.Backward(names) {
		if i := slices.IndexFunc(step.Components, func(c specs.Component) bool { return sameName(c.Name, name) }); i >= 0 {
			own = step.Components[i]
		}
	}
	return specs.Component{
		PlannedCost: cmp.Or(own.PlannedCost, step.PlannedCost), FailureCost: cmp.Or(own.FailureCost, step.FailureCost),
		LeadTime: cmp.Or(own.LeadTime, step.LeadTime), Service: cmp.Or(own.Service, step.Service),
	}
}

// benchmarkOf does the same for a benchmark, and gives 0 if there is none.
func benchmarkOf(step specs.Step, names ...string) float64 {
	for _, name := range names {
		if i := slices.IndexFunc(step.Benchmark, func(b specs.Benchmark) bool { return sameName(b.Name, name) }); i >= 0 {
			return float64(step.Benchmark[i].Life)
		}
	}
	return 0
}

// Check refuses a name under benchmark or components that nothing has, since its figures would silently go unused.
func Check(step specs.Step, data *dataset.Data) specs.Problems {
	known := list.Distinct(step.Given, func(g specs.Given) string { return g.Name })
	var pools []string
	if data != nil {
		if known = data.Components; len(known) == 0 {
			known = append([]string{result.All}, data.Causes...)
		}
		for _, m := range data.Machines {
			pools = append(pools, m.Name, cmp.Or(m.Group, data.Spec.Name))
		}
	}
	var problems specs.Problems
	check := func(key, name string) {
		for _, part := range known {
			part = cmp.Or(part, unspecified)
			inPool := func(pool string) bool { return sameName(name, pool) || sameName(name, part+" ("+pool+")") }
			if sameName(name, part) || slices.ContainsFunc(pools, inPool) {
				return
			}
		}
		const mostListed = 12
		problems = append(problems, step.Origin.Problem(key+"."+name, fmt.Sprintf("there is no part %q", name),
			"the parts include: "+strings.Join(list.First(known, mostListed), ", ")))
	}
	for _, b := range step.Benchmark {
		check("benchmark", b.Name)
	}
	for _, c := range step.Components {
		check("components", c.Name)
	}
	return problems
}
