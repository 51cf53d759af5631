// Package doc describes a report as blocks, free of any file format.
// Every string in it is final text, already in the reader's language.
package doc

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Document is a whole report.
type Document struct {
	Title, Author, Language string
	// Creator names the program, for the file's metadata.
	Creator string
	Date    time.Time
	Accent  color.NRGBA
	// Running is the line at the foot of every page.
	Running string
	// Stamp, if any, stands out on every page, as "Simulated data" must.
	Stamp string
	// Letter asks for Letter paper in place of A4.
	Letter bool
	// Font is a TrueType file or collection for the characters that the built-in font lacks, or nil.
	Font []byte
	// MostPages, if above 0, is the length to which a PDF is held: its tables are
	// shortened, and then its paragraphs set small. If that is not enough, it runs over.
	MostPages int
	Words     Words
	Blocks    []Block
	// Listing, if any, ends a workbook. No PDF prints it.
	Listing *Listing
}

// Listing is a table so long that its rows are made one at a time. It has no intervals and no footnotes.
type Listing struct {
	Title   string
	Columns []Column
	Rows    int
	Row     func(i int) []Cell
}

// Words are the texts and formats that a renderer needs of its own.
type Words struct {
	PageOf func(page, pages int) string
	// SeePage is a short reference, such as "p. 4".
	SeePage func(page int) string
	// Table and Figure number a caption, such as "Table 3".
	Table, Figure func(number int) string
	// Continued follows the number of a table on its later pages.
	Continued string
	// Cut stands under a table that MostPages shortens. It replaces Omitted, whose count of rows would be wrong.
	Cut string
	// Number writes a tick's value with so many decimals.
	Number func(value float64, decimals int) string
	// Month is a short name for an axis.
	Month func(time.Month) string
	// Index names a workbook's list of sheets, and Notes its columns of footnotes.
	Index, Notes string
	// Lower and Upper tell apart the two columns that a workbook gives an interval.
	Lower, Upper string
}

// Block is one piece of a document.
type Block interface{ block() }

// Front is page one. It always fits one page, and the next block starts a new one.
type Front struct {
	Title string
	// Lines stand under the title: mine, period, author.
	Lines []string
	// Logo is a PNG or JPEG file, or nil.
	Logo []byte
	// Headlines are at most four figures in a row.
	Headlines []Headline
	// Sum is a line under them that works out the first.
	Sum           string
	FindingsTitle string
	// Findings are at most five, worst first.
	Findings []Finding
	// Plan, if it has rows, is a small table under the findings. PlanNote says how far to trust it.
	Plan     Table
	PlanNote string
	// Note is the engineer's own, set like a Quote under the findings. NoteLabel runs in before it.
	NoteLabel, Note string
	// Remarks are small print under the findings.
	Remarks []string
	// Figures are alternatives. The first for which the findings leave room is drawn, with no number.
	Figures []Figure
}

// Headline is a figure in large type.
type Headline struct {
	Label, Value, Detail string
	// Change sets the figure against an earlier one, and Target against the study's limit.
	Change, Target string
}

// Details gives the small lines under a headline as one.
func (h Headline) Details() string {
	return strings.Join(
		slices.DeleteFunc([]string{h.Change, h.Target, h.Detail}, func(s string) bool { return s == "" }),
		"; ",
	)
}

// Finding is something that a manager should know and do.
type Finding struct {
	Mark Mark
	// Status is the word beside the mark, such as "Act".
	Status string
	// Lead is a short bold sentence, Text gives the size of it, and Action says what to do.
	Lead, Text, Action string
	// Anchors name headings or paragraphs. The page of the first that is printed is referred to.
	Anchors []string
}

// Mark is a status, shown by shape as well as colour.
type Mark uint8

// The marks.
const (
	NoMark Mark = iota
	Good
	Info
	Caution
	Bad
	// Unknown is for what was not, or could not be, tested.
	Unknown
)

// Part opens a main division of the document, such as an annex.
type Part struct {
	Title, Text string
}

// Contents lists the headings of level 1 in its own part, and the later parts, with their pages.
type Contents struct {
	Title string
}

// Heading opens a section (level 1, numbered and bookmarked) or a part of one
// (level 2). It stays on the page of what follows it.
type Heading struct {
	Level        int
	Text, Anchor string
	// Together asks for all that stands under the heading to share a page.
	Together bool
}

// Paragraph is running text.
type Paragraph struct {
	Style Style
	// Label, if any, runs in before the text in bold.
	Label string
	Text  string
	// Anchor, if any, lets a finding refer to the page on which the paragraph starts.
	Anchor string
}

// Style is the role of a paragraph.
type Style uint8

// The styles.
const (
	Body Style = iota
	// Question is what a section asks. It stays with what follows.
	Question
	// Answer is the section's conclusion, set apart.
	Answer
	// Bullet is an item of a list.
	Bullet
	// Small is for footnotes, formulas and sources.
	Small
	// Quote is the engineer's own note. Its line breaks are kept.
	Quote
)

// SignOff is a row of lines to sign on.
type SignOff struct {
	Title string
	// Prompt stands under each line, such as "Date and signature".
	Prompt string
	People []Signatory
}

// Signatory is one line of a SignOff.
type Signatory struct {
	Role, Name string
}

func (Front) block()     {}
func (Part) block()      {}
func (Contents) block()  {}
func (Heading) block()   {}
func (Paragraph) block() {}
func (SignOff) block()   {}
func (Table) block()     {}
func (Figure) block()    {}

// Table is rows under a header, which is repeated on every page.
type Table struct {
	// Caption is numbered. A table without one takes no number.
	Caption string
	Columns []Column
	Rows    [][]Cell
	// Printed, if above 0, is how many of the first rows the PDF shows. A workbook gets them all.
	Printed int
	// Omitted is printed under a table that Printed cuts short, or that was cut to that length already.
	Omitted string
}

// Column is a header and an alignment.
type Column struct {
	Title string
	// Numeric columns align right and do not wrap.
	Numeric bool
}

// Cell is a text, with the number behind it where there is one.
type Cell struct {
	Text string
	// Number is what a workbook holds, if IsNumber. Percent shows 0.95 as 95%.
	Number            float64
	IsNumber, Percent bool
	// Upper, if IsRange, is the other end of an interval that starts at Number.
	// A workbook gives such a column two columns.
	Upper   float64
	IsRange bool
	// Day, if set, is the date that a workbook holds.
	Day  time.Time
	Mark Mark
	Bold bool
	// Notes become footnotes under the table. Equal texts share a letter, and
	// only those of printed rows appear.
	Notes []string
}

// Complete fills what is missing with forms that belong to no language.
func (w Words) Complete() Words {
	if w.PageOf == nil {
		w.PageOf = func(page, pages int) string { return fmt.Sprintf("%d / %d", page, pages) }
	}
	for _, numbered := range []*func(int) string{&w.SeePage, &w.Table, &w.Figure} {
		if *numbered == nil {
			*numbered = strconv.Itoa
		}
	}
	if w.Number == nil {
		w.Number = func(value float64, decimals int) string { return strconv.FormatFloat(value, 'f', decimals, 64) }
	}
	if w.Month == nil {
		w.Month = func(m time.Month) string { return fmt.Sprintf("%02d", int(m)) }
	}
	w.Cut = cmp.Or(w.Cut, "…")
	w.Notes = cmp.Or(w.Notes, "*")
	w.Lower = cmp.Or(w.Lower, "min")
	w.Upper = cmp.Or(w.Upper, "max")
	return w
}

// DecimalPoint is the sign that Number puts before the decimals. The words must be complete.
func (w Words) DecimalPoint() string { return strings.TrimFunc(w.Number(1.5, 1), unicode.IsDigit) }
