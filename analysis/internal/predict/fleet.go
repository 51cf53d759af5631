package predict

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"headframe/analysis/internal/exposure"
	"headframe/internal/list"
)

const (
	// A dated record is cut into months for so many years back, and anything older into a few wide slices.
	monthlyYears, olderSlices = 3, 6
	// seasonalYears is the shortest record that shows nearly every month twice. One year alone cannot tell a
	// season from a bad spell.
	seasonalYears = 1.9
	// mostSlicesAhead is the most into which a long period is cut.
	mostSlicesAhead = 6
	// mostFactor bounds the future rate, as a multiple of the highest that the fleet has had in a slice.
	// Without it a few draws far out on the lognormal's tail would make the mean.
	mostFactor = 3
)

// fleet is the factor that all the machines' rates share. It averages the candidate processes by their evidence,
// which is how well each foretold every slice of this log from the slices before it.
type fleet struct {
	// unit is the time in which the slices are counted.
	unit float64
	seen []span
	// weights has each slice's share of the failures from which the machines' own levels are learnt.
	weights    []float64
	fits       []*fit
	logWeights []float64
	// startUp is the number of first slices in which the log may not yet have been kept in full, and
	// startUpChance the weight of the fits that leave them out.
	startUp       int
	startUpChance float64
}

// learnFleet takes the instant from which the log was surely kept in full.
func learnFleet(p Problem, inFull float64, dispersions []float64) *fleet {
	unit := p.To - p.Earliest
	edges := evenEdges(p.Earliest, p.To, slicesSeen)
	if p.Dated && unit > p.Year {
		unit = p.Year
		edges = monthlyEdges(p)
	}
	records := make([]exposure.Slices, len(p.Machines))
	p.Parallel(len(records), func(i int) { records[i] = sliceAt(p.Machines[i].Long, p.Machines[i].Since, edges) })
	f := &fleet{unit: unit}
	for k := range len(edges) - 1 {
		f.seen = append(f.seen, span{(edges[k] - p.To) / unit, (edges[k+1] - p.To) / unit})
		// These edges need not be the start-up's, so a slice goes by the middle of its first month.
		if edges[k]+min(edges[k+1]-edges[k], unit/slicesSeen)/2 < inFull {
			f.startUp++
		}
	}
	counts, expected := pooled(records, dispersions)
	f.weigh(counts, expected, (p.From-p.To)/unit)
	return f
}

func monthlyEdges(p Problem) []float64 {
	month := p.Year / slicesSeen
	recent := p.To - monthlyYears*p.Year
	if p.Earliest > recent-month {
		return evenEdges(p.Earliest, p.To, int(math.Round((p.To-p.Earliest)/month)))
	}
	older := evenEdges(p.Earliest, recent, min(int((recent-p.Earliest)/month), olderSlices))
	return append(older, evenEdges(recent, p.To, monthlyYears*slicesSeen)[1:]...)
}

// weigh fits every candidate. The machines' own levels are learnt from an instant on.
func (f *fleet) weigh(counts, expected []float64, from float64) {
	f.weights = make([]float64, len(counts))
	for k, s := range f.seen {
		f.weights[k] = expected[k] * max(s.to-max(s.from, from), 0) / s.length()
	}
	if floats.Sum(f.weights) == 0 {
		return
	}
	floats.Scale(1/floats.Sum(f.weights), f.weights)
	k := newKernel(f.seen)
	choices := candidates(-f.seen[f.startUp].from >= seasonalYears)
	f.fitEach(choices, k, withoutFirst(f.startUp, counts), withoutFirst(f.startUp, expected))
	if f.startUp > 0 {
		// The foot of a rising trend looks much like a start-up, so both readings are kept.
		floats.AddConst(startUpEvidence(f.startUp, counts, expected), f.logWeights)
		asStartUp := floats.LogSumExp(f.logWeights)
		trends := list.Where(choices, func(c choice) bool { return c.process[trend] > 0 })
		f.fitEach(trends, k, counts, expected)
		f.startUpChance = math.Exp(asStartUp - floats.LogSumExp(f.logWeights))
	}
	floats.AddConst(-floats.LogSumExp(f.logWeights), f.logWeights)
}

func (f *fleet) fitEach(choices []choice, k kernel, counts, expected []float64) {
	guess := make([]float64, len(counts))
	for _, c := range choices {
		fit := newFit(c.process, k, counts, expected, guess)
		guess = fit.mean
		f.fits = append(f.fits, fit)
		f.logWeights = append(f.logWeights, fit.logEvidence+math.Log(c.prior))
	}
}

// withoutFirst gives a copy in which the first n values are 0.
func withoutFirst(n int, values []float64) []float64 {
	return append(make([]float64, n, len(values)), values[n:]...)
}

// relative gives a fit's rate in each slice seen over its average.
func (f *fleet) relative(fit *fit) []float64 {
	rates := make([]float64, len(fit.mean))
	for k, logRate := range fit.mean {
		rates[k] = math.Exp(logRate)
	}
	floats.Scale(1/floats.Dot(rates, f.weights), rates)
	return rates
}

// pastOver gives the fleet's rate over its average, in n even slices from a time before the end.
func (f *fleet) pastOver(from float64, n int) []float64 {
	if f.fits == nil {
		return slices.Repeat([]float64{1}, n)
	}
	rates := make([]float64, len(f.seen))
	for i, fit := range f.fits {
		floats.AddScaled(rates, math.Exp(f.logWeights[i]), f.relative(fit))
	}
	edges := evenEdges(from/f.unit, 0, n)
	past := make([]float64, n)
	for i := range past {
		for k, s := range f.seen {
			past[i] += rates[k] * max(min(s.to, edges[i+1])-max(s.from, edges[i]), 0) / (edges[i+1] - edges[i])
		}
	}
	return past
}

// season gives the highest month of the yearly pattern over the lowest, or 0 unless there surely is one.
func (f *fleet) season() float64 {
	// These weigh each slice's covariance with a month, under the wave and under its overtones.
	ofWave := make([]float64, len(f.seen))
	ofOvertones := make([]float64, len(f.seen))
	chance := 0.0
	for i, fit := range f.fits {
		if fit.process[wave] > 0 {
			weight := math.Exp(f.logWeights[i])
			chance += weight
			floats.AddScaled(ofWave, weight*fit.process[wave]*fit.process[wave], fit.coefficients)
			floats.AddScaled(ofOvertones, weight*fit.process[overtone]*fit.process[overtone], fit.coefficients)
		}
	}
	// A spell or two can look like a season, and the report states this as a fact.
	const sure = 0.9
	if chance < sure {
		return 0
	}
	var pattern [slicesSeen]float64
	for month := range pattern {
		at := span{float64(month) / slicesSeen, float64(month+1) / slicesSeen}
		for k, s := range f.seen {
			pattern[month] += ofWave[k]*waves(at, s, 1) + ofOvertones[k]*overtones(at, s)
		}
	}
	return math.Exp(floats.Max(pattern[:]) - floats.Min(pattern[:]))
}

// outlook is one fit's log rates in the slices ahead, over its average so far.
type outlook struct {
	mean    []float64
	root    *mat.TriDense
	ceiling float64
}

func (f *fleet) outlookOf(fit *fit, k kernel) *outlook {
	rates := f.relative(fit)
	o := &outlook{ceiling: mostFactor * floats.Max(rates)}
	floats.Mul(rates, f.weights)
	o.mean, o.root = fit.ahead(k, rates)
	// Doubt about the future widens the range, and must not raise the figure to budget on. So each slice's variance
	// is taken off, and the rate ahead is set against the past one without its noise. A fleet that only
	// has good and bad months then gets its plain average, whatever size the candidate gives them.
	average := 0.0
	for i, weight := range f.weights {
		average += weight * math.Exp(fit.withoutNoise(k, i))
	}
	for i := range o.mean {
		row := o.row(i)
		o.mean[i] -= floats.Dot(row, row)/2 + math.Log(average)
	}
	return o
}

func (o *outlook) row(i int) []float64 {
	raw := o.root.RawTriangular()
	return raw.Data[i*raw.Stride:][:i+1]
}

// drawAhead gives draws of the fleet's rate in each period, over its average so far.
func (f *fleet) drawAhead(periods []span, draws int, rng *rand.Rand) [][]float64 {
	factors := make([][]float64, len(periods))
	if f.fits == nil {
		for k := range factors {
			factors[k] = slices.Repeat([]float64{1}, draws)
		}
		return factors
	}
	spans := slices.Clone(f.seen)
	cuts := make([]int, len(periods))
	for k, period := range periods {
		cuts[k] = min(max(int(math.Round(period.length()*slicesSeen)), 1), mostSlicesAhead)
		edges := evenEdges(period.from, period.to, cuts[k])
		for i := range cuts[k] {
			spans = append(spans, span{edges[i], edges[i+1]})
		}
	}
	kernel := newKernel(spans)
	chosen := allotShuffled(f.logWeights, draws, rng)
	outlooks := make([]*outlook, len(f.fits))
	normals := mat.NewDense(draws, len(spans)-len(f.seen), nil)
	first := 0
	for k := range periods {
		factors[k] = make([]float64, draws)
		for draw, model := range chosen {
			if outlooks[model] == nil {
				outlooks[model] = f.outlookOf(f.fits[model], kernel)
			}
			o := outlooks[model]
			z := normals.RawRowView(draw)
			for i := first; i < first+cuts[k]; i++ {
				z[i] = rng.NormFloat64()
				factors[k][draw] += math.Exp(o.mean[i]+floats.Dot(o.row(i), z[:i+1])) / float64(cuts[k])
			}
			factors[k][draw] = min(factors[k][draw], o.ceiling)
		}
		first += cuts[k]
	}
	return factors
}
