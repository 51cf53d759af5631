package laplace

import (
	"math"
	"math/cmplx"
	"testing"

	"headframe/analysis/internal/dist"
)

// A transform over s must invert to the distribution function that it came from.
func TestTransformsInvertToTheirDistributions(t *testing.T) {
	durations := []dist.Distribution{
		dist.Exponential{Rate: 2}, dist.Gamma{Shape: 0.05, Rate: 1}, dist.Gamma{Shape: 400, Rate: 400},
		dist.Weibull{Shape: 0.2, Scale: 1}, dist.Weibull{Shape: 1.7, Scale: 1}, dist.Weibull{Shape: 30, Scale: 1},
		dist.Lognormal{Sigma: 0.03}, dist.Lognormal{Sigma: 1}, dist.Lognormal{Sigma: 4},
	}
	for name, c := range map[string]struct {
		precision Precision
		allowed   float64
	}{"exact": {Exact, 1e-9}, "plot": {Plot, 1e-6}, "rough": {Rough, 3e-3}} {
		for _, d := range durations {
			for _, age := range []float64{0, d.Quantile(0.01), d.Quantile(0.9)} {
				transform := OfRemainder(d, age, c.precision)
				for _, p := range []float64{0.001, 0.3, 0.9, 0.9999} {
					line := Line{d.Quantile(1-d.Survival(age)*(1-p)) - age, c.precision}
					if got := invertCDF(transform, line); !(math.Abs(got.Value-p) < c.allowed && got.Error < 10*c.allowed) {
						t.Errorf("%s, %#v beyond %g: got %v, want %g", name, d, age, got, p)
					}
				}
			}
		}
	}
}

func invertCDF(transform Transform, line Line) Estimate {
	samples := transform.Along(line)
	return line.Invert(0, 1, func(n int) []complex128 {
		values := make([]complex128, n)
		for j, point := range samples.First(n) {
			values[j] = Over(point.Value, line.At(j))
		}
		return values
	})
}

// A Weibull of shape 1 is exponential, and its length-biased form is Erlang.
func TestComplementKeepsItsDigits(t *testing.T) {
	line := Line{1e12, Exact}
	transform := Of(dist.Weibull{Shape: 1, Scale: 1}, Exact)
	plain, biased := transform.Along(line).First(30), transform.LengthBiased().Along(line).First(30)
	for j := range plain {
		s := line.At(j)
		for name, pair := range map[string][2]complex128{
			"plain":  {plain[j].Complement, s / (1 + s)},
			"biased": {biased[j].Complement, s * (2 + s) / ((1 + s) * (1 + s))},
			"summed": {plain[j].Times(1000).Complement, gammaAt(dist.Gamma{Shape: 1000, Rate: 1}, s).Complement},
		} {
			if cmplx.Abs(pair[0]/pair[1]-1) > 1e-13 {
				t.Errorf("%s at point %d: got %v, want %v", name, j, pair[0], pair[1])
			}
		}
	}
}

// A step just before T needs more terms than any precision allows, and the error must show it.
func TestAnUnsettledSeriesReportsItsError(t *testing.T) {
	got := invertCDF(Of(dist.Gamma{Shape: 1e12, Rate: 1e12}, Plot), Line{1.0001, Plot})
	if got.Error < 1e-3 {
		t.Errorf("got %v, where the answer is 1", got)
	}
}
