package wear

import "math"

const tableSteps = 2048

// tailTable has the chance of a standardised discard count above z. A fan asks for it a thousand times at each
// step of each search. The table is even in z/(2 + |z|), which covers every z, and is read by cubic
// interpolation to better than 1e-7.
type tailTable [tableSteps + 3]float64

// Tabulated gives the same distribution, made quick for the forecasts of many ropes.
func (d Discard) Tabulated() Discard {
	// A fixed limit needs no table, and limits that leave only a far tail would magnify its error.
	if d.SD == 0 || d.between(d.Min, d.Max) < 0.01 {
		return d
	}
	d.table = new(tailTable)
	for i := range d.table {
		u := min(max(2*float64(i-1)/tableSteps-1, -1), 1)
		d.table[i] = d.above(2 * u / (1 - math.Abs(u)))
	}
	return d
}

func (t *tailTable) above(z float64) float64 {
	place := (z/(2+math.Abs(z)) + 1) * (tableSteps / 2)
	if !(place < tableSteps) {
		return 0
	}
	i := int(place)
	f, y := place-float64(i), t[i:i+4]
	return y[1] + f*(y[2]-y[0]/3-y[1]/2-y[3]/6+f*((y[0]+y[2])/2-y[1]+f*((y[3]-y[0])/6+(y[1]-y[2])/2)))
}
