package report_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"headframe/analysis"
	"headframe/report"
	"headframe/specs"
	"headframe/specs/dataset"
)

// The library calls behind 'headframe run': load, run, write.
func Example() {
	ctx := context.Background()
	study, err := specs.Load("../examples/conveyor-audit.yaml", specs.Overrides{Period: "2026-Q1"})
	if err != nil {
		log.Fatal(err)
	}
	data, err := dataset.Load(ctx, study)
	if err != nil {
		log.Fatal(err)
	}
	results, err := analysis.Run(ctx, study, data, analysis.Options{})
	if err != nil {
		log.Fatal(err)
	}
	audit, err := report.New(results, "example")
	if err != nil {
		log.Fatal(err)
	}
	var pdf bytes.Buffer
	if err := audit.WritePDF(&pdf); err != nil {
		log.Fatal(err)
	}

	fmt.Println(study.Name, string(pdf.Bytes()[:4]))
	fmt.Println(audit.Findings()[0].Lead)
	// Output:
	// conveyor-audit-2026-Q1 %PDF
	// PG-2 fails 3.2 times as often as the rest of the Gwarek 800 group.
}
