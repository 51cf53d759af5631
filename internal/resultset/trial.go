package resultset

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/specs"
)

// Trial is the tests of one subject's series: the result that decides, and those of the other methods.
type Trial struct {
	result.Result
	Others []result.Result
}

// Trials groups the results of a step of tests, strongest evidence first.
func Trials(results []result.Result) []Trial {
	var all []Trial
	for i := 0; i < len(results); {
		end := i + 1
		for end < len(results) && SameSubject(results[i], results[end]) {
			end++
		}
		all, i = append(all, Trial{results[i], results[i+1 : end]}), end
	}
	return list.RankedBy(all, func(t Trial) float64 { return t.Test().P.Float() })
}

// Rejected gives the trials whose deciding test rejects.
func Rejected(trials []Trial) []Trial {
	return list.Where(trials, func(t Trial) bool { return t.Verdict == result.Rejected })
}

// Tested gives the trials that reached a verdict.
func Tested(trials []Trial) []Trial {
	return list.Where(
		trials,
		func(t Trial) bool { return t.Verdict == result.Rejected || t.Verdict == result.NotRejected },
	)
}

// Doubted reports whether the deciding test of a trend passed, while another method finds worsening.
func (t Trial) Doubted() bool {
	return t.Verdict != result.Rejected && slices.ContainsFunc(t.Others, func(r result.Result) bool {
		return r.Verdict == result.Rejected && r.Test().Direction == result.Worsening
	})
}

// Deciding gives the result that decides each trial.
func Deciding(trials []Trial) []result.Result {
	results := make([]result.Result, len(trials))
	for i, t := range trials {
		results[i] = t.Result
	}
	return results
}

// Standing says whether a test of homogeneity found a machine apart from its group, and if so whether worse.
func Standing(r *result.Result, machine string) (odd result.OddMachine, apart, worse bool) {
	if r != nil {
		for _, o := range r.Test().Differing {
			if o.Machine == machine {
				return o, true, (o.Direction == result.Shorter) == (r.Series == specs.Up)
			}
		}
	}
	return odd, false, false
}

// Excess is how many times worse than the others a machine does in a series.
func Excess(o result.OddMachine, series specs.Series) float64 {
	ratio := o.Mean.Float() / o.OthersMean.Float()
	if series == specs.Up {
		return 1 / ratio
	}
	return ratio
}

// Violates reports whether a result of rates or changes shows that a machine cannot be pooled, or that
// its rate is not constant. A burst that passes does not, nor a pool's change that a few machines explain.
func Violates(r result.Result) bool {
	switch v := r.Values.(type) {
	case *result.RateValues:
		return r.Verdict == result.Rejected
	case *result.ChangeValues:
		return (r.Verdict == result.Trend || r.Verdict == result.StepChange) && len(v.DueTo) == 0
	}
	return false
}
