package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"headframe/cmd/headframe/internal/pull"
	"headframe/specs"
)

// puller fills datasets' files from their databases.
type puller struct {
	*app
	overrides specs.Overrides
	timeout   time.Duration
	// written has the job that wrote each file in this batch, by absolute path.
	written map[string]*pull.Job
}

func (a *app) pullCommand() *cobra.Command {
	p := &puller{app: a, written: map[string]*pull.Job{}}
	cmd := &cobra.Command{
		Use:   "pull STUDY...",
		Short: "Fetch the records of studies from their databases",
		Long: `Runs the query of each dataset that has 'database' and 'query', and writes the
dataset's file as CSV, whole or not at all. It changes nothing in the database,
and replaces no file but one that it wrote itself.

The address of 'database: fleet' comes from HEADFRAME_DB_FLEET:
  sqlite:PATH
  postgres://USER:PASSWORD@HOST:PORT/DATABASE
  mysql://USER:PASSWORD@HOST:PORT/DATABASE
  sqlserver://USER:PASSWORD@HOST:PORT?database=DATABASE

In a query, :to is the first moment after the period, and :from is the start of
the look-back: by default three years before that if the study forecasts from a
dated log, and otherwise one.`,
		Example: "  headframe pull haulage.yaml --period last-month",
		Run:     a.action(p.pullAll),
	}
	takeStudies(cmd, &p.overrides)
	cmd.Flags().DurationVar(&p.timeout, "timeout", 10*time.Minute, "give up on a query after `TIME`, such as 90s or 1h")
	cmd.Args = cobra.MatchAll(cmd.Args, func(*cobra.Command, []string) error {
		if p.timeout <= 0 {
			return errors.New("--timeout must be above zero")
		}
		return nil
	})
	return cmd
}

// pullAll passes over studies that have no database, since a folder may hold both sorts.
func (p *puller) pullAll(ctx context.Context, args []string) (exitCode, error) {
	code, err := p.batch(ctx, findStudies(args), p.pullStudy)
	if err == nil && code == exitDone && len(p.written) == 0 {
		return exitFailed, errors.New("nothing was pulled: no dataset has the keys 'database' and 'query'")
	}
	return code, err
}

func (p *puller) pullStudy(ctx context.Context, path string) (outcome, error) {
	study, err := specs.Load(path, p.overrides)
	if err != nil {
		return outcome{}, err
	}
	var jobs []*pull.Job
	var problems []error
	for _, d := range study.Datasets {
		if d.Database != "" {
			job, err := pull.Plan(study, d, os.Getenv)
			jobs, problems = append(jobs, job), append(problems, err)
		}
	}
	if err := errors.Join(problems...); err != nil {
		return outcome{}, err
	}
	if len(jobs) == 0 {
		return outcome{word: "no database"}, nil
	}
	var files []string
	for _, job := range jobs {
		if err := p.run(ctx, job); err != nil {
			return outcome{}, err
		}
		files = append(files, job.Path)
	}
	return outcome{word: "pulled", detail: strings.Join(files, ", ")}, nil
}

func (p *puller) run(ctx context.Context, job *pull.Job) error {
	key, err := filepath.Abs(job.Path)
	if err != nil {
		return err
	}
	if earlier := p.written[key]; earlier != nil {
		if !job.Same(earlier) {
			return fmt.Errorf("%s was just pulled with another query or period; give each its own file", job.Path)
		}
		return nil
	}
	ctx, cancel := context.WithTimeoutCause(ctx, p.timeout,
		fmt.Errorf("it took longer than %s; --timeout allows more", p.timeout))
	defer cancel()
	rows, err := job.Run(ctx)
	if err != nil {
		return err
	}
	p.written[key] = job
	p.say("%s", strings.TrimSpace(fmt.Sprintf("Wrote %s: %s %s", job.Path, count(rows, "row"), job.Span)))
	return nil
}
