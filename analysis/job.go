package analysis

import (
	"cmp"
	"context"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"

	"headframe/specs"
	"headframe/specs/dataset"
)

// job is what one step may read. A step changes none of it.
type job struct {
	ctx    context.Context
	study  *specs.Study
	jobs   int
	caches caches

	spec specs.Step
	// data and fleet are nil for a step on given parameters.
	data  *dataset.Data
	fleet *fleet
	// earlier are the finished steps on the same dataset.
	earlier  []Step
	verdicts verdicts
}

func (j job) forStep(spec specs.Step, data *dataset.Data, f *fleet, done []Step) *job {
	j.spec, j.data, j.fleet = spec, data, f
	for _, step := range done {
		if data != nil && step.Data == data {
			j.earlier = append(j.earlier, step)
		}
	}
	j.verdicts = gatherVerdicts(j.earlier)
	return &j
}

// each works on the items in parallel, and joins their results in the items' order.
func each[T any](j *job, items []T, name func(T) string, work func(T) []Result) []Result {
	found := make([][]Result, len(items))
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(j.jobs, len(items)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < len(items) && j.ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				found[i] = guarded(name(items[i]), func() []Result { return work(items[i]) })
			}
		})
	}
	workers.Wait()
	return slices.Concat(found...)
}

func (j *job) eachSubject(subjects []*subject, work func(*subject) []Result) []Result {
	return each(j, subjects, func(s *subject) string { return s.name }, work)
}

func (j *job) eachGiven(work func(specs.Given) []Result) []Result {
	return each(j, j.spec.Given, func(g specs.Given) string { return g.Name }, work)
}

// seed depends on the study's seed, the step and the labels alone, so that
// results do not depend on order or on the number of cores.
func (j *job) seed(labels ...string) uint64 {
	h := fnv.New64a()
	fmt.Fprintf(h, "%d %q %q", j.study.Seed, j.spec.ID, labels)
	return h.Sum64()
}

func (j *job) random(labels ...string) *rand.Rand {
	return rand.New(rand.NewPCG(j.seed(labels...), 0))
}

// resamples gives the size of the bootstrap: the step's, or else the method's usual one.
func (j *job) resamples(usual int) int {
	if j.spec.Resamples == nil {
		return usual
	}
	return *j.spec.Resamples
}

// horizon is how far to look ahead, in time in service: up time and repairs,
// without stops. The default is another record like this one, at most a year.
func (j *job) horizon() float64 {
	if t := cmp.Or(j.spec.NextTime, j.study.NextTime); t > 0 {
		return float64(t)
	}
	year := j.study.Unit.Of(1, "y")
	if j.fleet == nil || !j.data.HasUp || j.fleet.usualService <= 0 {
		return year
	}
	return min(j.fleet.usualService, year)
}

// recorded reports whether the dataset has the times of a series.
func (j *job) recorded(series specs.Series) bool {
	return recorded(j.data, series)
}

func recorded(d *dataset.Data, series specs.Series) bool {
	return (series == specs.Down || d.HasUp) && (series == specs.Up || d.HasDown)
}

// series gives the step's own choice, or else those of the defaults that were recorded.
func (j *job) series(defaults ...specs.Series) []specs.Series {
	if len(j.spec.Series) > 0 {
		return j.spec.Series
	}
	return slices.DeleteFunc(defaults, func(s specs.Series) bool { return !j.recorded(s) })
}

// lacking answers for a step that needs a series which was not recorded: the
// standard audit drops it, and a step that was asked for says why it is empty.
func (j *job) lacking(needed ...specs.Series) ([]Result, bool) {
	for _, series := range needed {
		switch {
		case j.recorded(series):
		case j.spec.Standard:
			return nil, true
		default:
			return []Result{Result{Subject: All}.withheld(Warning{Reason: ReasonNotRecorded, Series: series})}, true
		}
	}
	return nil, false
}

// resolution is the step of the clock that a series was read from.
func (j *job) resolution(series specs.Series) float64 {
	if series == specs.Down {
		return j.data.DownResolution
	}
	return j.data.UpResolution
}
