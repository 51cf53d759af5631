package resultfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"headframe/analysis/result"
)

// File is a results file, read back. It leaves undecoded the parts whose keys vary between steps and releases.
type File struct {
	Head
	Datasets    json.RawMessage `json:"datasets"`
	Limits      json.RawMessage `json:"limits"`
	Comparisons json.RawMessage `json:"comparisons"`
	Steps       []Step          `json:"steps"`
}

// Step is a step as recorded.
type Step struct {
	stepHead
	Results []Result `json:"results"`
}

// Result is a result as recorded, whose values the type of its step gives a meaning.
type Result struct {
	resultRecord
	Values json.RawMessage `json:"values"`
}

// Read reads the content of a results file.
func Read(content []byte) (*File, error) {
	content = bytes.TrimPrefix(content, []byte("\ufeff"))
	var file File
	err := json.Unmarshal(content, &file)
	syntax, malformed := errors.AsType[*json.SyntaxError](err)
	misfit, mistyped := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case malformed:
		line := 1 + bytes.Count(content[:syntax.Offset], []byte("\n"))
		return nil, fmt.Errorf("not a results file: line %d is not valid JSON (%w)", line, err)
	case file.Version > Version:
		return nil, fmt.Errorf("the results are in format %d, and this headframe reads format %d: use a newer one",
			file.Version, Version)
	case mistyped && misfit.Field != "":
		line := 1 + bytes.Count(content[:misfit.Offset], []byte("\n"))
		return nil, fmt.Errorf("not a results file: line %d has an unexpected %s", line, misfit.Value)
	case err != nil || file.Version < 1 || file.Steps == nil || file.Study.SHA256 == "" || file.Unit.Seconds() == 0:
		return nil, errors.New(`not a results file: it lacks "version", "unit", "study" or "steps"`)
	}
	if err := file.Overrides.Check(); err != nil {
		return nil, fmt.Errorf("the recorded overrides are not valid: %w", err)
	}
	return &file, nil
}

// Period gives the instants that bound a dataset's records, which are zero unless it was a dated log.
func (f *File) Period(dataset string) (from, to time.Time, found bool) {
	var datasets []datasetRecord
	if json.Unmarshal(f.Datasets, &datasets) == nil {
		for _, d := range datasets {
			if d.Name == dataset {
				return d.From, d.To, true
			}
		}
	}
	return from, to, false
}

// MachineNames gives the machines of a pool, or else the subject itself.
func (r Result) MachineNames() []string {
	if len(r.Machines) > 0 {
		return r.Machines
	}
	return []string{r.Subject}
}

// ValuesOf decodes the values of a result that had any.
func ValuesOf[T any](r Result) (v T, ok bool) {
	ok = (r.Status == result.OK || r.Status == result.Caution) && json.Unmarshal(r.Values, &v) == nil
	return v, ok
}
