package specs

import "time"

// Kind says what a row of a dataset is.
type Kind string

// The kinds of dataset.
const (
	Events    Kind = "events"
	Durations Kind = "durations"
	Histogram Kind = "histogram"
	Wear      Kind = "wear"
	// Readings are hour meters or output, which serve a log that names them under meter or output.
	Readings Kind = "readings"
	// States is a log of changes of state. Load gives it as Events, with Dataset.Changes set.
	States Kind = "states"
)

// Dataset says where records are and how to read them.
type Dataset struct {
	Name          string
	Kind          Kind           `key:"kind" need:"yes" picks:"yes" oneof:"events states durations histogram wear readings" doc:"What a row is: a stoppage, a change of state, a cycle, a class of up times, a rope inspection, or a reading."`
	Files         []string       `key:"file" need:"yes" doc:"A file, a glob or a list of them, relative to the study file."`
	Columns       Columns        `key:"columns" doc:"Header of each role. A role left out is looked for under its own name."`
	Unit          Unit           `key:"unit" oneof:"s min h d y" doc:"Unit of the file's numbers. Default: the study's."`
	Where         []Filter       `key:"where" named:"yes" doc:"Keeps only rows with these values, by header."`
	Except        []Filter       `key:"except" named:"yes" doc:"Drops rows with these values, by header."`
	Failures      []Filter       `key:"failures" named:"yes" for:"events states" doc:"Which rows are failures, by header. Default: all that are neither planned nor standby."`
	Planned       []Filter       `key:"planned" named:"yes" for:"events states" doc:"Which rows are planned work, by header."`
	Standby       []Filter       `key:"standby" named:"yes" for:"events states" doc:"Which rows are stops in which the machine could have run, by header."`
	Machines      []FleetMember  `key:"machines" named:"yes" for:"events states" doc:"The fleet, by name: each machine's group, time in service and other spellings."`
	Period        Period         `key:"period" for:"events states" doc:"Bounds of the observation. Default: first start to last end."`
	MergeGap      *Time          `key:"merge_gap" range:"[0,)" for:"events states" doc:"Failures of a machine this close together are one failure."`
	MinDuration   *Time          `key:"min_duration" range:"(0,)" for:"events states" doc:"A shorter failure is a short stop: neither up nor down time."`
	MaxDuration   *Time          `key:"max_duration" range:"(0,)" for:"events" doc:"A longer row is a bad row."`
	OpenRows      string         `key:"open_rows" oneof:"down skip" for:"events" doc:"What becomes of a row with no end that later rows of its machine follow, and of one with a blank length."`
	Clock         string         `key:"clock" oneof:"running elapsed" for:"events" doc:"What starts that are plain numbers count: running hours, which stand still in a stoppage, or all time."`
	DayStarts     *TimeOfDay     `key:"day_starts" for:"events states" doc:"Periods, and dates in a column of their own, are production days that start at this time, such as '07:00'."`
	New           bool           `key:"new" for:"events states" doc:"The machines were new when the period began."`
	Calendar      *Calendar      `key:"calendar" for:"events states" doc:"Working time. Both clocks stop outside it."`
	Timezone      string         `key:"timezone" for:"events states wear" doc:"Such as Europe/Warsaw. Without it, every day has 24 hours."`
	LookBack      *Time          `key:"look_back" range:"[0,)" for:"events states" doc:"How far before the period's end trends and forecasts look. Default 1 y."`
	Interventions []Intervention `key:"interventions" for:"events states" doc:"Overhauls and modifications, whose effect is measured."`
	Discard       *Discard       `key:"discard" for:"wear" doc:"The count of breaks at which ropes are discarded: one number, or its distribution."`
	Discarded     []string       `key:"discarded" for:"wear" doc:"Ropes that were discarded at their last inspection."`
	Tolerance     float64        `key:"tolerance" range:"[0,)" for:"wear" doc:"Wear may fall by this much between inspections, as gauge noise."`
	OnBadRow      string         `key:"on_bad_row" oneof:"stop skip" doc:"What an unreadable row does. Default stop."`
	Encoding      string         `key:"encoding" doc:"utf-8, utf-16, windows-1250, windows-1252 or iso-8859-2. Default: detected."`
	Separator     string         `key:"separator" doc:"',', ';', '|' or tab. Default: detected."`
	Decimal       string         `key:"decimal" oneof:". , point comma" doc:"Decimal mark. Default: detected."`
	DateFormat    string         `key:"date_format" doc:"day-first, month-first, year-first, excel, excel-1904, unix, unix-ms, julian, number, or a pattern such as DD/MM/YYYY. Default: detected."`
	Sheets        []string       `key:"sheet" doc:"Name or number of the worksheet, a glob, or a list of them."`
	HeaderRow     int            `key:"header_row" range:"[1,)" doc:"Line of the headers. Default: detected."`
	Simulated     bool           `key:"simulated" doc:"The records are not real: every page says so."`
	Source        string         `key:"source" doc:"Who collected the records, printed as a credit."`
	Unconfirmed   []string       `key:"unconfirmed" doc:"Keys that 'headframe init' had to guess. The report is a draft until this key is removed."`

	// Sheet is the worksheet, where the study gives one name, number or glob. Sheets is then empty.
	Sheet string
	// Changes is set for a log whose rows are changes of state.
	Changes bool
	// Covariates are the numeric columns that steps name in 'with'.
	Covariates []string
	Origin     Origin

	Database     string  `key:"database" doc:"Name of the database that 'headframe pull' fills the file from. Its address is in HEADFRAME_DB_NAME."`
	Query        string  `key:"query" doc:"The SQL statement that 'headframe pull' runs. It may use :from and :to."`
	DowntimeCost float64 `key:"downtime_cost" range:"[0,1e12]" for:"events states durations" doc:"Money lost in an hour of a machine's down time."`
	Meter        string  `key:"meter" for:"events states" doc:"The dataset of readings that gives the running hours."`
	Output       string  `key:"output" for:"events states" doc:"The dataset of readings that gives what the machines produced."`
	Label        string  `key:"label" for:"readings" doc:"Unit of output, such as t or m³. Default t."`

	Classify    Classify     `key:"classify" for:"events states durations" doc:"New columns that keyword rules make from free text, by name, or the path of a file with them."`
	Corrections []Correction `key:"corrections" doc:"Changes to rows that are wrong in the file, each with its reason."`
	Actions     Actions      `key:"actions" for:"events states" doc:"Jobs to follow up: a list, or a CSV file or workbook with the same keys as its headers."`
	Ages        Ages         `key:"ages" for:"events" doc:"Ages of the parts that were fitted before the log began: a list, or a CSV file or workbook with the same keys as its headers."`
	// Splits are the text columns that steps name in 'of'.
	Splits []string
}

// NoColumn in place of a header says that a role has no column, even if a header has the role's name.
const NoColumn = "-"

// Columns maps each role to its header. A role tagged optin is read only if the study names it, and any other
// is also looked for under its own name.
type Columns struct {
	// Machine is the header of the machine, where the study gives one. MachineParts is then empty.
	Machine      string
	MachineParts []string `key:"machine" for:"events states durations readings" doc:"Name of the machine. Several columns are joined with a space."`
	Group        string   `key:"group" for:"events states durations" doc:"Type or district of the machine."`
	Cause        string   `key:"cause" for:"events states durations" doc:"Cause of the failure."`
	Component    string   `key:"component" for:"events" doc:"The part that was replaced."`
	Time         []string `key:"time" for:"states" doc:"When the state began, in columns as for the start of a stoppage."`
	Start        []string `key:"start" for:"events" doc:"When the stoppage began: one column, date and clock, or year, month, day and perhaps clock."`
	End          []string `key:"end" for:"events" doc:"When it ended, in the same forms."`
	Duration     string   `key:"duration" for:"events" doc:"How long it lasted, where there is no end."`
	Cost         string   `key:"cost" for:"events" doc:"What it cost."`
	Since        string   `key:"since" for:"events" doc:"When the observation of this machine began."`
	Until        string   `key:"until" for:"events states" doc:"When the observation of this machine ended."`
	Up           string   `key:"up" for:"durations" doc:"Up time."`
	Down         string   `key:"down" for:"durations" doc:"Repair time."`
	Censored     string   `key:"censored" for:"durations" doc:"1, yes, Censored or Suspended where the up time had not ended."`
	From         string   `key:"from" for:"histogram" doc:"Lower edge of the class."`
	To           string   `key:"to" for:"histogram" doc:"Upper edge of the class."`
	Count        string   `key:"count" for:"histogram durations" doc:"Number of times in the class, or of times that the row stands for."`
	Rope         string   `key:"rope" for:"wear" doc:"Name of the rope."`
	Cycles       string   `key:"cycles" for:"wear" doc:"Cycles run by the inspection."`
	Breaks       string   `key:"breaks" for:"wear" doc:"Cumulative count of broken wires."`
	Date         string   `key:"date" for:"wear readings" doc:"Date of the inspection or the reading."`
	Discarded    string   `key:"discarded" for:"wear" doc:"1, true or yes where the rope was discarded."`
	Equipment    string   `key:"equipment" for:"events states" optin:"yes" doc:"The item that stopped the plant or line, which is then the machine."`
	Reading      string   `key:"reading" for:"readings" doc:"What the meter showed at that moment."`
	Amount       string   `key:"amount" for:"readings" doc:"In place of reading: the hours or the output of that day."`
	Note         string   `key:"note" for:"events states" optin:"yes" doc:"The row's free text, which is printed with a stoppage."`
	Ref          string   `key:"ref" for:"events states" optin:"yes" doc:"The row's work order or delay number. Rows that differ in it are never duplicates."`
}

// FleetMember declares a machine of a log.
type FleetMember struct {
	Name    string
	Group   string   `key:"group" doc:"Its type or district, in place of any that the log gives."`
	Since   *Moment  `key:"since" doc:"When it joined the fleet."`
	Until   *Moment  `key:"until" doc:"When it left. A date alone includes that whole day."`
	Aliases []string `key:"aliases" doc:"Its other spellings in the log."`

	DowntimeCost *float64 `key:"downtime_cost" range:"[0,1e12]" doc:"Money lost in an hour of its down time, in place of the dataset's."`
}

// TimeOfDay is a time since midnight.
type TimeOfDay time.Duration

// Intervention is an overhaul or modification of one machine, or of every machine in a group.
type Intervention struct {
	Machine string `key:"machine" doc:"The machine that was worked on."`
	Group   string `key:"group" doc:"In place of machine: a group, all of whose machines were."`
	Date    Moment `key:"date" need:"yes" doc:"When: a date, or a meter reading in a log of meters."`
	Name    string `key:"name" doc:"What was done."`
	Cause   string `key:"cause" doc:"The cause that it aimed at. Only those failures are then compared."`
}

// Filter matches rows whose column Name holds one of Values.
type Filter struct {
	Name   string
	Values []string `value:"yes"`
}

// Period bounds an observation. Either end may be missing.
type Period struct {
	From *Moment `key:"from" doc:"A date, a date and time, or a meter reading."`
	To   *Moment `key:"to" doc:"The same. A date alone includes that whole day."`
}

// Moment is a point on a log's clock: a date, or a plain number such as an hour meter.
type Moment struct {
	IsNumber bool
	// Number is in the unit of the file's numbers.
	Number float64
	// Time holds the wall-clock reading as if in UTC, unless HasOffset.
	Time      time.Time
	HasClock  bool
	HasOffset bool
}

// Calendar is a weekly pattern of working time.
type Calendar struct {
	Hours    []WorkingDays `key:"hours" named:"yes" doc:"Shifts by day or range of days, such as mon-fri: '06:00-22:00'. Default: round the clock."`
	Holidays []time.Time   `key:"holidays" doc:"Days on which no shift starts."`
}

// WorkingDays gives the shifts that start on some days of the week.
type WorkingDays struct {
	Name   string
	Shifts []Shift `value:"yes"`
	Days   []time.Weekday
}

// Shift is working time by the wall clock, counted from the midnight before it
// starts. A night shift ends after 24 hours.
type Shift struct {
	From, To time.Duration
}

// Discard is the normal distribution of the count of breaks at discard.
// A study that gives one number gives a fixed limit, whose SD is 0.
type Discard struct {
	Mean float64  `key:"mean" need:"yes" range:"(0,)" doc:"Mean count at discard."`
	SD   float64  `key:"sd" need:"yes" range:"(0,)" doc:"Its standard deviation."`
	Min  *float64 `key:"min" range:"[0,)" doc:"No rope is discarded below this count."`
	Max  *float64 `key:"max" range:"(0,)" doc:"No rope is kept above this count."`
}
