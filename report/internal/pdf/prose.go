package pdf

import (
	"strconv"
	"strings"

	"headframe/report/internal/doc"
)

const mostHeadingLines = 3

func (l *layout) heading(t *target) []slab {
	if t.section == 0 {
		lines := subsectionType.font.WrapAtMost(t.text, textWidth, mostHeadingLines)
		return []slab{{
			height: subsectionType.height(len(lines)), above: exhibitGap + 2, below: itemGap, role: subsection, keep: true, target: t,
			draw: func(s *sheet, top, _ float64) {
				s.bookmark(t.text, false, top)
				s.lines(subsectionType, pageLeft, top, lines)
			},
		}}
	}
	number := strconv.Itoa(t.section)
	indent := sectionType.font.Width(number) + 9
	lines := sectionType.font.WrapAtMost(t.text, textWidth-indent, mostHeadingLines)
	return []slab{{
		height: sectionType.height(max(len(lines), 1)) + 4, above: sectionGap, below: paragraphGap, role: barrier, keep: true, target: t,
		draw: func(s *sheet, top, height float64) {
			s.bookmark(number+" "+t.text, true, top)
			s.text(sectionType.in(l.accent), pageLeft, top, number)
			s.lines(sectionType, pageLeft+indent, top, lines)
			s.rule(pageLeft, pageRight, top+height, strongRule, l.accent)
		},
	}}
}

// setting is how a kind of paragraph looks.
type setting struct {
	style style
	// indent and inset narrow the text on the left and right; pad is inside its backdrop, above and below.
	indent, inset, pad float64
	gap                float64
	// together is how many lines stay on either side of a page break.
	together int
	backdrop func(s *sheet, top, height float64, first bool)
}

func (l *layout) setting(kind doc.Style) setting {
	switch kind {
	case doc.Question:
		return setting{style: bodyType.in(doc.Slate), gap: paragraphGap, together: 3}
	case doc.Answer:
		return setting{style: bodyType, indent: 12, inset: 10, pad: 6, gap: paragraphGap + 2, together: 4,
			backdrop: func(s *sheet, top, height float64, _ bool) {
				s.box(pageLeft, top, textWidth, height, doc.Tint(l.accent, 0.07))
				s.box(pageLeft, top, 2.5, height, l.accent)
			}}
	case doc.Bullet:
		return setting{style: bodyType, indent: 12, gap: itemGap, together: 2,
			backdrop: func(s *sheet, top, _ float64, first bool) {
				if first {
					s.text(bodyType.in(l.accent), pageLeft+1, top, "•")
				}
			}}
	case doc.Small:
		return setting{style: smallType, gap: itemGap + 1, together: 2}
	case doc.Quote:
		return setting{style: bodyType, indent: 12, inset: 10, pad: 2, gap: paragraphGap + 3, together: 2,
			backdrop: func(s *sheet, top, height float64, _ bool) { s.box(pageLeft, top, 1.2, height, doc.Silver) }}
	default:
		return setting{style: bodyType, gap: paragraphGap, together: 2}
	}
}

func (l *layout) paragraph(p doc.Paragraph) []slab {
	set := l.setting(p.Style)
	if l.squeeze.small {
		set.style = set.style.scaled(smallType.font.Size / set.style.font.Size)
	}
	slabs := set.slabs(set.lines(p))
	if leadsOn := p.Style == doc.Question || strings.HasSuffix(p.Text, ":"); leadsOn && len(slabs) > 0 {
		slabs[len(slabs)-1].keep = true
	}
	return slabs
}

// lines wraps a paragraph. An empty line of a quote is nil.
func (set setting) lines(p doc.Paragraph) []line {
	width := textWidth - set.indent - set.inset
	parts := []string{p.Text}
	if p.Style == doc.Quote {
		parts = strings.Split(strings.TrimSpace(p.Text), "\n")
	}
	lines := flow(width, run{set.style.bold().in(doc.Black), p.Label}, run{set.style, parts[0]})
	for _, part := range parts[1:] {
		if more := flow(width, run{set.style, part}); len(more) > 0 {
			lines = append(lines, more...)
		} else if len(lines) > 0 && lines[len(lines)-1] != nil {
			lines = append(lines, nil)
		}
	}
	return lines
}

// slabs makes a slab of each line. An empty line is half as high.
func (set setting) slabs(lines []line) []slab {
	slabs := make([]slab, len(lines))
	for i, ln := range lines {
		s, padAbove, overlap := &slabs[i], 0.0, seam
		s.height = set.style.leading
		if ln == nil {
			s.height /= 2
		}
		if i == 0 {
			s.above, padAbove = set.gap, set.pad
			s.height += set.pad
		}
		if i == len(lines)-1 {
			s.below, overlap = set.gap, 0
			s.height += set.pad
		}
		s.draw = func(s *sheet, top, height float64) {
			if set.backdrop != nil {
				set.backdrop(s, top, height+overlap, i == 0)
			}
			ln.draw(s, pageLeft+set.indent, top+padAbove)
		}
	}
	keepEnds(slabs, set.together)
	return slabs
}

// seam is how far a backdrop reaches under the next line's; viewers show a crack between boxes that only touch.
const seam = 1.0
