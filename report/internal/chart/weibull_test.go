package chart

import (
	"math"
	"slices"
	"testing"

	"headframe/report/internal/doc"
)

func TestAWeibullIsStraightOnItsAxis(t *testing.T) {
	s := newScale(doc.Axis{Weibull: true, Percent: true, Min: new(0.02), Max: new(0.995)})
	s.settle()
	at := func(age float64) float64 { return s.unit(-math.Expm1(-age * age)) }
	if first, second := at(0.5)-at(0.25), at(2)-at(1); math.Abs(first-second) > 1e-9 || first <= 0 {
		t.Errorf("doubling the age moves it by %v and then by %v", first, second)
	}
	var labels []string
	for _, tick := range (ticker{&s, doc.Words{}.Complete(), 200, true}).ticks() {
		labels = append(labels, tick.Label)
	}
	if !slices.Equal(labels, []string{"3%", "10%", "25%", "50%", "90%", "99%"}) || s.shows(1) || s.shows(0) {
		t.Errorf("the ticks are %q", labels)
	}
}
