package pdf

import "slices"

// sparse is the height under which a last page looks left over.
const sparse = textHeight / 3

// drawIn saves the last page, if setting those before it more tightly will do that. It tightens as few as it can.
func drawIn(slabs []slab, pages []*page) []*page {
	for _, count := range []int{1, 2, 3, 4, 6, 9, 15} {
		from := len(slabs)
		for _, p := range pages[max(len(pages)-count, 0):] {
			from = max(from-len(p.slabs), 0)
		}
		if tight := deal(slices.Concat(slabs[:from], tightened(slabs[from:]))); len(tight) < len(pages) {
			return tight
		}
	}
	return pages
}

// tightened has less space between slabs, and figures that start from their least height.
func tightened(slabs []slab) []slab {
	const spacing = 0.8
	slabs = slices.Clone(slabs)
	for i := range slabs {
		s := &slabs[i]
		s.above, s.below = spacing*s.above, spacing*s.below
		s.height, s.stretch, s.shrink = s.height-s.shrink, s.stretch+s.shrink, 0
	}
	return slabs
}

// carryOver gives a sparse last page more to hold, by ending the page before it
// early: at a heading if one will do, and otherwise between any two blocks.
func carryOver(slabs []slab, pages []*page) []*page {
	const mostGivenUp = 0.4 * textHeight
	for _, least := range []role{subsection, plain} {
		for _, s := range slices.Backward(pages[len(pages)-2].slabs) {
			if !s.opens || s.role < least || s.index == 0 || slabs[s.index-1].keep {
				continue
			}
			turned := slices.Clone(slabs)
			turned[s.index].turns = true
			again := deal(turned)
			if len(again) != len(pages) || again[len(again)-2].blank() > mostGivenUp {
				break
			}
			if again[len(again)-1].used >= sparse {
				return again
			}
		}
	}
	return pages
}
