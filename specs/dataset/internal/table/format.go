package table

import (
	"archive/zip"
	"context"
	"encoding/xml"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"headframe/specs/dataset/internal/cell"
)

// format is what a cell's number format makes of a number.
type format uint8

const (
	plainFormat format = iota
	dateFormat
	dateTimeFormat
	clockFormat
	elapsedFormat
)

func (b *workbook) readFormats(ctx context.Context, archive *zip.Reader, part string) error {
	custom := map[int]format{}
	var list string
	return b.walk(ctx, archive, part, maxStylesBytes, func(p *xmlPart, element xml.StartElement) error {
		id, _ := strconv.Atoi(attribute(element, "numFmtId"))
		switch name := element.Name.Local; {
		case p.depth == 2:
			list = name
		case list == "numFmts" && name == "numFmt":
			custom[id] = formatOfCode(attribute(element, "formatCode"))
		case list == "cellXfs" && name == "xf":
			f, isCustom := custom[id]
			if !isCustom {
				f = builtInFormat(id)
			}
			b.formats = append(b.formats, f)
		}
		return nil
	})
}

// builtInFormat knows the formats that a workbook refers to by number alone.
func builtInFormat(id int) format {
	switch {
	case id == 22:
		return dateTimeFormat
	case id == 46:
		return elapsedFormat
	case id >= 18 && id <= 21, id == 45, id == 47, id == 32, id == 33:
		return clockFormat
	case id >= 14 && id <= 17, id >= 27 && id <= 36, id >= 50 && id <= 58:
		return dateFormat
	}
	return plainFormat
}

var (
	formatLiterals = regexp.MustCompile(`"[^"]*"|[\\_*].|general`)
	formatElapsed  = regexp.MustCompile(`\[(h+|m+|s+)\]`)
	formatBrackets = regexp.MustCompile(`\[[^\]]*\]`)
)

func formatOfCode(code string) format {
	code = formatLiterals.ReplaceAllString(strings.ToLower(code), "")
	if formatElapsed.MatchString(code) {
		return elapsedFormat
	}
	code = formatBrackets.ReplaceAllString(code, "")
	switch date, clock := strings.ContainsAny(code, "dy"), strings.ContainsAny(code, "hs"); {
	case date && clock:
		return dateTimeFormat
	case date:
		return dateFormat
	case clock:
		return clockFormat
	}
	return plainFormat
}

// number writes out a stored number as its style means it, with none of its digits lost.
func (b *workbook) number(text string, style int) cell.Cell {
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || !(math.Abs(value) < 1e15) {
		return cell.Cell{Text: text, Stored: true}
	}
	f := plainFormat
	if style >= 0 && style < len(b.formats) {
		f = b.formats[style]
	}
	stamp, err := cell.FromSerial(value, b.table.From1904)
	isDate := err == nil && value >= 1
	switch {
	case f == plainFormat || math.Abs(value) > 1e6:
		// Excel keeps 15 digits, and writes the noise of two more.
		return cell.Cell{Text: strconv.FormatFloat(value, 'g', 15, 64), Stored: true}
	case value == 0 && (f == dateFormat || f == dateTimeFormat):
		// A formula makes this of an empty cell. It must not pass for midnight on the start's day.
		return cell.Cell{Text: "1900-01-00 00:00:00"}
	case f == elapsedFormat || !isDate || (f == clockFormat && !cell.LikeSerial(value)):
		return cell.Cell{Text: elapsedText(value)}
	case f == dateFormat && !stamp.HasClock:
		return cell.Cell{Text: time.UnixMicro(stamp.Wall).UTC().Format(time.DateOnly)}
	}
	return cell.Cell{Text: time.UnixMicro(stamp.Wall).UTC().Format(time.DateTime)}
}

func elapsedText(days float64) string {
	seconds, sign := int64(math.Round(days*86400)), ""
	if seconds < 0 {
		seconds, sign = -seconds, "-"
	}
	return fmt.Sprintf("%s%d:%02d:%02d", sign, seconds/3600, seconds/60%60, seconds%60)
}
