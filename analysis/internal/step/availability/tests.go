package availability

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/availability"
	"headframe/analysis/internal/job"
	"headframe/analysis/internal/stattest"
	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/specs"
	"headframe/specs/dataset"
)

var valuesOf = result.ValuesOf[result.AvailabilityValues]

// Check refuses a name under against that no subject can have.
func Check(step specs.Step, data *dataset.Data) specs.Problems {
	if step.Against == "" {
		return nil
	}
	known := list.Distinct(step.Given, func(g specs.Given) string { return g.Name })
	what := "given row"
	if data != nil {
		what = byFor(step, data)
		known = list.Distinct(data.Machines, func(m dataset.Machine) string {
			if what == "group" {
				return m.Group
			}
			return m.Name
		})
	}
	switch {
	case what == result.All:
		return specs.Problems{step.Origin.Problem("against", "'by: all' leaves nothing to test against", "remove 'by'")}
	case slices.ContainsFunc(known, func(name string) bool { return specs.SameName(name, step.Against) }):
		return nil
	}
	const mostListed = 12
	return specs.Problems{step.Origin.Problem("against", fmt.Sprintf("there is no %s %q", what, step.Against),
		"the names include: "+strings.Join(list.First(known, mostListed), ", "))}
}

// byFor sets like against like: groups against a group, and machines against a machine.
func byFor(step specs.Step, data *dataset.Data) string {
	isGroup := slices.ContainsFunc(data.Machines, func(m dataset.Machine) bool { return specs.SameName(m.Group, step.Against) })
	if isGroup {
		return cmp.Or(step.By, "group")
	}
	return cmp.Or(step.By, "machine")
}

func subjectsOf(j *job.Job) []*job.Subject {
	if j.Spec.Against == "" {
		return j.ModelSubjects()
	}
	alike := *j
	alike.Spec.By = byFor(j.Spec, j.Data)
	return alike.ModelSubjects()
}

// records has what each subject did, by its name.
type records map[string]availability.Record

func givenRecords(j *job.Job) records {
	all := records{}
	for _, g := range j.Spec.Given {
		n := float64(g.Cycles)
		all[g.Name] = availability.Record{Failures: g.Cycles, UpTime: n * float64(g.MeanUp), DownTime: n * float64(g.MeanDown)}
	}
	return all
}

// recordsOf counts all the up time, as summary does. Complete cycles alone leave out the long first and last
// runs, and would refute a true claim. They serve only where some failures lack a time.
func recordsOf(j *job.Job, subjects []*job.Subject) records {
	all := records{}
	for _, s := range subjects {
		t := job.TotalsOf(s.Machines, j.Data.Spec.Kind)
		r := availability.Record{Failures: t.Failures, UpTime: t.Up, DownTime: t.Down, Up: s.Times(specs.Up), Down: s.Times(specs.Down)}
		if min(t.WithUp, t.WithDown) < t.Failures {
			up, down := s.Cycles()
			r.Failures = len(up)
			r.UpTime = floats.Sum(up)
			r.DownTime = floats.Sum(down)
		}
		all[s.Name] = r
	}
	return all
}

func shareUp(r availability.Record) float64 { return r.UpTime / (r.UpTime + r.DownTime) }

// addTests adds the tests that the step asks for, to the results of each method.
func (all records) addTests(j *job.Job, results []result.Result) {
	for _, method := range []string{"exponential", "gamma"} {
		var usable []*result.Result
		for i := range results {
			if results[i].Method == method && results[i].Usable() {
				usable = append(usable, &results[i])
			}
		}
		if j.Spec.Claimed > 0 {
			all.testClaim(j, usable, method)
		}
		if j.Spec.Against != "" {
			all.testAgainst(j, usable, method)
		}
	}
}

func (all records) testClaim(j *job.Job, results []*result.Result, method string) {
	claimed := j.Spec.Claimed
	tests := all.judge(j, results, claimed, func(r availability.Record) float64 {
		if method == "gamma" {
			return r.Claim(claimed)
		}
		return availability.ClaimExponential(shareUp(r), float64(r.Failures), claimed)
	})
	for i, r := range results {
		valuesOf(*r).Claimed = &tests[i]
	}
}

func (all records) testAgainst(j *job.Job, results []*result.Result, method string) {
	at := slices.IndexFunc(results, func(r *result.Result) bool { return specs.SameName(r.Subject, j.Spec.Against) })
	if at < 0 {
		for _, r := range results {
			*r = r.Noted(result.Warning{Reason: result.ReasonNothingAgainst, Names: []string{j.Spec.Against}})
		}
		return
	}
	other := all[results[at].Subject]
	results = slices.Delete(slices.Clone(results), at, at+1)
	tests := all.judge(j, results, shareUp(other), func(r availability.Record) float64 {
		if method == "gamma" {
			return r.Compare(other)
		}
		return availability.CompareExponential(shareUp(r), float64(r.Failures), shareUp(other), float64(other.Failures))
	})
	for i, r := range results {
		valuesOf(*r).Against = &tests[i]
	}
}

// judge tests each result against one availability, with Holm's adjustment over them all.
func (all records) judge(j *job.Job, results []*result.Result, other float64, test func(availability.Record) float64) []result.AvailabilityTest {
	p := make([]float64, len(results))
	for i, r := range results {
		p[i] = test(all[r.Subject])
	}
	tests := make([]result.AvailabilityTest, len(results))
	for i, adjusted := range stattest.Holm(p) {
		own := all[results[i].Subject]
		tests[i] = result.AvailabilityTest{
			Failures: own.Failures, Own: result.Num(shareUp(own)), Other: result.Num(other),
			P: result.Num(p[i]), PAdjusted: result.Num(adjusted),
		}
		switch {
		case !(adjusted < j.Spec.Alpha):
			tests[i].Standing = result.NearBenchmark
		case shareUp(own) < other:
			tests[i].Standing = result.BelowBenchmark
		default:
			tests[i].Standing = result.AboveBenchmark
		}
	}
	return tests
}
