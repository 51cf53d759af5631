package wear

import "math"

// Forecast is the distribution of a rope's count at any number of cycles.
//
// Within the record it is the count seen. Beyond it, its median is the trend
// continued from the last count, and its tails are those of a fan of model
// curves, which holds the error of the parameters, the error of having chosen
// this form, and autocorrelated, growing scatter.
type Forecast struct {
	record Record
	trend  *Fit
	fan    *fan
	// leastRate is the breaks per cycle below which the median never runs.
	leastRate float64
	// spare is working space, so a Forecast serves one goroutine at a time.
	spare []float64
}

// NewForecast continues a record along a trend that has a Curve, with the
// error spread over so many futures. With none, the trend is taken as exact.
// After a surge, if there is one, the new rate is taken to last.
//
// Worn is the rope's count as a share of its discard count, or 0 if that is unknown. A worn rope's
// forecast allows for a knee that has begun but is not yet clear.
func NewForecast(r Record, trend *Fit, futures int, surge *Surge, worn float64) *Forecast {
	f := &Forecast{record: r, trend: trend}
	if futures > 0 {
		if trend.Method == Knee {
			worn = 1
		}
		f.fan = newFan(r, futures, mayChange, kneePriorAt(worn))
	}
	if surge != nil {
		f.leastRate = surge.Seen / surge.Cycles
	}
	return f
}

// Count is the median count at v cycles.
func (f *Forecast) Count(v float64) float64 {
	last, count := f.record.Last()
	if v <= last {
		return f.record.CountAt(v)
	}
	return min(max(f.trend.predict(f.record, []float64{v})[0], count+f.leastRate*(v-last)), math.MaxFloat64)
}

// Band holds the count at v cycles with the given probability.
func (f *Forecast) Band(v, confidence float64) (lower, upper float64) {
	counts := f.counts(v)
	return quantile(counts, (1-confidence)/2), quantile(counts, (1+confidence)/2)
}

// counts gives equally likely counts at v cycles, in no order. They are valid until the next call.
func (f *Forecast) counts(v float64) []float64 {
	median := f.Count(v)
	if last, _ := f.record.Last(); v <= last || f.fan == nil {
		return []float64{median}
	}
	f.spare = f.fan.counts(v, f.spare)
	counts := f.spare
	quantile(counts, 0.5) // parts the lower half from the upper
	for i, n := range counts {
		if isLower := i < len(counts)/2; isLower == (n > median) {
			counts[i] = median
		}
	}
	return counts
}
