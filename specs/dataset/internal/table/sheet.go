package table

import (
	"archive/zip"
	"context"
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"

	"headframe/specs/dataset/internal/cell"
)

const maxStringsBytes = 256 << 20

// sharedStrings holds a workbook's texts end to end.
type sharedStrings struct {
	text string
	ends []uint32
}

func (b *workbook) readStrings(ctx context.Context, archive *zip.Reader, part string) error {
	var all strings.Builder
	b.strings.ends = []uint32{0}
	err := b.walk(ctx, archive, part, maxStringsBytes, func(p *xmlPart, element xml.StartElement) error {
		if element.Name.Local != "si" {
			return nil
		}
		text, _, err := p.text()
		all.Write(text)
		b.strings.ends = append(b.strings.ends, uint32(all.Len()))
		return err
	})
	b.strings.text = all.String()
	return err
}

// rows visits the rows that a sheet stores, which need not include empty ones.
func (b *workbook) rows(ctx context.Context, file *io.SectionReader, s sheet, visit func(*Row) error) error {
	archive, err := b.unzip(file)
	if err != nil {
		return err
	}
	var row Row
	return b.walk(ctx, archive, s.part, maxUnzippedBytes, func(p *xmlPart, element xml.StartElement) error {
		if element.Name.Local != "row" {
			return nil
		}
		line, err := strconv.Atoi(attribute(element, "r"))
		if err != nil {
			line = row.Line + 1
		}
		if line <= row.Line {
			return fmt.Errorf("row %d is out of order", line)
		} else if line > maxSheetRows {
			return b.table.problem(line, fmt.Sprintf("the sheet has more than the limit of %d rows", maxSheetRows),
				"save the records as .csv")
		}
		row = Row{Line: line, Cells: row.Cells[:0]}
		if err := b.readCells(p, &row); err != nil {
			return err
		}
		if err := visit(&row); err != nil {
			return visitorError{err}
		}
		return nil
	})
}

func (b *workbook) readCells(p *xmlPart, row *Row) error {
	size, column := 0, -1
	for depth := p.depth; p.depth >= depth; {
		token, err := p.next()
		if err != nil {
			return err
		}
		element, ok := token.(xml.StartElement)
		if !ok || element.Name.Local != "c" {
			continue
		}
		column = max(columnIndex(attribute(element, "r")), column+1)
		value, err := b.readCell(p, element)
		if err != nil {
			return err
		}
		if size += len(value.Text); size > maxRowBytes || column >= maxColumns {
			return b.table.oversize(row.Line)
		}
		if value.Text != "" {
			row.Cells = append(append(row.Cells, make([]cell.Cell, column-len(row.Cells))...), value)
		}
	}
	return nil
}

// readCell gives a cell's value, with dates and times written out.
func (b *workbook) readCell(p *xmlPart, element xml.StartElement) (cell.Cell, error) {
	raw, formula, err := p.text()
	if err != nil {
		return cell.Cell{}, err
	}
	text := string(raw)
	switch kind := attribute(element, "t"); {
	case text == "" && formula && kind != "str":
		// It must not pass for an empty cell, which as an end means still down.
		text = "#FORMULA NOT CALCULATED"
	case text == "":
	case kind == "s":
		i, err := strconv.Atoi(text)
		if err != nil || i < 0 || i >= len(b.strings.ends)-1 {
			return cell.Cell{}, fmt.Errorf("it lacks text number %.20s", text)
		}
		text = b.strings.text[b.strings.ends[i]:b.strings.ends[i+1]]
	case kind == "b":
		text = strings.ToUpper(strconv.FormatBool(text == "1"))
	case kind == "" || kind == "n":
		style, _ := strconv.Atoi(attribute(element, "s"))
		return b.number(text, style), nil
	}
	// Excel escapes the carriage return of a line break.
	return cell.Cell{Text: trim(strings.ReplaceAll(text, "_x000D_", ""))}, nil
}

// columnIndex gives 0 for A1 and 26 for AA1, or -1 without letters.
func columnIndex(reference string) int {
	n := 0
	for i := 0; i < len(reference) && reference[i]-'A' < 26 && n <= maxColumns; i++ {
		n = n*26 + int(reference[i]-'A') + 1
	}
	return n - 1
}
