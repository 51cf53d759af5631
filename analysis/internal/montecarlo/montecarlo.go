// Package montecarlo simulates the distribution of a statistic once, for all the goroutines that need it.
package montecarlo

import (
	"slices"
	"sync"
)

// batch is the number of simulations that a goroutine takes on at a time.
const batch = 100

// Draw makes the next n random samples, and gives a function that works out their statistics. Draws follow
// one another in a fixed order. The functions that they give run at the same time, and may leave samples out.
type Draw func(n int) (statistics func() []float64)

// Shared gives a function that returns the statistics of so many simulations, ascending.
//
// The first call starts the work. Calls that come meanwhile help with it, where sync.Once would have them
// wait: the machines of a fleet tend to ask for the same distribution at the same moment.
func Shared(simulations int, draw Draw) func() []float64 {
	var lock sync.Mutex
	var working sync.WaitGroup
	var all []float64
	left := simulations
	take := func() func() []float64 {
		lock.Lock()
		defer lock.Unlock()
		if left == 0 {
			return nil
		}
		n := min(batch, left)
		left -= n
		statistics := draw(n)
		working.Add(1)
		return statistics
	}
	finish := func(statistics func() []float64) {
		defer working.Done()
		found := statistics()
		lock.Lock()
		defer lock.Unlock()
		all = append(all, found...)
	}
	sorted := sync.OnceValue(func() []float64 {
		working.Wait()
		slices.Sort(all)
		return all
	})
	return func() []float64 {
		for statistics := take(); statistics != nil; statistics = take() {
			finish(statistics)
		}
		return sorted()
	}
}
