package table

import (
	"bytes"

	"headframe/specs/internal/charset"
)

const saveAsHint = "save the records as .xlsx or .csv"

// foreignFormat names a kind of file that is given as data by mistake, from its first bytes.
func foreignFormat(head []byte) string {
	head = bytes.TrimLeft(bytes.TrimPrefix(head, charset.UTF8Mark), " \t\r\n")
	for _, format := range []struct{ signature, name string }{
		{"%PDF-", "a PDF"},
		{"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "an old .xls workbook, or one protected by a password"},
		{"\x1f\x8b", "a gzip archive"},
		{"7z\xbc\xaf", "a 7-Zip archive"},
		{"Rar!\x1a", "a RAR archive"},
		{"\x89PNG", "a PNG picture"},
		{"SQLite format 3", "an SQLite database"},
		{"<?xml", "an XML document"},
		{`{\rtf`, "an RTF document"},
		{`{"`, "a JSON document"},
		{`[{`, "a JSON document"},
	} {
		if bytes.HasPrefix(head, []byte(format.signature)) {
			return format.name
		}
	}
	return ""
}
