package pdf

import (
	"strconv"

	"headframe/report/internal/doc"
)

// contents lists the sections, in two columns if there are many.
func (l *layout) contents(c doc.Contents) []slab {
	const mostInOneColumn, gutter = 5, 28
	var sections []*target
	for _, t := range l.headings {
		if t.section > 0 {
			sections = append(sections, t)
		}
	}
	if len(sections) == 0 {
		return nil
	}
	rows, width := len(sections), textWidth
	if rows > mostInOneColumn {
		rows, width = (rows+1)/2, (textWidth-gutter)/2
	}
	slabs := []slab{l.title(c.Title)}
	for row := range rows {
		var entries []entry
		height := 0.0
		for i := row; i < len(sections); i += rows {
			e := newEntry(sections[i], width)
			entries, height = append(entries, e), max(height, bodyType.height(max(len(e.lines), 1))+2*entryPad)
		}
		slabs = append(slabs, slab{height: height, draw: func(s *sheet, top, height float64) {
			for column, e := range entries {
				l.drawEntry(s, e, pageLeft+float64(column)*(width+gutter), top, height)
			}
		}})
	}
	slabs[len(slabs)-1].below = exhibitGap
	keepEnds(slabs, 3)
	return slabs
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

const entryPad, entryIndent = 2.0, 20.0

// entry is a section in the contents.
type entry struct {
	*target
	lines []string
	width float64
}

func newEntry(t *target, width float64) entry {
	return entry{t, bodyType.font.WrapAtMost(t.text, width-2*entryIndent-4, 2), width}
}

func (l *layout) drawEntry(s *sheet, e entry, left, top, height float64) {
	s.text(bodyType.bold().in(l.accent), left, top+entryPad, strconv.Itoa(e.section))
	s.lines(bodyType, left+entryIndent, top+entryPad, e.lines)
	s.textRight(bodyType.in(doc.Slate), left+e.width, top+entryPad, strconv.Itoa(e.page))
	s.rule(left, left+e.width, top+height, hairline, doc.Mist)
	s.link(left, top, e.width, height, e.target)
}
