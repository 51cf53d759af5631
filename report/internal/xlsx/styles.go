package xlsx

import (
	"fmt"
	"image/color"
	"strings"

	"github.com/xuri/excelize/v2"

	"headframe/report/internal/doc"
)

// format is how a cell looks.
type format struct {
	role  role
	right bool
	// literal text stays text even when someone edits the cell.
	literal                bool
	numeric, percent, date bool
	decimals               int
}

// anyDecimals leaves the number of decimals to the spreadsheet.
const anyDecimals = -1

type role uint8

const (
	plainRole role = iota
	boldRole
	linkRole
	headerRole
	titleRole
	stampRole
)

// styles registers each format once, in order of first use.
type styles struct {
	file   *excelize.File
	accent color.NRGBA
	known  map[format]int
}

func newStyles(file *excelize.File, accent color.NRGBA) *styles {
	return &styles{file, accent, map[format]int{}}
}

func (s *styles) id(f format) (int, error) {
	if id, ok := s.known[f]; ok {
		return id, nil
	}
	id, err := s.file.NewStyle(s.style(f))
	s.known[f] = id
	return id, err
}

func (s *styles) style(f format) *excelize.Style {
	font := &excelize.Font{Family: "Calibri", Size: 11, Bold: f.role != plainRole && f.role != linkRole}
	style := &excelize.Style{Font: font, Alignment: &excelize.Alignment{Vertical: "top", WrapText: !f.numeric}}
	if f.right {
		style.Alignment.Horizontal = "right"
	}
	if code := f.code(); code != "" {
		style.CustomNumFmt = &code
	}
	switch f.role {
	case linkRole:
		font.Color, font.Underline = hex(s.accent), "single"
	case headerRole:
		style.Alignment.Vertical = "bottom"
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{hex(doc.Tint(s.accent, 0.1))}}
		style.Border = []excelize.Border{{Type: "bottom", Style: 1, Color: hex(s.accent)}}
	case titleRole:
		font.Size, font.Color, style.Alignment.WrapText = 13, hex(s.accent), false
	case stampRole:
		font.Color, style.Alignment.WrapText = hex(doc.Ochre), false
	case plainRole, boldRole:
	}
	return style
}

// code is Excel's number format, or "" for its general one.
func (f format) code() string {
	switch {
	case f.literal:
		return "@"
	case f.date:
		return "yyyy-mm-dd"
	case !f.numeric || f.decimals == anyDecimals && !f.percent:
		return ""
	case f.decimals == anyDecimals:
		return "0.0####%"
	}
	code := strings.TrimSuffix("0."+strings.Repeat("0", f.decimals), ".")
	if f.percent {
		code += "%"
	}
	return code
}

func hex(c color.NRGBA) string { return fmt.Sprintf("%02X%02X%02X", c.R, c.G, c.B) }
