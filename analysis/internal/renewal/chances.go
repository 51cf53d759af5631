package renewal

import "headframe/analysis/internal/laplace"

// negligible is the chance at which the tail of a count is cut off.
const negligible = 1e-24

// chances is the distribution of a count: the chance of 0, of 1, and so on.
type chances []float64

// convolved is the distribution of the sum of two independent counts.
func (c chances) convolved(other chances) chances {
	if len(c) == 0 || len(other) == 0 {
		return nil
	}
	sum := make(chances, len(c)+len(other)-1)
	for i, a := range c {
		for k, b := range other {
			sum[i+k] += a * b
		}
	}
	for len(sum) > 1 && sum[len(sum)-1] < negligible {
		sum = sum[:len(sum)-1]
	}
	return sum
}

// mixed adds another distribution with a weight. Like append, it may reuse its receiver.
func (c chances) mixed(other chances, weight float64) chances {
	for k, chance := range other {
		c = c.added(k, weight*chance)
	}
	return c
}

func (c chances) added(count int, chance float64) chances {
	for len(c) <= count {
		c = append(c, 0)
	}
	c[count] += chance
	return c
}

// callouts takes the count as the units that a failure finds out.
func (c chances) callouts() Callouts {
	tails, mean := make([]float64, len(c)+1), 0.0
	for k := len(c) - 1; k > 0; k-- {
		tails[k] = min(tails[k+1]+c[k], 1)
		mean += tails[k]
	}
	return Callouts{centre: mean, allBusy: func(units int) laplace.Estimate {
		if units < 1 {
			return laplace.Estimate{Value: 1}
		}
		return laplace.Estimate{Value: tails[min(units, len(c))]}
	}}
}
