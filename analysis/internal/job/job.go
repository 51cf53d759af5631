// Package job gives a step what it may read: its keys, its subjects with their times, and the earlier
// results.
//
// It is also the only place where verdicts steer models, in steer.go. A step cannot read the verdicts; it
// asks which subjects to model and how to mark each result. With on_violation: adapt,
//
//	a rejection of    makes later models
//	stationarity      leave the machine out of pools, and withhold its forecast   ModelSubjects, Steer
//	homogeneity       take the machines one by one                                ModelSubjects
//	independence      mark the result with caution                                Steer
//	exponentiality    withhold any formula that needs it                          SteerExponential
//
// With on_violation: warn they compute anyway, and mark the result.
//
// Paper A is J. Czaplicki and A. Lutyński, "Predykcja współczynnika gotowości systemów transportu
// ciągłego".
package job

import (
	"cmp"
	"context"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"

	"headframe/analysis/internal/changepoint"
	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/growth"
	"headframe/analysis/internal/stattest"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// caches hold simulated null distributions, which all subjects and steps of a run share.
type caches struct {
	Nulls   *stattest.Nulls
	Fits    *fit.Tester
	Laws    *growth.Nulls
	Changes *changepoint.Nulls
}

// Job is what one step may read. A step changes none of it.
type Job struct {
	ctx    context.Context
	Study  *specs.Study
	jobs   int
	Caches caches

	Spec specs.Step
	// tests is the assumption that the step tests, if any.
	tests result.Assumption
	// Data and fleet are nil for a step on given parameters.
	Data  *dataset.Data
	Fleet *Fleet
	// Earlier are the finished steps on the same dataset.
	Earlier  []result.Step
	verdicts verdicts
	// crowded is worked out when first asked for.
	crowded func() bool
	// fits indexes the earlier fits when a model first asks for one.
	fits func() []map[fitKey][]*result.Result
}

// Each works on the items in parallel, and joins their results in the items' order.
func Each[T any](j *Job, items []T, name func(T) string, work func(T) []result.Result) []result.Result {
	found := make([][]result.Result, len(items))
	j.Parallel(len(items), func(i int) {
		found[i] = guard(name(items[i]), func() []result.Result { return work(items[i]) })
	})
	return slices.Concat(found...)
}

// Parallel calls work for each number below n, on the run's cores. A panic in it reaches the caller, and
// so does one that ends the step if the run is cancelled, since the work is then incomplete.
func (j *Job) Parallel(n int, work func(i int)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	var fault atomic.Pointer[string]
	for range min(j.jobs, n) {
		workers.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					fault.Store(new(fmt.Sprint(cause)))
				}
			}()
			for i := int(next.Add(1)) - 1; i < n && j.ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				work(i)
			}
		})
	}
	workers.Wait()
	if cause := fault.Load(); cause != nil {
		panic(*cause)
	} else if err := j.ctx.Err(); err != nil {
		panic(err)
	}
}

// EachSubject is Each for subjects.
func (j *Job) EachSubject(subjects []*Subject, work func(*Subject) []result.Result) []result.Result {
	return Each(j, subjects, func(s *Subject) string { return s.Name }, work)
}

// EachGiven is Each for the step's given rows.
func (j *Job) EachGiven(work func(specs.Given) []result.Result) []result.Result {
	return Each(j, j.Spec.Given, func(g specs.Given) string { return g.Name }, work)
}

// Seed depends on the study's seed, the step and the labels alone, so that
// results do not depend on order or on the number of cores.
func (j *Job) Seed(labels ...string) uint64 {
	// This is the text that "%d %q %q" gives, in a third of the time. Every test of every machine asks for a seed.
	text := strconv.AppendInt(make([]byte, 0, 128), int64(j.Study.Seed), 10)
	text = append(strconv.AppendQuote(append(text, ' '), j.Spec.ID), " ["...)
	for i, label := range labels {
		if i > 0 {
			text = append(text, ' ')
		}
		text = strconv.AppendQuote(text, label)
	}
	h := fnv.New64a()
	h.Write(append(text, ']'))
	return h.Sum64()
}

// Random gives a generator with that seed.
func (j *Job) Random(labels ...string) *rand.Rand {
	return rand.New(rand.NewPCG(j.Seed(labels...), 0))
}

// Resamples gives the size of the bootstrap: the step's, or else the method's usual one.
func (j *Job) Resamples(usual int) int {
	if j.Spec.Resamples == nil {
		return usual
	}
	return *j.Spec.Resamples
}

// manySubjects is the number of subjects above which the standard audit simulates less for each.
const manySubjects = 100

// Crowded reports whether a model of the standard audit has so many subjects that it should simulate less for
// each. They are then single machines with short records, whose own uncertainty dwarfs that of the simulation.
func (j *Job) Crowded() bool { return j.Spec.Standard && j.crowded != nil && j.crowded() }

// Horizon is how far to look ahead, in time in service: up time and repairs,
// without stops. The default is another record like this one, at most a year.
func (j *Job) Horizon() float64 {
	if t := cmp.Or(j.Spec.NextTime, j.Study.NextTime); t > 0 {
		return float64(t)
	}
	year := j.Study.Unit.Of(1, "y")
	if j.Fleet == nil || !j.Data.HasUp || j.Fleet.usualService <= 0 {
		return year
	}
	return min(j.Fleet.usualService, year)
}

// HasSeries reports whether the dataset has the times of a series.
func (j *Job) HasSeries(series specs.Series) bool {
	return Recorded(j.Data, series)
}

// Recorded reports whether a dataset has the times of a series.
func Recorded(d *dataset.Data, series specs.Series) bool {
	return (series == specs.Down || d.HasUp) && (series == specs.Up || d.HasDown)
}

// Series gives the step's own choice, or else those of the defaults that were recorded.
func (j *Job) Series(defaults ...specs.Series) []specs.Series {
	if len(j.Spec.Series) > 0 {
		return j.Spec.Series
	}
	return slices.DeleteFunc(defaults, func(s specs.Series) bool { return !j.HasSeries(s) })
}

// Lacking answers for a step that needs a series which was not recorded: the
// standard audit drops it, and a step that was asked for says why it is empty.
func (j *Job) Lacking(needed ...specs.Series) ([]result.Result, bool) {
	for _, series := range needed {
		switch {
		case j.HasSeries(series):
		case j.Spec.Standard:
			return nil, true
		default:
			return []result.Result{
				result.Result{Subject: result.All}.Withheld(result.Warning{Reason: result.ReasonNotRecorded, Series: series}),
			}, true
		}
	}
	return nil, false
}

// Resolution is the step of the clock that a series was read from.
func (j *Job) Resolution(series specs.Series) float64 {
	if series == specs.Down {
		return j.Data.DownResolution
	}
	return j.Data.UpResolution
}

// Failed gives a copy that records an internal error.
func Failed(r result.Result, cause string) result.Result {
	r = r.Withheld(result.Warning{Reason: result.ReasonBrokeDown, Detail: cause})
	r.Status = result.Failed
	return r
}

// FewFailures is the count below which neither a fit nor its bounds can be relied on.
const FewFailures = 5
