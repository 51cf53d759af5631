package wear

import (
	"flag"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
	"pgregory.net/rapid"
)

func outlookOf(r Record, d Discard) Outlook {
	return Outlook{
		Forecast:   NewForecast(r, Compare(r, Methods()).Trend.Fit, DefaultFutures, FindSurge(r), 0),
		Discard:    d,
		Confidence: 0.9,
	}
}

var sampleDiscard = Discard{Mean: 400, SD: 60, Min: 200, Max: 600}

// From R: generalised least squares and the kriging predictor, with Ω written out in full.
func TestModelAgreesWithR(t *testing.T) {
	x, y := []float64{0, 0.2, 0.5, 0.6, 0.8, 1}, []float64{0.1, 0.22, 0.41, 0.55, 0.8, 1}
	k := slices.Index(noises, noise{memory: 0.5, growth: 1})
	models := weighModels(x, y, heightsOfLine(x), 0, 0, DefaultFutures)
	r := models[slices.IndexFunc(models, func(m model) bool { return m.noise == k })]
	carry, fresh := noises[k].step(1.5)
	centre, scale := r.predict(1.5, carry, fresh)
	near(t, "level, rise, centre, scale", 1e-9, []float64{r.level, r.rise, centre, scale}, 0.107152890504,
		0.773308503532, 1.32941468951, 0.213574199332)
}

func TestLatticeGivesStudentDeviates(t *testing.T) {
	deviates := slices.Clone(latticeFor(DefaultFutures, 6).student)
	levels := []float64{0.05, 0.25, 0.9, 0.95}
	near(t, "quantiles", 0.04, mapped(levels, func(p float64) float64 { return quantile(deviates, p) }),
		mapped(levels, distuv.StudentsT{Sigma: 1, Nu: 6}.Quantile)...)
}

func TestAdviceDoesNotDependOnTheUnitOfCycles(t *testing.T) {
	advice := func(r Record) float64 {
		o := outlookOf(r, sampleDiscard)
		v, _ := o.FallsTo(o.Advised, 0.9)
		return v
	}
	inMillions := Record{mapped(sample.Cycles, func(v float64) float64 { return v / 1e6 }), sample.Breaks}
	near(t, "cycles", 1e-5, []float64{advice(inMillions) * 1e6}, advice(sample))
}

func TestErrorAndPessimismBringTheAdviceForward(t *testing.T) {
	o := outlookOf(sample, sampleDiscard)
	exact, pessimistic, finer := o, o, o
	exact.Forecast = NewForecast(sample, o.Forecast.trend, 0, nil, 0)
	finer.Forecast = NewForecast(sample, o.Forecast.trend, 20*DefaultFutures, nil, 0)
	pessimistic.Pessimistic = true
	var cycles []float64
	for _, o := range []Outlook{pessimistic, o, exact, finer} {
		v, _ := o.FallsTo(o.Advised, 0.9)
		near(t, "survival there", 1e-5, []float64{o.Advised(v)}, 0.9)
		cycles = append(cycles, v)
	}
	if cycles[0] >= cycles[1] || cycles[1] >= cycles[2] {
		t.Errorf("pessimistic, plain and exact advice: %v", cycles[:3])
	}
	near(t, "against 20 times the futures", 0.01, cycles[1:2], cycles[3])
}

func TestAdviceThatIsPastLiesInTheRecord(t *testing.T) {
	o := outlookOf(sample, Discard{Mean: 79, SD: 10, Min: math.Inf(-1), Max: math.Inf(1)})
	v, _ := o.FallsTo(o.Advised, 0.5)
	near(t, "midway from 70 to 88 breaks", 1e-6, []float64{v}, 151.5e4)
}

func TestSurge(t *testing.T) {
	steady := []float64{4, 11, 14, 21, 24, 31, 35, 39, 46, 50}
	if s := FindSurge(evenly(append(steady, 57)...)); s != nil {
		t.Errorf("a steady rope: %+v", s)
	}
	if s := FindSurge(evenly(0, 0, 0, 0, 0, 2)); s != nil {
		t.Errorf("the first two breaks: %+v", s)
	}
	if FindSurge(evenly(0, 0, 0, 0, 0, 30)) == nil {
		t.Error("thirty breaks out of the blue are no surge")
	}
	r := evenly(append(steady, 80)...)
	s := FindSurge(r)
	if s == nil || s.Inspections != 1 || s.Seen != 30 || math.Abs(s.Expected-5) > 1 {
		t.Fatalf("got %+v", s)
	}
	if count := outlookOf(r, sampleDiscard).Forecast.Count(13); count < 80+2*30 {
		t.Errorf("the forecast is %g, below the new rate", count)
	}
}

func TestAnyRecordGivesOrderedFiniteNumbers(t *testing.T) {
	if flag.Lookup("rapid.seed").Value.String() == "0" {
		_ = flag.Set("rapid.seed", "1")
	}
	rapid.Check(t, func(t *rapid.T) {
		v, n := rapid.SampledFrom([]float64{0, 1, 5e6}).Draw(t, "start"), 0.0
		var r Record
		for range rapid.IntRange(4, 12).Draw(t, "inspections") {
			n += rapid.SampledFrom([]float64{0, 0, 0.01, 1, 3, 1e4}).Draw(t, "breaks")
			r.Cycles, r.Breaks = append(r.Cycles, v), append(r.Breaks, n)
			v += rapid.SampledFrom([]float64{1, 10, 1e5}).Draw(t, "interval")
		}
		if r.Check() != nil {
			return
		}
		c := Compare(r, Methods())
		for _, candidate := range c.Candidates {
			if f := candidate.Fit; f != nil && !f.Exact() &&
				!finite(f.DurbinWatson(), f.Checks().NoAutocorrelation.P, candidate.Misfit) {
				t.Fatalf("%s is not finite", f.Method)
			}
		}
		if c.Trend == nil {
			t.Fatal("a rising record has a rising line")
		}
		o := Outlook{NewForecast(r, c.Trend.Fit, minFutures, nil, 0), sampleDiscard, 0.9, true}
		for _, at := range []float64{v, 2 * v, 1000 * v} {
			lower, upper := o.Forecast.Band(at, 0.9)
			values := []float64{n * (1 - 1e-9), lower, o.Forecast.Count(at), upper}
			if s := o.Advised(at); !finite(values...) || !slices.IsSorted(values) || !(s >= 0 && s <= o.Survival(at)) {
				t.Fatalf("at %g: %v, survival %g", at, values, s)
			}
		}
	})
}

func BenchmarkAdvice(b *testing.B) {
	for b.Loop() {
		o := outlookOf(sample, sampleDiscard)
		o.FallsTo(o.Advised, 0.9)
	}
}

func heightsOfLine(x []float64) (heights [][]float64) {
	for _, h := range x {
		heights = append(heights, []float64{h})
	}
	return heights
}
