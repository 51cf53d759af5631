package report

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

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
	Datasets json.RawMessage `json:"datasets"`
	Steps    []recordedStep  `json:"steps"`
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

// leaves holds the numbers, texts and flags of a JSON value, by paths such as "survival[2]".
type leaves map[string]any

func flatten(raw json.RawMessage) leaves {
	var tree any
	if err := json.Unmarshal(raw, &tree); err != nil && len(raw) > 0 {
		return leaves{"values": err.Error()} // The syntax is known to be good, so a number is out of range.
	}
	found := leaves{}
	found.collect("", tree)
	return found
}

func (l leaves) collect(path string, node any) {
	switch node := node.(type) {
	case nil:
	case map[string]any:
		if path != "" {
			path += "."
		}
		for key, child := range node {
			l.collect(path+key, child)
		}
	case []any:
		for i, child := range node {
			l.collect(path+"["+strconv.Itoa(i)+"]", child)
		}
	default:
		l[path] = node
	}
}

// show writes a leaf, with numbers to so many significant digits.
func show(leaf any, digits int) string {
	switch leaf := leaf.(type) {
	case nil:
		return "absent"
	case float64:
		return strconv.FormatFloat(leaf, 'g', digits, 64)
	case string:
		if leaf == "" {
			return "absent"
		}
		return fmt.Sprintf("%.80q", leaf)
	}
	return fmt.Sprint(leaf)
}
