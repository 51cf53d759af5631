package doc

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
	Mark    Mark
	Bold    bool
	// Notes become footnotes under the table. Equal texts share a letter, and
	// only those of printed rows appear.
	Notes []string
}
