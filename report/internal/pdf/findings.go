package pdf

import (
	"slices"

	"headframe/report/internal/doc"
)

// findings are rows of a status, a text and a page reference.
func (l *layout) findings(f doc.Front, d density) []slab {
	const widestStatus, markSize, gutter = 70.0, 11.0, 10.0
	findings := f.Findings[:min(len(f.Findings), mostFindings)]
	if len(findings) == 0 {
		return nil
	}
	body := bodyType.scaled(d.text)
	aside := style{smallType.font, body.leading, l.accent}
	indent, reference := 0.0, 0.0
	for _, finding := range findings {
		status := aside.bold().font
		indent = max(indent, markSize+5+min(status.Width(status.Clean(finding.Status)), widestStatus)+gutter)
		if l.placeOf(finding) != nil {
			reference = aside.font.Width(l.words.SeePage(999)) + gutter/2
		}
	}

	title := l.title(sectionType.font.Shorten(f.FindingsTitle, textWidth))
	title.above, title.below = 22*d.space, 0
	slabs := []slab{title}
	pad := 8 * d.space
	for _, finding := range findings {
		text, action := l.findingText(finding, textWidth-indent-reference, d)
		statusType := aside.bold().in(markColour(finding.Mark))
		status := statusType.font.WrapAtMost(finding.Status, widestStatus, 2)
		filled := max(text.height()+action.height(), body.height(max(len(status), 1)))
		slabs = append(slabs, slab{
			height: filled + 2*pad, stretch: pad,
			draw: func(s *sheet, top, height float64) {
				y := top + (height-filled)/2
				s.mark(finding.Mark, pageLeft+1, y+body.leading/2, markSize)
				s.lines(statusType, pageLeft+markSize+6, y, status)
				text.draw(s, pageLeft+indent, y)
				if len(action) > 0 {
					s.text(body.bold().in(l.accent), pageLeft+indent, y+text.height(), "→")
					action.draw(s, pageLeft+indent+actionIndent, y+text.height())
				}
				if to := l.placeOf(finding); to != nil {
					s.textRight(aside, pageRight, y, l.words.SeePage(to.page))
					s.link(pageRight-reference, y, reference, body.leading, to)
				}
				s.rule(pageLeft, pageRight, top+height, hairline, doc.Mist)
			},
		})
	}
	return slabs
}

// placeOf is nil for a finding whose detail is not printed.
func (l *layout) placeOf(f doc.Finding) *target {
	for _, anchor := range f.Anchors {
		if to := l.anchors[anchor]; to != nil {
			return to
		}
	}
	return nil
}

const actionIndent = 12

func (l *layout) findingText(f doc.Finding, width float64, d density) (text, action passage) {
	body := bodyType.scaled(d.text)
	lead, rest := run{body.bold(), f.Lead}, run{body, f.Text}
	if d.runIn {
		text = flow(width, lead, rest)
	} else {
		text = slices.Concat(flow(width, lead), flow(width, rest))
	}
	return clip(text, d.lines+1), clip(flow(width-actionIndent, run{body.in(l.accent), f.Action}), d.lines)
}
