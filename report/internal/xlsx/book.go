package xlsx

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// Every sheet starts with these rows, stamped or not, so that a script can rely on them.
const titleRow, stampRow, headerRow = 1, 2, 3

// book streams sheets into a workbook.
type book struct {
	file   *excelize.File
	stamp  string
	styles *styles
}

func (b *book) add(s sheet, first bool) error {
	stream, err := b.open(s, first)
	if err != nil {
		return err
	}
	top := [][]cell{{{text: s.title, format: format{role: titleRole}}}, {{text: b.stamp, format: format{role: stampRole}}}}
	if s.header != nil {
		top = append(top, s.header)
	}
	for i, cells := range top {
		if err := b.writeRow(stream, titleRow+i, cells); err != nil {
			return err
		}
	}
	for i := range s.rows {
		if err := b.writeRow(stream, titleRow+len(top)+i, s.row(i)); err != nil {
			return err
		}
	}
	return stream.Flush()
}

// open creates a sheet with all that must be set before its rows.
func (b *book) open(s sheet, first bool) (stream *excelize.StreamWriter, err error) {
	if first {
		err = b.file.SetSheetName(b.file.GetSheetName(0), s.name)
	} else {
		_, err = b.file.NewSheet(s.name)
	}
	if err != nil {
		return nil, err
	}
	for i, to := range s.links {
		if err := b.file.SetCellHyperLink(s.name, rowStart(stampRow+1+i), "'"+to+"'!A1", "Location"); err != nil {
			return nil, err
		}
	}
	widths := s.widths()
	// Some readers stop where the sheet says that it ends.
	corner, err := excelize.CoordinatesToCellName(max(len(widths), 1), headerRow+s.rows)
	if err != nil {
		return nil, err
	}
	if err := b.file.SetSheetDimension(s.name, "A1:"+corner); err != nil {
		return nil, err
	}
	if stream, err = b.file.NewStreamWriter(s.name); err != nil {
		return nil, err
	}
	// excelize lists the last width set first, and Excel wants the columns in order.
	for i, width := range slices.Backward(widths) {
		if err := stream.SetColWidth(i+1, i+1, float64(width)); err != nil {
			return nil, err
		}
	}
	if s.header != nil {
		err = stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: headerRow, TopLeftCell: rowStart(headerRow + 1), ActivePane: "bottomLeft"})
	}
	return stream, err
}

func rowStart(row int) string { return "A" + strconv.Itoa(row) }

// writeRow stores text as strings, which a spreadsheet never evaluates.
func (b *book) writeRow(stream *excelize.StreamWriter, row int, cells []cell) error {
	values := make([]any, len(cells))
	for i, c := range cells {
		var value any = c.number
		if !c.format.numeric {
			text := clean(c.text)
			if text == "" && c.format.role != headerRole {
				continue
			}
			value, c.format.literal = text, strings.IndexAny(text, "=+-@") == 0
		}
		style, err := b.styles.id(c.format)
		if err != nil {
			return err
		}
		values[i] = excelize.Cell{StyleID: style, Value: value}
	}
	return stream.SetRow(rowStart(row), values)
}

// widths are in characters, judged by the first rows. Headers and long texts wrap.
func (s sheet) widths() []int {
	const narrowest, widestHeader, widest, margin, sample = 8, 18, 70, 3, 2000
	var widths []int
	widen := func(cells []cell, most int) {
		for i, c := range cells {
			if i == len(widths) {
				widths = append(widths, narrowest)
			}
			length := utf8.RuneCountInString(c.text)
			if c.format.numeric && c.format.decimals == anyDecimals {
				length = len("1.23457E-10")
			}
			widths[i] = max(widths[i], min(length, most)+margin)
		}
	}
	widen(s.header, widestHeader)
	for i := range min(s.rows, sample) {
		widen(s.row(i), widest)
	}
	return widths
}
