package analysis

import (
	"slices"
	"time"

	"headframe/specs"
	"headframe/specs/dataset"
)

// Comparison sets one dataset against the same one in the last audit.
type Comparison struct {
	Dataset string `json:"dataset"`
	// From and To bound the last audit's period, if it was dated.
	From time.Time `json:"from,omitzero"`
	To   time.Time `json:"to,omitzero"`
	// Overlaps is set where the two audits share records, or the last does not come first. Then no
	// change can be told from noise, and no forecast is scored.
	Overlaps bool `json:"overlaps"`
	// Incomplete is set where the log seems not to cover its period, with the same effect.
	Incomplete bool `json:"incomplete"`
	// Added and Gone are machines in only one of the audits.
	Added   []string `json:"added,omitempty"`
	Gone    []string `json:"gone,omitempty"`
	Changes []Change `json:"changes"`
	Scores  []Score  `json:"scores"`
}

func (c Comparison) judged() bool { return !c.Overlaps && !c.Incomplete }

// worsened gives the machines that are really worse than at the last audit.
func worsened(comparisons []Comparison, data *dataset.Data) map[string]bool {
	names := map[string]bool{}
	for _, c := range comparisons {
		for _, change := range c.Changes {
			if c.Dataset == data.Spec.Name && change.Direction == Worsening {
				names[change.Subject] = true
			}
		}
	}
	return names
}

// The measures that are compared or scored.
const (
	MeasureAvailability = "availability"
	MeasureMTBF         = "mtbf"
	MeasureMTTR         = "mttr"
	MeasureFailures     = "failures"
	MeasureDownTime     = "down_time"
)

// comparer holds both audits of one dataset.
type comparer struct {
	study *specs.Study
	data  *dataset.Data
	// steps are the last audit's on this dataset, and toUnit converts their times.
	steps  []lastStep
	toUnit float64
	// now has this audit's summary of each machine and of All, by folded name.
	now map[string]Result
}

func compareWith(last *lastAudit, results *Results, summarise func(*dataset.Data) []Result) []Comparison {
	var comparisons []Comparison
	for _, d := range results.Data {
		i := slices.IndexFunc(last.Datasets, func(l lastDataset) bool { return l.Name == d.Spec.Name })
		if i < 0 || len(d.Machines) == 0 {
			continue
		}
		c := comparer{study: results.Study, data: d, toUnit: results.Study.Unit.Of(1, last.Unit), now: map[string]Result{}}
		for _, step := range last.Steps {
			if step.Dataset == d.Spec.Name {
				c.steps = append(c.steps, step)
			}
		}
		for _, r := range summarise(d) {
			if r.Usable() {
				c.now[specs.FoldName(r.Subject)] = r
			}
		}
		before := last.Datasets[i]
		comparison := Comparison{Dataset: d.Spec.Name, From: before.From, To: before.To, Incomplete: d.Account.Incomplete(), Changes: []Change{}, Scores: []Score{}}
		if from, _, dated := results.Dates(d); dated && !before.To.IsZero() {
			comparison.Overlaps = before.To.After(from)
		} else {
			comparison.Overlaps = sharesFile(last, d) && d.Spec.Period.From == nil
		}
		c.addChanges(&comparison)
		if comparison.judged() {
			c.addScores(&comparison)
		}
		comparisons = append(comparisons, comparison)
	}
	return comparisons
}

// sharesFile is the only sign of overlap in records that have no dates.
func sharesFile(last *lastAudit, d *dataset.Data) bool {
	for _, input := range last.Inputs {
		if input.Dataset == d.Spec.Name && slices.ContainsFunc(d.Account.Files, func(f dataset.File) bool { return f.SHA256 == input.SHA256 }) {
			return true
		}
	}
	return false
}
