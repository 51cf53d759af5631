package pdf

// slab is a strip of the page that is never cut: a line, a row, a figure.
type slab struct {
	// height may give way by up to shrink, or grow by up to stretch.
	height, shrink, stretch float64
	// above and below are the least space to its neighbours.
	above, below float64
	role         role
	// opens marks the first slab of a block, and keep one that stays on the page of the next.
	opens, keep bool
	// span counts the slabs, from this one, that share a page unless that leaves a large blank.
	span int
	// firm keeps the span whole however large the blank.
	firm bool
	// index is its place in the document.
	index int
	// turns starts a new page.
	turns bool
	// header is repeated above the slab if it comes first on a page.
	header *slab
	// target learns where the slab ends up.
	target *target
	draw   func(s *sheet, top, height float64)
}

// role is what a slab means for the breaking of pages.
type role uint8

const (
	plain role = iota
	// floating may wait for the next page while what follows goes first.
	floating
	subsection
	// barrier lets nothing float past it.
	barrier
	wholePage
)

// page is slabs from top to bottom.
type page struct {
	slabs []slab
	tops  []float64
	// used is the slabs' natural height with the space between them.
	used, shrink, stretch float64
	// spacing is the part of used that lies between slabs.
	spacing float64
}

// The shares by which the spacing may change, once the figures have done what they can.
const spacingShrink, spacingStretch = 0.25, 0.4

func (p *page) add(slabs ...slab) {
	for _, s := range slabs {
		p.used += p.gapBefore(s) + s.height
		p.spacing += p.gapBefore(s)
		p.shrink += s.shrink
		p.stretch += s.stretch
		p.slabs = append(p.slabs, s)
	}
}

func (p *page) gapBefore(s slab) float64 {
	if len(p.slabs) == 0 {
		return 0
	}
	return max(p.slabs[len(p.slabs)-1].below, s.above)
}

func (p *page) room() float64 { return textHeight - p.used }

// fits tells whether slabs can be added, if need be by shrinking the page's figures and spacing.
func (p *page) fits(slabs []slab) bool {
	// The blanks at the foot of a page that are worth smaller figures, and closer spacing too.
	const noticeable, unsightly = 40, 110
	need, give := p.gapBefore(slabs[0]), 0.0
	for i, s := range slabs {
		if i > 0 {
			need += max(slabs[i-1].below, s.above)
		}
		need += s.height
		give += s.shrink
	}
	if p.room() > noticeable || !slabs[0].opens {
		need -= give + p.shrink
	}
	if p.room() > unsightly {
		need -= spacingShrink * p.spacing
	}
	return need <= p.room()
}

// settle fixes the slabs' places. Figures, and then the spacing, shrink if the
// page is overfull, and grow into the room that is left if it is to be filled.
func (p *page) settle(number int, fill bool) {
	shrunk, stretched := 0.0, 0.0
	if room := p.room(); room < 0 && p.shrink > 0 {
		shrunk = min(1, -room/p.shrink)
	} else if fill && room > 0 && p.stretch > 0 {
		stretched = min(1, room/p.stretch)
	}
	spacing := 1.0
	if left := p.room() + shrunk*p.shrink - stretched*p.stretch; p.spacing > 0 && (fill || left < 0) {
		spacing += min(max(left/p.spacing, -spacingShrink), spacingStretch)
	}
	y := pageTop
	for i := range p.slabs {
		s := &p.slabs[i]
		if i > 0 {
			y += spacing * max(p.slabs[i-1].below, s.above)
		}
		s.height += stretched*s.stretch - shrunk*s.shrink
		p.tops = append(p.tops, y)
		if s.target != nil {
			s.target.page, s.target.top = number, y
		}
		y += s.height
	}
}

func (p *page) draw(s *sheet) {
	for i, slab := range p.slabs {
		slab.draw(s, p.tops[i], slab.height)
	}
}
