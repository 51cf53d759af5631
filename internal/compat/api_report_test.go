package compat_test

import (
	"io"

	"headframe/analysis"
	"headframe/report"
	"headframe/specs" // The names that package report exported at 26192f3. Never edit a line of this file to make it compile.
)

var _ func(*specs.Study) error = report.Check

func _(v report.Finding) {
	fields[string](&v.Status, &v.Lead, &v.Text, &v.Action)
}

func _(v report.Headline) {
	fields[string](&v.Label, &v.Value, &v.Detail)
}

var _ func(*analysis.Results, string) (*report.Report, error) = report.New

var _ func([]byte) (*report.Recorded, error) = report.ReadRecorded

func _(v report.Recorded) {
	fields[string](&v.Program)
	fields[specs.Overrides](&v.Overrides)
}

func _(v report.Report) {
	method[func(io.Writer) error](v.WriteJSON)
	method[func(io.Writer) error](v.WritePDF)
	method[func(io.Writer) error](v.WriteXLSX)
	method[func() report.Summary](v.Summary)
	method[func() []report.Finding](v.Findings)
	method[func(*report.Recorded) (report.Verification, error)](v.Verify)
	method[func() (string, error)](v.Fingerprint)
}

func _(v report.Summary) {
	fields[string](&v.Title, &v.Stamp, &v.Subject, &v.Attached)
	fields[string](&v.Language)
	fields[[]string](&v.Lines, &v.Remarks)
	fields[[]report.Headline](&v.Headlines)
	fields[[]report.Finding](&v.Findings)
}

func _(v report.Verification) {
	fields[[]string](&v.Differences)
	fields[int](&v.Unlisted, &v.Inputs, &v.Results, &v.Changed)
	method[func() bool](v.Same)
}
