package chart

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
)

// grain is the smallest difference that print shows, in points.
const grain = 0.5

// thinLine keeps, of each run of points within one grain of X, the first, the
// lowest, the highest and the last, so that no peak is lost.
func thinLine(path []vg.Point) []vg.Point {
	const most = 4000
	var kept []vg.Point
	for len(path) > 0 {
		end, lowest, highest := 1, 0, 0
		for ; end < len(path) && math.Abs((path[end].X-path[0].X).Points()) < grain; end++ {
			if path[end].Y < path[lowest].Y {
				lowest = end
			}
			if path[end].Y > path[highest].Y {
				highest = end
			}
		}
		for _, i := range slices.Compact([]int{0, min(lowest, highest), max(lowest, highest), end - 1}) {
			kept = append(kept, path[i])
		}
		path = path[end:]
	}
	if len(kept) <= most {
		return kept
	}
	// Only a line that doubles back gets here.
	sample := make([]vg.Point, most)
	for i := range sample {
		sample[i] = kept[i*(len(kept)-1)/(most-1)]
	}
	return sample
}

// thinPoints keeps one point in each cell of a grid just coarse enough to bound
// their number. A point that stands alone is always kept.
func thinPoints(points []vg.Point) []vg.Point {
	const most = 1500
	for cell := vg.Length(grain); ; cell *= 1.4 {
		taken := make(map[[2]int32]bool, min(len(points), most))
		points = slices.DeleteFunc(points, func(p vg.Point) bool {
			at := [2]int32{int32(p.X / cell), int32(p.Y / cell)}
			hidden := taken[at]
			taken[at] = true
			return hidden
		})
		if len(points) <= most {
			return points
		}
	}
}

// thinBars joins bars that together are narrower than a grain, and widens them to one.
func thinBars(shapes []vg.Rectangle) []vg.Rectangle {
	var kept []vg.Rectangle
	for _, r := range shapes {
		if last := len(kept) - 1; last >= 0 && r.Min.X >= kept[last].Min.X && r.Max.X < kept[last].Min.X+grain {
			kept[last].Min.Y, kept[last].Max.Y = min(kept[last].Min.Y, r.Min.Y), max(kept[last].Max.Y, r.Max.Y)
			continue
		}
		r.Max.X = max(r.Max.X, r.Min.X+grain)
		kept = append(kept, r)
	}
	return kept
}

// thinSpans joins the bars of a row that touch.
func thinSpans(shapes []vg.Rectangle) []vg.Rectangle {
	slices.SortFunc(shapes, func(a, b vg.Rectangle) int {
		return cmp.Or(cmp.Compare(a.Min.Y, b.Min.Y), cmp.Compare(a.Min.X, b.Min.X))
	})
	kept := shapes[:0]
	for _, r := range shapes {
		if last := len(kept) - 1; last >= 0 && r.Min.Y == kept[last].Min.Y && r.Min.X <= kept[last].Max.X+grain/4 {
			kept[last].Max.X = max(kept[last].Max.X, r.Max.X)
			continue
		}
		kept = append(kept, r)
	}
	return kept
}
