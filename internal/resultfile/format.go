// Package resultfile is the one definition of the results file: it writes the file, reads it back
// for the next audit and for verify, and compares two of them.
package resultfile

import (
	"time"

	"headframe/analysis/result"
	"headframe/specs"
)

// Version is that of the results file. Keys may be added within a version, but never renamed.
const Version = 1

// Revision counts the changes to the methods. Raise it with any change to a figure that a release has
// given, so that verify can tell a correction from an edit even between builds that have no version.
// A file without one is of revision 0.
const Revision = 1

// Finding is a finding of page one, with its words.
type Finding struct {
	Status   string           `json:"status"`
	Dataset  string           `json:"dataset,omitempty"`
	Subjects []string         `json:"subjects"`
	Reasons  []result.Concern `json:"reasons"`
	Hours    result.Number    `json:"hours,omitzero"`
	Money    result.Number    `json:"money,omitzero"`
	Text     string           `json:"text"`
}

// NewFinding writes empty lists as lists.
func NewFinding(f result.Finding, text string) Finding {
	return Finding{
		Status: f.Status.String(), Dataset: f.Dataset, Hours: f.Hours, Money: f.Money, Text: text,
		Subjects: append([]string{}, f.Subjects...), Reasons: append([]result.Concern{}, f.Reasons...),
	}
}

// Head is the results file without its steps.
type Head struct {
	Version   int             `json:"version"`
	Program   string          `json:"program"`
	Revision  int             `json:"revision"`
	Title     string          `json:"title"`
	Simulated bool            `json:"simulated,omitempty"`
	Unit      specs.Unit      `json:"unit"`
	Seed      int             `json:"seed"`
	Study     fileRecord      `json:"study"`
	Overrides specs.Overrides `json:"overrides"`
	Files     []fileRecord    `json:"files,omitempty"`
	Inputs    []inputRecord   `json:"inputs"`
	Datasets  []datasetRecord `json:"datasets,omitempty"`

	Limits      []result.LimitCheck `json:"limits,omitempty"`
	Comparisons []result.Comparison `json:"comparisons,omitempty"`
	Findings    []Finding           `json:"findings"`
}

type fileRecord struct {
	Role   string `json:"role,omitempty"`
	File   string `json:"file"`
	SHA256 string `json:"sha256"`
}

type inputRecord struct {
	Dataset     string `json:"dataset"`
	File        string `json:"file"`
	SHA256      string `json:"sha256"`
	RowsRead    int    `json:"rows_read"`
	RowsSkipped int    `json:"rows_skipped"`
}

type datasetRecord struct {
	Name string     `json:"name"`
	Kind specs.Kind `json:"kind"`
	// From and To bound a dated log.
	From       time.Time `json:"from,omitzero"`
	To         time.Time `json:"to,omitzero"`
	Read       int       `json:"rows_read"`
	Used       int       `json:"rows_used"`
	Merged     int       `json:"rows_merged"`
	Duplicates int       `json:"rows_duplicate"`
	Filtered   int       `json:"rows_filtered"`
	Outside    int       `json:"rows_outside"`
	Skipped    int       `json:"rows_skipped"`
	Clipped    int       `json:"rows_clipped"`
}

// stepHead is a step without its results.
type stepHead struct {
	ID         string  `json:"id"`
	Type       string  `json:"type"`
	Dataset    string  `json:"dataset,omitempty"`
	Alpha      float64 `json:"alpha"`
	Confidence float64 `json:"confidence"`
}

type resultRecord struct {
	Subject string `json:"subject"`
	// Machines are those of a pool.
	Machines []string       `json:"machines,omitempty"`
	Series   specs.Series   `json:"series,omitempty"`
	Method   string         `json:"method,omitempty"`
	Status   result.Status  `json:"status"`
	Verdict  result.Verdict `json:"verdict,omitempty"`
	Chosen   bool           `json:"chosen,omitempty"`
	Values   result.Values  `json:"values"`
	Warnings []string       `json:"warnings"`
}
