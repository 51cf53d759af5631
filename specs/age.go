package specs

// Ages are those of the parts that were fitted before a log began. A study lists them, or names a file of them.
type Ages struct {
	// File is a CSV file or a workbook, whose headers are the keys of Age. List is then empty.
	File string
	List []Age
}

// Age is the running time of one machine's part on a date.
type Age struct {
	Machine   string  `key:"machine" need:"yes" doc:"The machine that the part is in."`
	Component string  `key:"component" need:"yes" doc:"The part, as the log names it."`
	Age       Time    `key:"age" need:"yes" range:"[0,)" doc:"Its running time since it was new."`
	Date      *Moment `key:"date" doc:"When it had that age: a date, or a meter reading in a log of meters. Default: the log's start."`
}
