package pdf

import (
	"slices"

	"headframe/report/internal/doc"
)

// signOff sets lines to sign on, up to three in a row.
func (l *layout) signOff(block doc.SignOff) []slab {
	const mostInRow, gutter, roomToSign = 3, 22.0, 30.0
	if len(block.People) == 0 {
		return nil
	}
	title := subsectionType.font.WrapAtMost(block.Title, textWidth, mostHeadingLines)
	slabs := []slab{{
		height: subsectionType.height(len(title)), above: sectionGap - 4, role: barrier, keep: true,
		draw: func(s *sheet, top, _ float64) { s.lines(subsectionType, pageLeft, top, title) },
	}}
	columns := float64(min(max(len(block.People), 2), mostInRow))
	width := (textWidth - gutter*(columns-1)) / columns
	prompt := noteType.font.WrapAtMost(block.Prompt, width, 2)
	for people := range slices.Chunk(block.People, mostInRow) {
		names, tallest := make([]passage, len(people)), 0.0
		for i, p := range people {
			names[i] = slices.Concat(clip(flow(width, run{smallType, p.Role}), 2), clip(flow(width, run{bodyType, p.Name}), 2))
			tallest = max(tallest, names[i].height())
		}
		slabs = append(slabs, slab{
			height: tallest + roomToSign + 2 + noteType.height(len(prompt)), above: paragraphGap, below: exhibitGap,
			draw: func(s *sheet, top, _ float64) {
				for i, name := range names {
					left, y := pageLeft+float64(i)*(width+gutter), top+tallest+roomToSign
					name.draw(s, left, top)
					s.rule(left, left+width, y, hairline, doc.Slate)
					s.lines(noteType, left, y+2, prompt)
				}
			},
		})
	}
	keepEnds(slabs, 3)
	return slabs
}
