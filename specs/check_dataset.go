package specs

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"headframe/specs/internal/names"
)

func (c *checker) checkDataset(d *Dataset) {
	if d.Kind == Readings {
		// A meter counts hours, whatever unit the results are in.
		d.Unit = cmp.Or(d.Unit, "h")
		d.Label = cmp.Or(d.Label, "t")
	}
	d.Unit = cmp.Or(d.Unit, c.study.Unit)
	for field, header := range reflect.ValueOf(&d.Columns).Elem().Fields() {
		if field.Tag.Get("optin") != "" && header.String() == NoColumn {
			header.SetString("")
		}
	}
	if d.Columns.Equipment != "" {
		d.Splits = append(d.Splits, d.Columns.Equipment)
	}
	for i, file := range d.Files {
		if _, err := os.Stat(d.Origin.Resolve(file)); errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(file, "*?[") {
			c.add(d.Origin, "file."+strconv.Itoa(i), fmt.Sprintf("cannot read %s: %v", file, errNoFile),
				"paths are relative to the study file")
		}
	}
	if c.wellFormed && d.Kind == States && len(d.Failures) == 0 {
		c.add(d.Origin, "", "a log of states needs 'failures', to say which states are failures",
			"such as 'failures: {Status: [Down]}'")
	}
	if d.Kind == States {
		d.Kind = Events
		d.Changes = true
	}
	if len(d.Sheets) == 1 {
		d.Sheet = d.Sheets[0]
		d.Sheets = nil
	}
	if parts := d.Columns.MachineParts; len(parts) == 1 {
		d.Columns.Machine = parts[0]
		d.Columns.MachineParts = nil
	}
	if max(len(d.Columns.Start), len(d.Columns.End), len(d.Columns.Time)) > 4 {
		c.add(d.Origin, "columns", "a point in time takes at most four headers",
			"write one header, [Date, Clock], [Year, Month, Day] or [Year, Month, Day, Clock]")
	}
	if d.MinDuration != nil && d.MaxDuration != nil && *d.MinDuration > *d.MaxDuration {
		c.add(d.Origin, "min_duration", "min_duration is above max_duration", "")
	}
	c.checkFleet(d)
	c.checkClassify(d)
	c.checkCorrections(d)
	c.checkListFile(d, "actions", d.Actions.File, "{what: Replace the radiator}")
	c.checkListFile(d, "ages", d.Ages.File, "{machine: T-01, component: Engine, age: 12400}")
	for i, work := range d.Interventions {
		if (work.Machine == "") == (work.Group == "") {
			c.add(d.Origin, "interventions."+strconv.Itoa(i), "an intervention names either a machine or a group", "")
		}
	}
	c.checkSpan(d.Origin, "period", "to", "the period", d.Period.From, d.Period.To)
	c.checkDiscard(d.Origin, d.Discard)
	if d.Calendar != nil {
		c.checkCalendar(d)
	}
}

// checkListFile checks the path, if any, that a key has in place of a list of such items.
func (c *checker) checkListFile(d *Dataset, key, file, item string) {
	if file == "" {
		return
	}
	if _, err := os.Stat(d.Origin.Resolve(file)); errors.Is(err, fs.ErrNotExist) {
		c.add(d.Origin, key, fmt.Sprintf("cannot read %s: %v", file, errNoFile),
			fmt.Sprintf("give a path relative to the study file, or a list such as [%s]", item))
	}
}

// checkReadings checks that each meter and output names readings, and that all readings are named.
func (c *checker) checkReadings() {
	var unused []string
	for _, d := range c.study.Datasets {
		if d.Kind == Readings {
			unused = append(unused, d.Name)
		}
	}
	all := slices.Clone(unused)
	for _, d := range c.study.Datasets {
		for key, name := range map[string]string{"meter": d.Meter, "output": d.Output} {
			if name != "" && !slices.Contains(all, name) {
				c.add(d.Origin, key, fmt.Sprintf("there is no dataset %q of kind readings", name), names.Hint(name, all))
				return
			}
			unused = slices.DeleteFunc(unused, func(other string) bool { return other == name })
		}
	}
	for _, name := range unused {
		if c.wellFormed {
			c.add(c.dataset(name).Origin, "", fmt.Sprintf("no log uses the readings %q", name),
				fmt.Sprintf("add 'meter: %s' or 'output: %s' to a dataset of kind events", name, name))
		}
	}
}

func (c *checker) checkFleet(d *Dataset) {
	owners := map[string]string{}
	for _, m := range d.Machines {
		key := "machines." + m.Name
		if names.Fold(m.Name) == "" {
			c.add(d.Origin, "machines", "a machine has no name", "")
		}
		for _, spelling := range append([]string{m.Name}, m.Aliases...) {
			if owner, taken := owners[names.Fold(spelling)]; taken && owner != m.Name {
				c.add(d.Origin, key, fmt.Sprintf("%q already names the machine %q", spelling, owner), "")
			}
			owners[names.Fold(spelling)] = m.Name
		}
		c.checkSpan(d.Origin, key, "until", "the machine's service", m.Since, m.Until)
	}
}

// checkSpan checks the two ends of a stretch of time, which are under key.
func (c *checker) checkSpan(origin Origin, key, endKey, what string, from, to *Moment) {
	if from == nil || to == nil {
		return
	}
	end := to.Time
	if !to.HasClock {
		end = end.AddDate(0, 0, 1)
	}
	switch {
	case from.IsNumber != to.IsNumber:
		c.add(origin, key, what+" mixes a date with a number", "write both ends as the log does")
	case from.IsNumber && to.Number <= from.Number, !from.IsNumber && !end.After(from.Time):
		c.add(origin, key+"."+endKey, what+" ends before it begins", "")
	}
}

func (c *checker) checkDiscard(origin Origin, d *Discard) {
	if d != nil && (d.Min != nil && *d.Min >= d.Mean || d.Max != nil && *d.Max <= d.Mean) {
		c.add(origin, "discard", "the mean count at discard must lie between min and max", "")
	}
}

func (c *checker) checkCalendar(d *Dataset) {
	var taken [7]bool
	for i := range d.Calendar.Hours {
		hours := &d.Calendar.Hours[i]
		key := "calendar.hours." + hours.Name
		hours.Days = parseDays(hours.Name)
		if hours.Days == nil {
			c.add(d.Origin, key, fmt.Sprintf("%q is not a day or a range of days", hours.Name),
				"write mon, tue, wed, thu, fri, sat, sun, or a range such as mon-fri")
		}
		for _, day := range hours.Days {
			if taken[day] {
				c.add(d.Origin, key, fmt.Sprintf("%s has its hours set twice", day), "give a day's shifts as one list")
			}
			taken[day] = true
		}
	}
}

// parseDays reads "sat", "mon-fri", "fri-mon" or "mon,wed", and gives nil for anything else.
func parseDays(text string) []time.Weekday {
	week := []string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}
	var days []time.Weekday
	for part := range strings.SplitSeq(strings.ToLower(strings.ReplaceAll(text, " ", "")), ",") {
		from, to, isRange := strings.Cut(part, "-")
		if !isRange {
			to = from
		}
		first, last := slices.Index(week, from), slices.Index(week, to)
		if first < 0 || last < 0 {
			return nil
		}
		for i := range (last-first+7)%7 + 1 {
			days = append(days, time.Weekday((first+i)%7))
		}
	}
	return days
}

func (c *checker) dataset(name string) *Dataset {
	if i := slices.Index(c.datasetNames(), name); i >= 0 {
		return &c.study.Datasets[i]
	}
	return nil
}

func (c *checker) datasetNames() []string {
	var all []string
	for _, d := range c.study.Datasets {
		all = append(all, d.Name)
	}
	return all
}

var databaseName = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_-]*$`)

// checkPulledDataset checks a dataset whose file 'headframe pull' writes.
func (c *checker) checkPulledDataset(d *Dataset) {
	// The file need not exist before the first pull.
	files := d.Files
	d.Files = nil
	c.checkDataset(d)
	d.Files = files

	switch {
	case d.Database == "":
		c.add(d.Origin, "query", "a query needs a database", "add a name, such as 'database: fleet'")
	case !databaseName.MatchString(d.Database):
		problem := d.Origin.Problem("database", "database must be a name of letters, digits, - and _, not an address",
			"write 'database: fleet', and put the address in the environment variable HEADFRAME_DB_FLEET")
		problem.Excerpt = "" // An address may hold a password.
		c.problems = append(c.problems, problem)
	case d.Query == "":
		c.add(d.Origin, "database", "a database needs a query", "add one, such as 'query: SELECT * FROM stoppages'")
	}
	c.checkPulledFile(d)
}

func (c *checker) checkPulledFile(d *Dataset) {
	if len(d.Files) > 1 || len(d.Files) == 1 &&
		(strings.ContainsAny(d.Files[0], "*?[") || !strings.EqualFold(path.Ext(d.Files[0]), ".csv")) {
		c.add(d.Origin, "file", "a dataset from a database has one file, whose name ends in .csv",
			"such as 'file: data/stoppages.csv'")
	}
	// These keys are left over where a study was first written for an export.
	refuse := func(key string, contradicts bool) {
		if contradicts {
			c.add(d.Origin, key, fmt.Sprintf("%s does not fit the file that 'headframe pull' writes", key),
				"delete the key: the file is UTF-8, with commas, and has its headers on line 1")
		}
	}
	refuse("encoding", d.Encoding != "" && strings.ReplaceAll(strings.ToLower(d.Encoding), "-", "") != "utf8")
	refuse("separator", d.Separator != "" && d.Separator != ",")
	refuse("header_row", d.HeaderRow > 1)
	refuse("sheet", d.Sheet != "" || len(d.Sheets) > 0)
}
