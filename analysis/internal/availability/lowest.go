package availability

import "math"

// Lowest is the lowest availability of any m cycles in a row, or that of all the cycles if they are fewer.
func Lowest(up, down []float64, m float64) float64 {
	length := int(max(1, min(math.Round(m), float64(len(up)))))
	var upTime, downTime float64
	lowest := 1.0
	for i := range up {
		upTime, downTime = upTime+up[i], downTime+down[i]
		if i >= length {
			upTime, downTime = upTime-up[i-length], downTime-down[i-length]
		}
		if i >= length-1 && downTime > 0 {
			lowest = min(lowest, max(upTime, 0)/(upTime+downTime))
		}
	}
	return lowest
}
