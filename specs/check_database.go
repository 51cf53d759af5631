package specs

import (
	"fmt"
	"path"
	"regexp"
	"strings"
)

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
