package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"headframe/analysis"
	"headframe/specs"
	"headframe/specs/dataset"
)

func (a *app) checkCommand() *cobra.Command {
	var overrides specs.Overrides
	var strict bool
	cmd := &cobra.Command{
		Use:   "check STUDY...",
		Short: "Validate studies and their data, and say how they were read",
		Long: `Validates studies, or every study in a folder, with their data. It says how
each file and column was understood and what became of every row, and writes
nothing.`,
		Example: "  headframe check haulage.yaml",
		Run: a.action(func(ctx context.Context, args []string) (exitCode, error) {
			return a.batch(ctx, findStudies(args), func(ctx context.Context, path string) (outcome, error) {
				return a.check(ctx, path, overrides, strict)
			})
		}),
	}
	takeStudies(cmd, &overrides)
	strictFlag(cmd, &strict)
	return cmd
}

// loadWithoutSteps spares a check the longer record from which a forecast learns its seasons.
func loadWithoutSteps(ctx context.Context, study *specs.Study) ([]*dataset.Data, error) {
	bare := *study
	bare.Analyses = nil
	return dataset.Load(ctx, &bare)
}

func (a *app) check(ctx context.Context, path string, overrides specs.Overrides, strict bool) (outcome, error) {
	bar := a.newProgress(path)
	defer bar.end()
	study, data, err := load(ctx, path, overrides, loadWithoutSteps)
	if err != nil {
		return outcome{}, err
	}
	bar.end()
	rows := 0
	for _, d := range data {
		for _, readings := range d.Readings {
			a.describe(readings, study.Unit)
		}
		a.describe(d, study.Unit)
		rows += d.Account.Read
	}
	if err := analysis.Check(study, data); err != nil {
		return outcome{}, err
	}
	steps := make([]string, len(study.Analyses))
	for i, step := range study.Analyses {
		steps[i] = step.ID
	}
	a.paragraph("Steps: ", strings.Join(steps, ", "))
	a.warnIfQuiet(path, data, study.Unit, strict)
	if faults := falsifyingFaults(data, study.Unit); strict && len(faults) > 0 {
		a.complainOfFaults(path, faults)
		return outcome{code: exitAlert, word: faultyRecords}, nil
	}
	a.say("%s is valid.", path)
	return outcome{word: "valid", detail: fmt.Sprintf("%s, %s", count(rows, "row"), count(len(steps), "step"))}, nil
}
