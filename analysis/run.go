package analysis

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"headframe/specs"
	"headframe/specs/dataset"
)

// stepType is how to run one type of step and, if it can be wrong for its data, how to check it first.
type stepType struct {
	name  string
	run   func(*job) []Result
	check func(specs.Step, *dataset.Data) specs.Problems
}

var stepTypes = []stepType{
	{name: "summary", run: runSummary},
	{name: "causes", run: runCauses, check: checkCauses},
	{name: "stationarity", run: runStationarity},
	{name: "homogeneity", run: runHomogeneity},
	{name: "independence", run: runIndependence},
	{name: "exponentiality", run: runExponentiality},
	{name: "fit", run: runFit},
	{name: "availability", run: runAvailability},
	{name: "renewal", run: runRenewal},
	{name: "power-law", run: runPowerLaw},
	{name: "alternating-renewal", run: runAlternatingRenewal},
	{name: "rescue-units", run: runRescueUnits},
	{name: "system", run: runSystem, check: checkSystem},
	{name: "mcf", run: runMCF},
	{name: "wear-trend", run: runWearTrend},
	{name: "rope-survival", run: runRopeSurvival, check: checkRopeSurvival},
}

// Options tune a run. None of them changes a result.
type Options struct {
	// Jobs is the most subjects to work on at once. Default: one for each core.
	Jobs int
	// Progress, if set, is told before each step how many of all are done, and once more at the end.
	Progress func(step string, done, total int)
}

// Check finds the mistakes in a study that show only against its data. The error, if any, is a specs.Problems.
func Check(study *specs.Study, data []*dataset.Data) error {
	_, err := check(study, data)
	return err
}

func check(study *specs.Study, data []*dataset.Data) (*lastAudit, error) {
	last, problems := readLastAudit(study)
	problems = append(problems, checkLimits(study.Limits, data)...)
	for _, step := range study.Analyses {
		t, d, err := resolve(step, data)
		switch {
		case err != nil:
			problems = append(problems, step.Origin.Problem("", err.Error(), ""))
		case t.check != nil:
			problems = append(problems, t.check(step, d)...)
		}
	}
	if len(problems) > 0 {
		return nil, problems
	}
	return last, nil
}

// Run checks a study against its data, and runs its steps in order. A step that
// breaks down gives a failed result and costs the others nothing.
func Run(ctx context.Context, study *specs.Study, data []*dataset.Data, options Options) (*Results, error) {
	last, err := check(study, data)
	if err != nil {
		return nil, err
	}
	if options.Jobs < 1 {
		options.Jobs = runtime.GOMAXPROCS(0)
	}
	if options.Progress == nil {
		options.Progress = func(string, int, int) {}
	}
	results := &Results{Study: study, Data: data, Limits: judgeLimits(study.Limits, data)}
	base := job{ctx: ctx, study: study, jobs: options.Jobs, caches: newCaches(study.Seed)}
	fleets := map[*dataset.Data]*fleet{}
	for _, d := range data {
		fleets[d] = newFleet(d)
	}
	if last != nil {
		results.Comparisons = compareWith(last, results, func(d *dataset.Data) []Result {
			return runSummary(base.forStep(specs.Step{Confidence: study.Confidence}, d, fleets[d], nil))
		})
		for d, f := range fleets {
			f.worsened = worsened(results.Comparisons, d)
		}
	}
	for i, spec := range study.Analyses {
		options.Progress(spec.ID, i, len(study.Analyses))
		t, d, _ := resolve(spec, data) // Check has seen any error.
		j := base.forStep(spec, d, fleets[d], results.Steps)
		found := guarded(All, func() []Result { return t.run(j) })
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if len(found) > 0 || !spec.Standard {
			results.Steps = append(results.Steps, Step{Spec: spec, Data: d, Horizon: j.horizon(), Results: found})
		}
	}
	options.Progress("", len(study.Analyses), len(study.Analyses))
	return results, ctx.Err()
}

// resolve finds a step's type and its data, which is nil for given parameters.
func resolve(step specs.Step, data []*dataset.Data) (stepType, *dataset.Data, error) {
	t := slices.IndexFunc(stepTypes, func(t stepType) bool { return t.name == step.Type })
	d := slices.IndexFunc(data, func(d *dataset.Data) bool { return d.Spec.Name == step.Dataset })
	switch {
	case t < 0:
		return stepType{}, nil, fmt.Errorf("unknown type of step %q", step.Type)
	case len(step.Given) > 0:
		return stepTypes[t], nil, nil
	case d < 0:
		return stepType{}, nil, errors.New("the step's dataset was not loaded")
	}
	return stepTypes[t], data[d], nil
}

// guarded turns a panic, which the numerical libraries use for values out of range, into a failed result.
func guarded(subject string, work func() []Result) (results []Result) {
	defer func() {
		if cause := recover(); cause != nil {
			results = []Result{Result{Subject: subject}.failed(fmt.Sprint(cause))}
		}
	}()
	return work()
}
