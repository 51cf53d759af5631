package renewal

import (
	"math"
	"testing"
)

// The moments of a wild draw of parameters can overflow, and leave no first guess.
func TestCountQuantileNeedsNoGuess(t *testing.T) {
	// For P(N ≥ k) = 2⁻ᵏ, P(N ≤ 3) = 15/16 is the first to reach 0.9.
	halving := func(k int) float64 { return math.Pow(0.5, float64(k)) }
	if got := countQuantile(halving, 0.9, math.NaN(), math.NaN()); got != 3 {
		t.Errorf("got %d, want 3", got)
	}
}
