package main

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/stat/distuv"
)

const ropeAudit = `version: 1
title: Simulated ropes
datasets:
  ropes: {kind: wear, file: simulated.csv, simulated: true, discard: {mean: 400, sd: 60}}
`

// writeRopes inspects each rope 30 times, over 40 to 90% of its life. Wires break at random,
// along a power of the cycles that reaches 400 at the end of life.
func writeRopes(out io.Writer, ropes int) {
	const inspections, breaksAtLife = 30, 400
	fmt.Fprintln(out, "rope,cycles,breaks")
	for r := range ropes {
		rng := rand.New(rand.NewPCG(2, uint64(r)))
		exponent, life, seen := 1+1.5*rng.Float64(), 8e5+4e5*rng.Float64(), 0.4+0.5*rng.Float64()
		var breaks, before float64
		for i := range inspections {
			share := seen * float64(i+1) / inspections
			expected := breaksAtLife * math.Pow(share, exponent)
			breaks, before = breaks+distuv.Poisson{Lambda: expected - before, Src: rng}.Rand(), expected
			fmt.Fprintf(out, "R%05d,%.0f,%.0f\n", r, share*life, breaks)
		}
	}
}
