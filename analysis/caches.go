package analysis

import (
	"headframe/analysis/internal/fit"
	"headframe/analysis/internal/stattest"
)

// caches hold simulated null distributions, which all subjects and steps of a run share.
type caches struct {
	nulls *stattest.Nulls
	fits  *fit.Tester
}

func newCaches(seed int) caches {
	return caches{nulls: stattest.NewNulls(uint64(seed)), fits: fit.NewTester(uint64(seed))}
}
