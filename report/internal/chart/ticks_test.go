package chart

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"headframe/report/internal/doc"
)

var polish = doc.Words{
	Number: func(v float64, decimals int) string {
		return strings.Replace(strconv.FormatFloat(v, 'f', decimals, 64), ".", ",", 1)
	},
	Month: func(m time.Month) string {
		return strings.Fields("sty lut mar kwi maj cze lip sie wrz paź lis gru")[m-1]
	},
}.Complete()

func TestTicks(t *testing.T) {
	hours := doc.Axis{Epoch: time.Date(2025, 11, 1, 0, 0, 0, 0, time.UTC), UnitSeconds: 3600}
	for _, c := range []struct {
		name      string
		axis      doc.Axis
		low, high float64
		want      string
	}{
		{"decimal comma", doc.Axis{}, 0, 1, "0 | 0,2 | 0,4 | 0,6 | 0,8 | 1,0"},
		{"negative", doc.Axis{}, -12, 12, "-10 | -5 | 0 | 5 | 10"},
		{"percent", doc.Axis{Percent: true}, 0.98, 1, "98,0% | 98,5% | 99,0% | 99,5% | 100,0%"},
		{"whole", doc.Axis{Whole: true}, 0, 2.2, "0 | 1 | 2"},
		{"large", doc.Axis{}, 0, 4e9, "0 | 10⁹ | 2·10⁹ | 3·10⁹ | 4·10⁹"},
		{"long labels stand well apart", doc.Axis{}, 0, 9.9e7, "0 | 30000000 | 60000000 | 90000000"},
		{"tiny", doc.Axis{}, 0, 1.6e-7, "0 | 5·10⁻⁸ | 1,0·10⁻⁷ | 1,5·10⁻⁷"},
		{"log", doc.Axis{Log: true}, 0.4, 30, "0,5 | 1 | 2 | 5 | 10 | 20"},
		{"narrow log", doc.Axis{Log: true}, 0.55, 2.4, "0,7 | 1 | 1,5 | 2"},
		{"wide log", doc.Axis{Log: true}, 1e-10, 1e10, "10⁻⁸ | 0,0001 | 1 | 10000 | 10⁸"},
		{"log within a decade", doc.Axis{Log: true}, 31, 47, "35 | 40 | 45"},
		{"hours", hours, 10, 38, "12:00/1 lis | 18:00 | 00:00/2 lis | 06:00 | 12:00"},
		{"weeks", hours, 0, 30 * 24, "3 lis/2025 | 10 lis | 17 lis | 24 lis | 1 gru"},
		{"months", hours, 0, 125 * 24, "lis/2025 | gru | sty/2026 | lut | mar"},
		{"years", hours, -112 * 8766, 0, "1950 | 2000"},
		{"beyond any calendar", hours, 0, 4e9, "0 | 10⁹ | 2·10⁹ | 3·10⁹ | 4·10⁹"},
	} {
		var labels []string
		for _, tick := range (ticker{&scale{c.axis, c.low, c.high}, polish, 210, false}).ticks() {
			labels = append(labels, strings.ReplaceAll(tick.Label, "\n", "/"))
		}
		if got := strings.Join(labels, " | "); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestDateTickStandsAtItsDate(t *testing.T) {
	days := doc.Axis{Epoch: time.Date(2026, 1, 15, 12, 0, 0, 0, time.UTC), UnitSeconds: 86400}
	if first := (ticker{&scale{days, 0, 150}, polish, 250, false}).ticks()[0]; first.Value != 16.5 || first.Label != "lut\n2026" {
		t.Errorf("got %+v, want 1 February, 16.5 days on", first)
	}
}

func TestRangeOfAnAxis(t *testing.T) {
	for _, c := range []struct {
		name      string
		axis      doc.Axis
		data      []float64
		low, high float64
	}{
		{"margins", doc.Axis{}, []float64{100, 200}, 96, 204},
		{"no margin below zero", doc.Axis{}, []float64{0, 100}, 0, 104},
		{"no margin above 100%", doc.Axis{Percent: true}, []float64{0, 1}, 0, 1},
		{"limits", doc.Axis{Min: new(2.0), Max: new(3.0)}, []float64{0, 100}, 2, 3},
		{"flat", doc.Axis{}, []float64{50, 50}, 45, 55},
		{"all zero", doc.Axis{}, []float64{0}, 0, 1},
	} {
		s := newScale(c.axis)
		s.cover(c.data...)
		if s.settle(); s.low != c.low || s.high != c.high {
			t.Errorf("%s: got %g to %g, want %g to %g", c.name, s.low, s.high, c.low, c.high)
		}
	}
}
