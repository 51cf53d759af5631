package analysis

import (
	"slices"

	"headframe/specs"
	"headframe/specs/dataset"
)

// The assumptions that models rest on, by the type of step that tests each.
const (
	stationarity   = "stationarity"
	homogeneity    = "homogeneity"
	independence   = "independence"
	exponentiality = "exponentiality"
)

var allSeries = []specs.Series{specs.Up, specs.Down, specs.UpDown}

// verdicts is what the earlier tests concluded. A rejection stands: a later
// test that finds nothing does not show that the earlier one was wrong.
type verdicts struct {
	// isRejected has every question that was answered. A verdict on a pool is one on each of its machines.
	isRejected  map[question]bool
	comparisons []comparison
}

type question struct {
	assumption string
	machine    *dataset.Machine
	series     specs.Series
}

// comparison is a test of homogeneity, over all the series that it looked at.
type comparison struct {
	machines map[*dataset.Machine]bool
	differ   bool
}

// Steers reports whether the step's verdicts steer later models.
// A test against another column is about that column, not about the models.
func (s Step) Steers() bool {
	return s.Spec.With == "" && slices.Contains([]string{stationarity, homogeneity, independence, exponentiality}, s.Spec.Type)
}

func gatherVerdicts(steps []Step) verdicts {
	v := verdicts{isRejected: map[question]bool{}}
	for _, step := range steps {
		if !step.Steers() {
			continue
		}
		compared := ""
		for _, r := range step.Results {
			if !r.Chosen || r.Verdict != Rejected && r.Verdict != NotRejected {
				continue
			}
			if step.Spec.Type == homogeneity {
				v.compare(r, r.Subject == compared)
				compared = r.Subject
				continue
			}
			for _, m := range r.Machines {
				q := question{step.Spec.Type, m, r.Series}
				v.isRejected[q] = v.isRejected[q] || r.Verdict == Rejected
			}
		}
	}
	return v
}

func (v *verdicts) compare(r Result, anotherSeries bool) {
	if !anotherSeries {
		v.comparisons = append(v.comparisons, comparison{machines: setOf(r.Machines)})
	}
	if r.Verdict == Rejected {
		v.comparisons[len(v.comparisons)-1].differ = true
	}
}

func setOf(machines []*dataset.Machine) map[*dataset.Machine]bool {
	set := make(map[*dataset.Machine]bool, len(machines))
	for _, m := range machines {
		set[m] = true
	}
	return set
}

// rejected names the machines for which an assumption was rejected in any of the series, and the first such series.
func (v verdicts) rejected(assumption string, machines []*dataset.Machine, series ...specs.Series) (names []string, first specs.Series) {
	for _, m := range machines {
		i := slices.IndexFunc(series, func(s specs.Series) bool { return v.isRejected[question{assumption, m, s}] })
		if i < 0 {
			continue
		}
		if names = append(names, m.Name); first == "" {
			first = series[i]
		}
	}
	return names, first
}

// tested reports whether an assumption has a verdict for any of the machines in any of the series.
func (v verdicts) tested(assumption string, machines []*dataset.Machine, series ...specs.Series) bool {
	for _, m := range machines {
		for _, s := range series {
			if _, answered := v.isRejected[question{assumption, m, s}]; answered {
				return true
			}
		}
	}
	return false
}

// trends reports whether a machine's up times or repair times were found to drift.
func (v verdicts) trends(m *dataset.Machine) bool {
	return v.isRejected[question{stationarity, m, specs.Up}] || v.isRejected[question{stationarity, m, specs.Down}]
}

// differ reports whether these machines, or some among them, were found to differ.
// Leaving out a machine with a trend does not undo that.
func (v verdicts) differ(machines []*dataset.Machine) bool {
	among := setOf(machines)
	return len(machines) > 1 && slices.ContainsFunc(v.comparisons, func(c comparison) bool {
		if !c.differ {
			return false
		}
		for m := range c.machines {
			if !among[m] && !v.trends(m) {
				return false
			}
		}
		return slices.ContainsFunc(machines, func(m *dataset.Machine) bool { return c.machines[m] })
	})
}

// alike reports whether all these machines were compared, and no difference was found.
func (v verdicts) alike(machines []*dataset.Machine) bool {
	return !v.differ(machines) && slices.ContainsFunc(v.comparisons, func(c comparison) bool {
		return !c.differ && !slices.ContainsFunc(machines, func(m *dataset.Machine) bool { return !c.machines[m] })
	})
}
