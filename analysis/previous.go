package analysis

import (
	"encoding/json"
	"fmt"
	"time"

	"headframe/specs"
)

// lastAudit is what a comparison reads from an earlier results file.
type lastAudit struct {
	Version int        `json:"version"`
	Unit    specs.Unit `json:"unit"`
	Inputs  []struct {
		Dataset string `json:"dataset"`
		SHA256  string `json:"sha256"`
	} `json:"inputs"`
	Datasets []lastDataset `json:"datasets"`
	Steps    []lastStep    `json:"steps"`
}

type lastDataset struct {
	Name string    `json:"name"`
	From time.Time `json:"from"`
	To   time.Time `json:"to"`
}

type lastStep struct {
	Type       string       `json:"type"`
	Dataset    string       `json:"dataset"`
	Confidence float64      `json:"confidence"`
	Results    []lastResult `json:"results"`
}

type lastResult struct {
	Subject  string   `json:"subject"`
	Machines []string `json:"machines"`
	Method   string   `json:"method"`
	Status   Status   `json:"status"`
	Chosen   bool     `json:"chosen"`
	// Values is read once the step's type says what it is.
	Values json.RawMessage `json:"values"`
}

// machines gives those of a pool, or else the subject itself.
func (r lastResult) machines() []string {
	if len(r.Machines) > 0 {
		return r.Machines
	}
	return []string{r.Subject}
}

// valuesOf reads the values of a result that had any.
func valuesOf[T any](r lastResult) (v T, ok bool) {
	ok = (r.Status == OK || r.Status == Caution) && json.Unmarshal(r.Values, &v) == nil
	return v, ok
}

const newestResultsVersion = 1

// readLastAudit gives nil where the study names no earlier results, or they do not exist yet.
func readLastAudit(study *specs.Study) (*lastAudit, specs.Problems) {
	file := study.Files.Previous
	if file.Content == nil {
		return nil, nil
	}
	var last lastAudit
	cause := ""
	switch err := json.Unmarshal(file.Content, &last); {
	case last.Version > newestResultsVersion:
		cause = fmt.Sprintf("it is in format %d, from a newer headframe", last.Version)
	case err != nil:
		cause = "it is not a whole results file: " + err.Error()
	case last.Version < 1 || last.Unit.Seconds() == 0:
		cause = "it is not a results file"
	default:
		return &last, nil
	}
	return nil, specs.Problems{study.Origin.Problem("previous", fmt.Sprintf("cannot use %s: %s", file.Path, cause), "name the .json file that an earlier run wrote")}
}
