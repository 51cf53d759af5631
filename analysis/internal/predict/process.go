package predict

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// The fleet's log rate is a Gaussian process: a level, plus any of these parts. Time is counted in years, or in
// lengths of the record where that is shorter or has no dates.
const (
	// noise is new in each slice.
	noise = iota
	// spell is a departure from the level that dies away, and walk one that lasts.
	spell
	walk
	trend
	// wave is a yearly sine, and overtone the quicker ones with which a season can be short and sharp.
	wave
	overtone
	parts
)

// process has the standard deviation of each part.
type process [parts]float64

// choice is some of a process's parts, with their prior probability.
type choice struct {
	process
	prior float64
}

// Each candidate takes one choice from each of these lists.
var (
	// Good and bad months, from about 12% to twofold. Noise only widens a range, so it needs the least evidence.
	noises = []choice{{process{}, 0.72}, {process{noise: 0.15}, 0.08}, {process{noise: 0.3}, 0.12}, {process{noise: 0.7}, 0.08}}
	// A drift moves the forecast towards the last months. A spell then lets it go back to the average, and so lies
	// between a steady fleet and a walk. A trend is carried beyond the record, so a false one costs most. No real
	// trend is straight, and one that was taken to be would be carried on too surely.
	drifts = []choice{
		{process{}, 0.68},
		{process{spell: 0.25}, 0.03}, {process{spell: 0.5}, 0.05},
		{process{walk: 0.3}, 0.04}, {process{walk: 0.6}, 0.04}, {process{walk: 1.1}, 0.03},
		{process{trend: 1.2, walk: 0.3}, 0.1}, {process{trend: 1.2, walk: 0.6}, 0.03},
	}
	// A season of about a third either way. A smaller one is shrunk, and a larger one is learnt from its counts.
	seasons = []choice{{process{}, 0.75}, {process{wave: 0.25}, 0.15}, {process{wave: 0.25, overtone: 0.15}, 0.1}}
)

const (
	// levelVariance allows a factor of 7 either way, so that the records alone set the level.
	levelVariance = 4
	// spellLength is the time in which a spell fades to a third: a quarter, like a wet season or a run of bad ground.
	spellLength = 0.25
)

// candidates gives every process with its prior. The choices of seasons are left out unless they can be learnt.
func candidates(seasonal bool) []choice {
	lists := [][]choice{noises, drifts}
	if seasonal {
		lists = append(lists, seasons)
	}
	all := []choice{{prior: 1}}
	for _, list := range lists {
		var longer []choice
		for _, c := range all {
			for _, more := range list {
				floats.Add(more.process[:], c.process[:])
				longer = append(longer, choice{more.process, more.prior * c.prior})
			}
		}
		all = longer
	}
	return all
}

// kernel has each part's covariance between each two slices, at a standard deviation of 1.
type kernel [][]process

// newKernel takes slices that start with the record's first.
func newKernel(spans []span) kernel {
	const usual = 1.0 / slicesSeen
	start := spans[0].from
	// Beyond the record a trend is carried on ever more weakly.
	line := func(t float64) float64 { return min(t, 0) - start/2 + math.Log1p(max(t, 0)) }
	// Noise is averaged over a wide slice, and shared by narrow ones that are close together.
	widened := func(s span) span { return span{s.from, s.from + max(s.length(), usual)} }
	k := make(kernel, len(spans))
	for i, a := range spans {
		k[i] = make([]process, i+1)
		for j, b := range spans[:i+1] {
			apart := a.middle() - b.middle()
			c := process{
				spell:    math.Exp(-apart / spellLength),
				walk:     b.middle() - start,
				trend:    line(a.middle()) * line(b.middle()),
				wave:     waves(a, b, 1),
				overtone: overtones(a, b),
			}
			if i == j || b.from >= 0 {
				x, y := widened(a), widened(b)
				c[noise] = usual * max(min(x.to, y.to)-x.from, 0) / (x.length() * y.length())
			}
			k[i][j] = c
		}
	}
	return k
}

// waves is the covariance of two slices under a sine of unknown phase, with so many cycles in a year.
func waves(a, b span, cycles int) float64 {
	angle := math.Pi * float64(cycles)
	// A wave's average over a slice is less than its value in the middle.
	swing := func(s span) float64 { return math.Sin(angle*s.length()) / (angle * s.length()) }
	return math.Cos(2*angle*(a.middle()-b.middle())) * swing(a) * swing(b)
}

// overtones fall off with their frequency as those of a season with sharp edges do. Months show none above the fifth.
func overtones(a, b span) (sum float64) {
	for cycles := 2; cycles <= 5; cycles++ {
		sum += waves(a, b, cycles) * 4 / float64(cycles*cycles)
	}
	return sum
}

// covariance gives that of the log rates in the slices.
func (k kernel) covariance(p process) *mat.SymDense {
	floats.Mul(p[:], p[:])
	c := mat.NewSymDense(len(k), nil)
	for i, row := range k {
		for j := range row {
			sum := float64(levelVariance)
			for part, variance := range p {
				sum += variance * row[j][part]
			}
			c.SetSym(j, i, sum)
		}
	}
	return c
}

// fit is the posterior of a process's log rates in the slices seen, by Laplace's approximation.
// See Rasmussen and Williams, Gaussian Processes for Machine Learning, algorithms 3.1 and 3.2.
type fit struct {
	process
	logEvidence float64
	// mean is the covariance times the coefficients.
	mean, coefficients []float64
	// root is the square root of the weights W, and factor the Cholesky factor of I + root·K·root.
	root   []float64
	factor mat.Cholesky
}

// newFit starts its search from a guess at the log rates.
func newFit(p process, k kernel, counts, expected, guess []float64) *fit {
	// Newton's method squares its error, so after a step this small it is within a thousandth.
	const mostSteps, settled = 40, 0.03
	n := len(counts)
	f := &fit{process: p, mean: slices.Clone(guess), coefficients: make([]float64, n), root: make([]float64, n)}
	prior := k.covariance(p)
	b := mat.NewSymDense(n, nil)
	target := mat.NewVecDense(n, nil)
	coefficients := mat.NewVecDense(n, f.coefficients)
	for range mostSteps {
		for i := range n {
			w := max(expected[i]*math.Exp(f.mean[i]), 1e-12)
			f.root[i] = math.Sqrt(w)
			// A full Newton step overshoots where a count is far above its present mean.
			target.SetVec(i, f.root[i]*(f.mean[i]+min((counts[i]-w)/w, 1.5)))
			for j := range i + 1 {
				b.SetSym(j, i, f.root[i]*f.root[j]*prior.At(j, i))
			}
			b.SetSym(i, i, b.At(i, i)+1)
		}
		f.factor.Factorize(b)
		_ = f.factor.SolveVecTo(coefficients, target) // No eigenvalue of b is below 1.
		floats.Mul(f.coefficients, f.root)
		last := slices.Clone(f.mean)
		mat.NewVecDense(n, f.mean).MulVec(prior, coefficients)
		if floats.Distance(last, f.mean, math.Inf(1)) < settled {
			break
		}
	}
	f.logEvidence = -f.factor.LogDet() / 2
	for i := range n {
		f.logEvidence += counts[i]*f.mean[i] - expected[i]*math.Exp(f.mean[i]) - f.coefficients[i]*f.mean[i]/2
	}
	return f
}

// withoutNoise gives the log rate of a slice seen, less what was new in it.
func (f *fit) withoutNoise(k kernel, slice int) float64 {
	return f.mean[slice] - f.process[noise]*f.process[noise]*k[slice][slice][noise]*f.coefficients[slice]
}

// ahead gives the log rates in the kernel's slices after those seen: their means, and the Cholesky factor of their
// covariance once a weighted mean of those seen is taken off. The machines' own levels carry the
// uncertainty of that mean, which must not be counted twice.
func (f *fit) ahead(k kernel, weights []float64) (mean []float64, root *mat.TriDense) {
	seen := len(f.mean)
	n := len(k) - seen
	prior := k.covariance(f.process)
	// shared has each slice's covariance with the weighted mean, whose variance is own.
	shared := make([]float64, len(k))
	for i := range shared {
		for j, w := range weights {
			shared[i] += w * prior.At(i, j)
		}
	}
	own := floats.Dot(weights, shared[:seen])
	mean = make([]float64, n)
	cross := mat.NewDense(seen, n, nil)
	for i := range n {
		for j := range seen {
			mean[i] += prior.At(j, seen+i) * f.coefficients[j]
			cross.Set(j, i, f.root[j]*(prior.At(j, seen+i)-shared[j]))
		}
	}
	var solved, explained mat.Dense
	_ = f.factor.SolveTo(&solved, cross)
	explained.Mul(cross.T(), &solved)
	covariance := mat.NewSymDense(n, nil)
	for i := range n {
		for j := range i + 1 {
			covariance.SetSym(j, i, prior.At(seen+j, seen+i)-shared[seen+i]-shared[seen+j]+own-explained.At(i, j))
		}
		covariance.SetSym(i, i, covariance.At(i, i)+1e-8) // A steady fleet has no variance at all.
	}
	root = mat.NewTriDense(n, mat.Lower, nil)
	var factor mat.Cholesky
	if factor.Factorize(covariance) {
		factor.LTo(root)
	}
	return mean, root
}
