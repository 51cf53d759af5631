package pull

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"headframe/specs"
)

// CheckFiles stops an audit whose records have not been pulled, or were pulled for another period.
// Days that were never fetched would otherwise count as days without a failure. It connects to nothing.
func CheckFiles(study *specs.Study) error {
	var problems specs.Problems
	for _, d := range study.Datasets {
		if d.Database == "" {
			continue
		}
		path := d.Origin.Resolve(d.Files[0])
		if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
			problems = append(problems, d.Origin.Problem("file", path+" has not been pulled yet",
				"run 'headframe pull' on this study first"))
		} else if last, err := lastVersion(path); err == nil && last != nil && !last.holdsPeriodOf(d) {
			message := fmt.Sprintf("%s was pulled %s, which does not cover the period", path, last.Span)
			problems = append(problems, d.Origin.Problem("file", message, "run 'headframe pull' with the same --period"))
		}
	}
	if len(problems) > 0 {
		return problems
	}
	return nil
}

func (v version) holdsPeriodOf(d specs.Dataset) bool {
	var zone *time.Location
	if d.Timezone != "" {
		zone, _ = time.LoadLocation(d.Timezone) // Reading the dataset reports an unknown zone.
	}
	// An end that the study leaves open comes from the rows, whatever they are.
	wanted := period(d, zone)
	return v.covers(Span{From: cmp.Or(wanted.From, v.From), To: cmp.Or(wanted.To, v.To)})
}
