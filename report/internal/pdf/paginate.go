package pdf

// paginate deals slabs onto pages, of which there is always one. Each part of the document starts a page.
func paginate(slabs []slab) []*page {
	var pages []*page
	for len(pages) == 0 || len(slabs) > 0 {
		end := min(len(slabs), 1)
		for end < len(slabs) && !slabs[end].turns {
			end++
		}
		own := paginatePart(slabs[:end])
		// A first part of page one and a few lines is not worth a blank page.
		if len(pages) == 0 && len(own) == 2 && own[1].used < sparse+sectionGap && end < len(slabs) {
			slabs[end].turns = false
			continue
		}
		for i, page := range own {
			page.settle(len(pages)+i+1, i < len(own)-1)
		}
		pages, slabs = append(pages, own...), slabs[end:]
	}
	return pages
}

func paginatePart(slabs []slab) []*page {
	for i := range slabs {
		slabs[i].index = i
	}
	pages := deal(slabs)
	if pages[len(pages)-1].used < sparse {
		pages = drawIn(slabs, pages)
	}
	if len(pages) > 1 && pages[len(pages)-1].used < sparse {
		pages = carryOver(slabs, pages)
	}
	return pages
}

func deal(slabs []slab) []*page {
	p := pager{pages: []*page{{}}}
	for len(slabs) > 0 {
		if slabs[0].turns {
			p.placeWaiting()
			p.turn()
		}
		n := keptTogether(slabs)
		if spanned(slabs) > n {
			if taken := p.takeSpan(slabs); taken > 0 {
				slabs = slabs[taken:]
				continue
			}
		}
		group, rest := slabs[:n], slabs[n:]
		p.take(group, rest[:keptTogether(rest)])
		slabs = rest
	}
	p.placeWaiting()
	return p.pages
}

// keptTogether counts the leading slabs that must share a page.
func keptTogether(slabs []slab) int {
	n := min(len(slabs), 1)
	for n < len(slabs) && slabs[n-1].keep && slabs[n].role != wholePage {
		n++
	}
	return n
}

type pager struct {
	pages []*page
	// waiting are figures that did not fit on the page waitingOn, in their order.
	waiting   []slab
	waitingOn *page
}

func (p *pager) current() *page { return p.pages[len(p.pages)-1] }

// turn starts a page, unless the current one is empty.
func (p *pager) turn() {
	if len(p.current().slabs) > 0 {
		p.pages = append(p.pages, &page{})
	}
}

// take places a group of slabs that belong together, or lets a figure wait.
func (p *pager) take(group, next []slab) {
	first := group[0]
	if first.opens && len(p.waiting) > 0 && !p.mayOvertake(group) {
		p.placeWaiting()
	}
	if first.role == floating && (len(p.waiting) > 0 || !p.current().fits(group)) {
		p.waiting, p.waitingOn = append(p.waiting, first), p.current()
		return
	}
	if last := len(group) - 1; group[last].role == floating && !p.current().fits(group) && p.canHead(group[:last], next) {
		p.place(group[:last])
		p.waiting, p.waitingOn = append(p.waiting, group[last]), p.current()
		return
	}
	p.place(group)
}

// canHead tells whether a heading may stay on this page without its figure, over the text that follows.
func (p *pager) canHead(heading, next []slab) bool {
	var trial page
	trial.add(p.current().slabs...)
	trial.add(heading...)
	return len(next) > 0 && next[0].role == plain && next[len(next)-1].role == plain && trial.fits(next)
}

// mayOvertake tells whether the start of a block may go before the waiting figures.
func (p *pager) mayOvertake(group []slab) bool {
	page := p.current()
	if page != p.waitingOn {
		return false
	}
	switch group[0].role {
	case floating:
		return true // it joins them
	case barrier, wholePage:
		return false
	case subsection:
		// A figure under the wrong subheading is the lesser evil only if the gap is large.
		if page.room() < textHeight/4 {
			return false
		}
	case plain:
	}
	return group[len(group)-1].role != floating && page.fits(group)
}

func (p *pager) placeWaiting() {
	for i := range p.waiting {
		p.place(p.waiting[i : i+1])
	}
	p.waiting = nil
}

func (p *pager) place(group []slab) {
	if p.current().fits(group) {
		p.current().add(group...)
		return
	}
	fresh := &page{}
	if header := group[0].header; header != nil {
		fresh.add(*header)
	}
	if len(group) > 1 && !fresh.fits(group) { // no page could hold it
		for i := range group {
			p.place(group[i : i+1])
		}
		return
	}
	fresh.add(group...)
	p.turn()
	*p.current() = *fresh
}

// keepEnds stops a page break from leaving fewer than so many slabs on either side.
func keepEnds(slabs []slab, fewest int) {
	for i := range len(slabs) - 1 {
		if i < fewest-1 || i >= len(slabs)-fewest {
			slabs[i].keep = true
		}
	}
}
