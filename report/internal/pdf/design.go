package pdf

import (
	"image/color"

	"headframe/report/internal/doc"
	"headframe/report/internal/typeface"
)

// The page, in points from its top left corner.
const (
	pageWidth, pageHeight = 595.28, 841.89
	pageLeft, pageRight   = 56.0, pageWidth - 56
	pageTop, pageBottom   = 56.0, pageHeight - 62
	textWidth, textHeight = pageRight - pageLeft, pageBottom - pageTop
)

// Space above and below things. Where two meet, the larger counts.
const (
	sectionGap   = 26.0
	exhibitGap   = 15.0
	paragraphGap = 6.0
	itemGap      = 3.0
)

const (
	hairline   = 0.4
	strongRule = 0.8
	// longestName bounds bookmarks, as a width in body type.
	longestName = 2 * textWidth
)

// style is a font with its line spacing and colour.
type style struct {
	font    typeface.Font
	leading float64
	colour  color.NRGBA
}

// The type scale.
var (
	titleType      = style{typeface.Bold(23), 28, doc.Black}
	headlineType   = style{typeface.Bold(19), 25, doc.Black}
	sectionType    = style{typeface.Bold(14), 18, doc.Black}
	subsectionType = style{typeface.Bold(10.5), 14, doc.Black}
	leadType       = style{typeface.Regular(10.5), 15, doc.Slate}
	bodyType       = style{typeface.Regular(9.5), 13.5, doc.Black}
	entryType      = style{typeface.Regular(9), 13, doc.Black}
	captionType    = style{typeface.Regular(8.5), 11.5, doc.Black}
	tableType      = style{typeface.Regular(8), 10.2, doc.Black}
	smallType      = style{typeface.Regular(8), 11, doc.Slate}
	noteType       = style{typeface.Regular(7.5), 10, doc.Slate}
	footType       = style{typeface.Regular(7.5), 11, doc.Slate}
	stampType      = style{typeface.Bold(8), 14, doc.Black}
)

func (st style) bold() style {
	st.font.Bold = true
	return st
}

func (st style) in(colour color.NRGBA) style {
	st.colour = colour
	return st
}

func (st style) scaled(factor float64) style {
	st.font.Size *= factor
	st.leading *= factor
	return st
}

// baseline is how far below the top of its line the text stands.
func (st style) baseline() float64 { return (st.leading + st.font.Size*typeface.CapHeight) / 2 }

func (st style) height(lines int) float64 { return st.leading * float64(lines) }
