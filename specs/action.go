package specs

// Actions are the jobs that meetings have agreed on. A study lists them, or names the planner's file of them.
type Actions struct {
	// File is a CSV file or a workbook, whose headers are the keys of Action. List is then empty.
	File string
	List []Action
}

// Action is one job. Machine, Group, Equipment and Cause each narrow its scope, which is otherwise the whole dataset.
type Action struct {
	ID        string  `key:"id" doc:"Its number in the minutes, such as A-12."`
	What      string  `key:"what" need:"yes" doc:"What is to be done."`
	Machine   string  `key:"machine" doc:"The machine that it is for."`
	Group     string  `key:"group" doc:"The group that it is for."`
	Equipment string  `key:"equipment" doc:"The item of equipment that it is for."`
	Cause     string  `key:"cause" doc:"The cause of failures that it aims at."`
	Owner     string  `key:"owner" doc:"Who is to do it."`
	Due       *Moment `key:"due" doc:"By when: a date, or a meter reading in a log of meters."`
	Done      *Moment `key:"done" doc:"When it was done, in the same form."`
}
