package pdf

import (
	"slices"

	"headframe/report/internal/doc"
)

// mostBlank is the room at the foot of a page that is given up to keep a span whole.
const mostBlank = textHeight / 5

// spanOpenings asks for about six lines under the heading of each section, or all of a shorter one.
func spanOpenings(slabs []slab) {
	const leastOpening = 75
	for i, heading := range slabs {
		if heading.target == nil || heading.target.section == 0 {
			continue
		}
		end := i + 1
		for height := 0.0; height < leastOpening && end < len(slabs) && slabs[end].role < barrier; end++ {
			height += slabs[end].height
		}
		slabs[i].span = end - i
	}
}

// spanned counts the leading slabs that are better on one page.
func spanned(slabs []slab) int {
	n := 1
	for i := 0; i < n; i++ {
		n = max(n, i+slabs[i].span)
		if i == n-1 {
			n = i + keptTogether(slabs[i:])
		}
	}
	return n
}

// takeSpan places the leading span in one piece, here or on the next page, and
// returns how many slabs it took. It takes none if that would leave a large blank.
func (p *pager) takeSpan(slabs []slab) int {
	n := spanned(slabs)
	span := slabs[:n]
	if len(p.waiting) > 0 && !p.mayOvertake(span) {
		if p.mayOvertake(slabs[:keptTogether(slabs)]) && p.current().blank() > mostBlank {
			return 0
		}
		p.placeWaiting()
	}
	if p.current().fits(span) {
		p.current().add(span...)
		return n
	}
	trial := page{}
	if !trial.fits(span) {
		return 0
	}
	trial.add(p.current().slabs...)
	filler := 0
	if span[0].role == plain && span[0].span > 0 { // a table, with nothing that leads in to it
		filler = trial.fill(slabs[n:])
	}
	if firm := slices.ContainsFunc(span, func(s slab) bool { return s.firm }); trial.blank() > mostBlank && !firm {
		return 0
	}
	*p.current() = trial
	p.turn()
	p.current().add(span...)
	return n + filler
}

// blank is the room that the page's figures cannot grow into.
func (p *page) blank() float64 { return p.room() - p.stretch }

// fill adds whole paragraphs and figures while the blank is large, and returns how many slabs it took.
func (p *page) fill(slabs []slab) (taken int) {
	staysBehind := func(s slab) bool { return s.role > floating || s.header != nil || s.span > 0 }
	for taken < len(slabs) && p.blank() > mostBlank {
		end := taken + 1
		for end < len(slabs) && (slabs[end-1].keep || !slabs[end].opens) {
			end++
		}
		block := slabs[taken:end]
		if slices.ContainsFunc(block, staysBehind) || !p.fits(block) {
			break
		}
		p.add(block...)
		taken = end
	}
	return taken
}

// spanTogether asks for all that stands under a heading to share a page, where the heading wants that.
func spanTogether(slabs []slab, blocks []doc.Block) {
	for i, s := range slabs {
		if s.target == nil {
			continue
		}
		if heading, is := blocks[s.target.block].(doc.Heading); is && heading.Together {
			end := i + 1
			for end < len(slabs) && slabs[end].role < subsection {
				end++
			}
			slabs[i].span, slabs[i].firm = end-i, true
		}
	}
}
