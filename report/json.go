package report

import (
	"bufio"
	"encoding/json"
	"io"
	"time"

	"headframe/analysis"
	"headframe/report/internal/section"
	"headframe/specs"
)

// formatVersion is that of the results file. Keys may be added within a version, but never renamed.
const formatVersion = 1

// resultsHead is the results file without its steps.
type resultsHead struct {
	Version   int             `json:"version"`
	Program   string          `json:"program"`
	Title     string          `json:"title"`
	Simulated bool            `json:"simulated,omitempty"`
	Unit      specs.Unit      `json:"unit"`
	Seed      int             `json:"seed"`
	Study     fileRecord      `json:"study"`
	Overrides specs.Overrides `json:"overrides"`
	Files     []fileRecord    `json:"files,omitempty"`
	Inputs    []inputRecord   `json:"inputs"`
	Datasets  []datasetRecord `json:"datasets,omitempty"`

	Limits      []analysis.LimitCheck `json:"limits,omitempty"`
	Comparisons []analysis.Comparison `json:"comparisons,omitempty"`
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
	Machines []string         `json:"machines,omitempty"`
	Series   specs.Series     `json:"series,omitempty"`
	Method   string           `json:"method,omitempty"`
	Status   analysis.Status  `json:"status"`
	Verdict  analysis.Verdict `json:"verdict,omitempty"`
	Chosen   bool             `json:"chosen,omitempty"`
	Values   analysis.Values  `json:"values"`
	Warnings []string         `json:"warnings"`
}

// noValues is written as {}, so that a script finds a mapping in every result.
type noValues struct {
	analysis.Values `json:"-"`
}

// WriteJSON writes the results file, with one result to a line so that it can be compared and searched as text.
func (r *Report) WriteJSON(w io.Writer) error {
	out := bufio.NewWriter(w)
	if err := writeOpen(out, r.head(), "steps", "  "); err != nil {
		return err
	}
	for i, step := range r.source.Results.Steps {
		spec := step.Spec
		put(out, separator(i)+"    ")
		if err := writeOpen(out, stepHead{spec.ID, spec.Type, spec.Dataset, spec.Alpha, spec.Confidence}, "results", ""); err != nil {
			return err
		}
		for j, result := range step.Results {
			line, err := json.Marshal(r.record(result))
			if err != nil {
				return err
			}
			put(out, separator(j)+"      ")
			put(out, string(line))
		}
		put(out, "]}")
	}
	put(out, "\n  ]\n}\n")
	return out.Flush()
}

// put leaves any error to Flush, which reports the first.
func put(out *bufio.Writer, text string) { _, _ = out.WriteString(text) }

func separator(i int) string {
	if i == 0 {
		return "\n"
	}
	return ",\n"
}

// writeOpen writes an object, and leaves it open inside a last key that holds a list.
func writeOpen[T resultsHead | stepHead](out *bufio.Writer, object T, listKey, indent string) error {
	text, err := json.Marshal(object)
	ending, lead := "}", ","
	if indent != "" {
		text, err = json.MarshalIndent(object, "", indent)
		ending, lead = "\n}", ",\n"+indent
	}
	if err != nil {
		return err
	}
	put(out, string(text[:len(text)-len(ending)])+lead+`"`+listKey+`": [`)
	return nil
}

func (r *Report) record(result analysis.Result) resultRecord {
	record := resultRecord{
		Subject: result.Subject, Series: result.Series, Method: result.Method, Status: result.Status,
		Verdict: result.Verdict, Chosen: result.Chosen, Values: result.Values, Warnings: []string{},
	}
	if result.Values == nil {
		record.Values = noValues{}
	}
	if len(result.Machines) != 1 || result.Machines[0].Name != result.Subject {
		for _, m := range result.Machines {
			record.Machines = append(record.Machines, m.Name)
		}
	}
	for _, w := range result.Warnings {
		record.Warnings = append(record.Warnings, section.WordWarning(r.source.Words, w))
	}
	return record
}

func (r *Report) head() resultsHead {
	results, study := r.source.Results, r.source.Results.Study
	head := resultsHead{
		Version: formatVersion, Program: r.version, Title: study.Title, Simulated: simulated(study), Unit: study.Unit, Seed: study.Seed,
		Study:     fileRecord{File: section.StudyFileName(study), SHA256: section.SHA256(study.File.Content)},
		Overrides: study.Overrides, Inputs: []inputRecord{}, Limits: results.Limits, Comparisons: results.Comparisons,
	}
	addFile := func(role string, f specs.File) {
		if f.Content != nil {
			head.Files = append(head.Files, fileRecord{Role: role, File: f.Path, SHA256: section.SHA256(f.Content)})
		}
	}
	addFile("previous", study.Files.Previous)
	addFile("layout", study.Files.Layout)
	addFile("logo", study.Files.Logo)
	for _, d := range results.Data {
		a := d.Account
		for _, f := range a.Files {
			head.Inputs = append(head.Inputs, inputRecord{d.Spec.Name, f.Path, f.SHA256, f.Read, f.Skipped})
		}
		from, to, _ := results.Dates(d)
		head.Datasets = append(head.Datasets, datasetRecord{
			Name: d.Spec.Name, Kind: d.Spec.Kind, From: from, To: to, Read: a.Read, Used: a.Used, Merged: a.Merged,
			Duplicates: a.Duplicates, Filtered: a.Filtered, Outside: a.Outside, Skipped: a.Skipped, Clipped: a.Clipped,
		})
	}
	return head
}
