package analysis

import (
	"headframe/analysis/internal/growth"
	"headframe/specs"
	"headframe/specs/dataset"
)

// The reasons that come with ages.
const (
	// ReasonAgeUnknown marks ages that are counted from the start of the record, not from new.
	ReasonAgeUnknown Reason = "age-unknown"
	// ReasonFailureAtOrigin counts the failures at age zero that were taken as the start of the record.
	ReasonFailureAtOrigin Reason = "failure-at-origin"
)

// histories places each machine's failures on its up-time clock. A failure whose up time was not
// recorded has no place there: it is left out, and the result says so.
func (j *job) histories(r Result) ([]growth.History, Result) {
	histories, missing := make([]growth.History, len(r.Machines)), 0
	for i, m := range r.Machines {
		h := growth.History{Failures: make([]float64, 0, m.Failures)}
		for k := range m.Cycles {
			c := &m.Cycles[k]
			switch h.End += c.Up; {
			case !c.Failed:
			case c.UpSeen == dataset.Missing && j.data.Spec.Kind != specs.Events:
				missing++
			default:
				h.Failures = append(h.Failures, h.End)
			}
		}
		histories[i] = h
	}
	if missing > 0 {
		r = r.cautioned(Warning{Reason: ReasonTimesMissing, Count: missing})
	}
	// A log with no start of its own begins at its first failure, which is then no evidence of a rate.
	if j.data.Spec.Kind == specs.Events && j.data.Spec.Period.From == nil {
		r = dropOrigins(histories, r)
	}
	if !j.data.Spec.New {
		r = r.noted(Warning{Reason: ReasonAgeUnknown})
	}
	return histories, r
}

// dropOrigins takes the failures at age zero out of the histories, and says so.
func dropOrigins(histories []growth.History, r Result) Result {
	dropped := 0
	for i, h := range histories {
		histories[i] = h.AfterOrigin()
		dropped += len(h.Failures) - len(histories[i].Failures)
	}
	if dropped > 0 {
		r = r.noted(Warning{Reason: ReasonFailureAtOrigin, Count: dropped})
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

// Course is the failures per machine against age. Bounds are NaN where there are none.
type Course struct {
	Age, Mean, Lower, Upper []float64
}

// coursePoints is about as many steps as a printed curve can show.
const coursePoints = 400

func courseOf(mcf growth.MCF, confidence float64) Course {
	c := Course{Age: mcf.Ages(coursePoints)}
	for _, age := range c.Age {
		p := mcf.At(age)
		lower, upper := mcfBounds(mcf, p, confidence)
		c.Mean, c.Lower, c.Upper = append(c.Mean, p.Mean), append(c.Lower, lower.Float()), append(c.Upper, upper.Float())
	}
	return c
}

func mcfBounds(mcf growth.MCF, p growth.Point, confidence float64) (lower, upper Number) {
	if b, ok := mcf.Bounds(p, confidence); ok {
		return num(b.Lower), num(b.Upper)
	}
	return Number{}, Number{}
}
