package growth

import (
	"headframe/analysis/internal/growth"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// historiesOf places each machine's failures on its up-time clock. A failure whose up time was not
// recorded has no place there: it is left out, and the result says so.
func historiesOf(j *job.Job, r result.Result) ([]growth.History, result.Result) {
	histories, missing := make([]growth.History, len(r.Machines)), 0
	for i, m := range r.Machines {
		h := growth.History{Failures: make([]float64, 0, m.Failures)}
		for k := range m.Cycles {
			c := &m.Cycles[k]
			switch h.End += c.Up; {
			case !c.Failed:
			case c.UpSeen == dataset.Missing && j.Data.Spec.Kind != specs.Events:
				missing++
			default:
				h.Failures = append(h.Failures, h.End)
			}
		}
		histories[i] = h
	}
	if missing > 0 {
		r = r.Cautioned(result.Warning{Reason: result.ReasonTimesMissing, Count: missing})
	}
	// A log with no start of its own begins at its first failure, which is then no evidence of a rate.
	if j.Data.Spec.Kind == specs.Events && j.Data.Spec.Period.From == nil {
		r = dropOrigins(histories, r)
	}
	if !j.Data.Spec.New {
		r = r.Noted(result.Warning{Reason: result.ReasonAgeUnknown})
	}
	return histories, r
}

// dropOrigins takes the failures at age zero out of the histories, and says so.
func dropOrigins(histories []growth.History, r result.Result) result.Result {
	dropped := 0
	for i, h := range histories {
		histories[i] = h.AfterOrigin()
		dropped += len(h.Failures) - len(histories[i].Failures)
	}
	if dropped > 0 {
		r = r.Noted(result.Warning{Reason: result.ReasonFailureAtOrigin, Count: dropped})
	}
	return r
}

func failuresIn(histories []growth.History) int {
	n := 0
	for _, h := range histories {
		n += len(h.Failures)
	}
	return n
}

// coursePoints is about as many steps as a printed curve can show.
const coursePoints = 400

func courseOf(mcf growth.MCF, confidence float64) result.Course {
	c := result.Course{Age: mcf.Ages(coursePoints)}
	for _, age := range c.Age {
		p := mcf.At(age)
		lower, upper := mcfBounds(mcf, p, confidence)
		c.Mean, c.Lower, c.Upper = append(c.Mean, p.Mean), append(c.Lower, lower.Float()), append(c.Upper, upper.Float())
	}
	return c
}

func mcfBounds(mcf growth.MCF, p growth.Point, confidence float64) (lower, upper result.Number) {
	if b, ok := mcf.Bounds(p, confidence); ok {
		return result.Num(b.Lower), result.Num(b.Upper)
	}
	return result.Number{}, result.Number{}
}
