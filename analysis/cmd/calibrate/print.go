package main

import (
	"fmt"
	"io"
	"math"
	"strings"
)

func (t table) print(out io.Writer, tallies map[cell]*tally) {
	var sizes, header []string
	for _, n := range t.sizes {
		sizes = append(sizes, fmt.Sprint(n))
	}
	for _, p := range t.populations {
		header = append(header, p.name)
	}
	fmt.Fprintf(out, "### %s\n\n", t.title)
	fmt.Fprintf(out, "Per cent of %d runs, for n = %s.\n\n", tallies[cell{size: t.sizes[0]}].runs,
		strings.Join(sizes, " / "))
	fmt.Fprintf(out, "| | %s |\n|---%s|\n", strings.Join(header, " | "), strings.Repeat("|---", len(header)))
	for i, r := range t.rows() {
		fmt.Fprintf(out, "| %s |", r.name)
		for j := range t.populations {
			var rates []string
			for _, n := range t.sizes {
				rates = append(rates, r.want.format(tallies[cell{i, j, n}].rate()))
			}
			fmt.Fprintf(out, " %s |", strings.Join(rates, " / "))
		}
		fmt.Fprintln(out)
	}
	fmt.Fprintln(out)
}

// format makes a rate bold if, as printed, it lies outside the band.
func (b band) format(rate float64) string {
	switch rate = math.Round(1000*rate) / 1000; {
	case math.IsNaN(rate):
		return "–"
	case rate < b.low || rate > b.high:
		return fmt.Sprintf("**%.1f**", 100*rate)
	}
	return fmt.Sprintf("%.1f", 100*rate)
}
