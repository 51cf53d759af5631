package report

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"headframe/specs"
)

// Recorded is a results file, read back in order to verify it.
type Recorded struct {
	// Program is the version that wrote the file.
	Program string
	// Overrides are those to load the study with, to run it as it was run then.
	Overrides specs.Overrides

	file recordedFile
}

// recordedFile leaves undecoded the parts whose keys vary between steps and releases.
type recordedFile struct {
	resultsHead
	Datasets    json.RawMessage `json:"datasets"`
	Limits      json.RawMessage `json:"limits"`
	Comparisons json.RawMessage `json:"comparisons"`
	Steps       []recordedStep  `json:"steps"`
}

type recordedStep struct {
	stepHead
	Results []recordedResult `json:"results"`
}

type recordedResult struct {
	resultRecord
	Values json.RawMessage `json:"values"`
}

// ReadRecorded reads the content of a results file.
func ReadRecorded(content []byte) (*Recorded, error) {
	content = bytes.TrimPrefix(content, []byte("\ufeff"))
	var file recordedFile
	err := json.Unmarshal(content, &file)
	syntax, malformed := errors.AsType[*json.SyntaxError](err)
	misfit, mistyped := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case malformed:
		line := 1 + bytes.Count(content[:syntax.Offset], []byte("\n"))
		return nil, fmt.Errorf("not a results file: line %d is not valid JSON (%w)", line, err)
	case file.Version > formatVersion:
		return nil, fmt.Errorf("the results are in format %d, and this headframe reads format %d: use a newer one", file.Version, formatVersion)
	case mistyped && misfit.Field != "":
		line := 1 + bytes.Count(content[:misfit.Offset], []byte("\n"))
		return nil, fmt.Errorf("not a results file: line %d has an unexpected %s", line, misfit.Value)
	case err != nil || file.Version < 1 || file.Steps == nil || file.Study.SHA256 == "":
		return nil, errors.New(`not a results file: it lacks "version", "study" or "steps"`)
	}
	if err := file.Overrides.Check(); err != nil {
		return nil, fmt.Errorf("the recorded overrides are not valid: %w", err)
	}
	return &Recorded{Program: file.Program, Overrides: file.Overrides, file: file}, nil
}

// recorded gives the report as its own results file would be read back.
func (r *Report) recorded() (recordedFile, error) {
	var content bytes.Buffer
	var file recordedFile
	if err := r.WriteJSON(&content); err != nil {
		return file, err
	}
	err := json.Unmarshal(content.Bytes(), &file)
	return file, err
}
