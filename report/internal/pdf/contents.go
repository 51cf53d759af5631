package pdf

import (
	"slices"
	"strconv"

	"headframe/report/internal/doc"
)

// contents lists the sections, in two columns if there are many.
func (l *layout) contents(c doc.Contents) []slab {
	const mostInOneColumn, mostOnPage, gutter = 5, 40, 22
	var sections []*target
	ownPart := true
	for i, t := range l.headings {
		switch {
		case t.part && i < l.headingCount:
			sections = nil
		case t.part:
			sections, ownPart = append(sections, t), false
		case t.section > 0 && ownPart:
			sections = append(sections, t)
		}
	}
	if len(sections) == 0 {
		return nil
	}
	var slabs []slab
	if c.Title != "" {
		slabs = append(slabs, l.title(c.Title))
	}
	for part := range slices.Chunk(sections, mostOnPage) {
		columns, width := [][]*target{part}, textWidth
		if half := (len(part) + 1) / 2; len(sections) > mostInOneColumn {
			columns, width = [][]*target{part[:half], part[half:]}, (textWidth-gutter)/2
		}
		var entries []entry
		tallest := 0.0
		for i, column := range columns {
			y := 0.0
			for _, t := range column {
				e := entry{
					t,
					entryType.font.WrapAtMost(t.text, width-2*entryIndent, 2),
					pageLeft + float64(i)*(width+gutter),
					y,
					width,
				}
				entries, y = append(entries, e), y+e.height()
			}
			tallest = max(tallest, y)
		}
		slabs = append(slabs, slab{height: tallest, below: exhibitGap, draw: func(s *sheet, top, _ float64) {
			for _, e := range entries {
				l.drawEntry(s, e, top+e.offset)
			}
		}})
	}
	return slabs
}

// part starts a page, so that what comes before it can be handed on alone.
func (l *layout) part(p doc.Part, t *target) []slab {
	st := titleType.in(l.accent)
	title := st.font.WrapAtMost(p.Title, textWidth, mostHeadingLines)
	text := passage(flow(textWidth, run{leadType, p.Text}))
	return []slab{
		{
			height: st.height(len(title)) + text.height() + 4,
			above:  1.5 * sectionGap,
			below:  exhibitGap,
			role:   barrier,
			turns:  true,
			target: t,
			draw: func(s *sheet, top, _ float64) {
				s.bookmark(p.Title, true, top)
				s.lines(st, pageLeft, top, title)
				text.draw(s, pageLeft, top+st.height(len(title))+4)
			},
		},
	}
}

// title looks like a section's heading but has no number.
func (l *layout) title(text string) slab {
	lines := sectionType.font.WrapAtMost(text, textWidth, mostHeadingLines)
	return slab{
		height: sectionType.height(len(lines)) + 4, above: sectionGap, below: 2, role: barrier, keep: true,
		draw: func(s *sheet, top, height float64) {
			s.lines(sectionType, pageLeft, top, lines)
			s.rule(pageLeft, pageRight, top+height, strongRule, l.accent)
		},
	}
}

const entryPad, entryIndent = 2.0, 18.0

// entry is a section in the contents.
type entry struct {
	*target
	lines               []string
	left, offset, width float64
}

func (e entry) height() float64 { return entryType.height(max(len(e.lines), 1)) + 2*entryPad }

func (l *layout) drawEntry(s *sheet, e entry, top float64) {
	if !e.part {
		s.text(entryType.bold().in(l.accent), e.left, top+entryPad, strconv.Itoa(e.section))
	}
	s.lines(entryType, e.left+entryIndent, top+entryPad, e.lines)
	s.textRight(entryType.in(doc.Slate), e.left+e.width, top+entryPad, strconv.Itoa(e.page))
	s.rule(e.left, e.left+e.width, top+e.height(), hairline, doc.Mist)
	s.link(e.left, top, e.width, e.height(), e.target)
}
