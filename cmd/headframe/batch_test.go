package main

import (
	"context"
	"errors"
	"strings"
	"testing"

	"headframe/analysis"
)

func TestBatchOutlivesAPanic(t *testing.T) {
	var stdout, stderr strings.Builder
	a := &app{console: &console{stdout: &stdout, stderr: &stderr}}
	code, err := a.batch(t.Context(), []entry{{path: "a.yaml"}, {path: "b.yaml"}}, func(_ context.Context, path string) (outcome, error) {
		if path == "a.yaml" {
			panic("out of range")
		}
		return outcome{code: exitAlert, word: "step failed"}, nil
	})
	if code != exitFailed || err != nil || !strings.Contains(stderr.String(), "a.yaml: internal error") ||
		!strings.Contains(stdout.String(), "0 done, 1 written with an alert, 1 failed") {
		t.Errorf("got %d, %v and\n%s%s", code, err, &stdout, &stderr)
	}
}

func TestInterruptEndsABatch(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	started := 0
	_, err := new(app).batch(ctx, []entry{{path: "a.yaml"}, {path: "b.yaml"}}, func(context.Context, string) (outcome, error) {
		started++
		cancel()
		return outcome{}, nil
	})
	if !errors.Is(err, context.Canceled) || started != 1 {
		t.Errorf("got %v after %d studies, want cancellation after 1", err, started)
	}
}

// No valid study is known to break a step, so the result is made here.
func TestFailedStepIsAnAlert(t *testing.T) {
	var stderr strings.Builder
	r := &runner{app: &app{console: &console{stderr: &stderr, quiet: true}}}
	results := &analysis.Results{Steps: []analysis.Step{{Results: []analysis.Result{{Status: analysis.Failed}}}}}
	if o := r.judge("a.yaml", &audit{results: results}); o.code != exitAlert || !strings.Contains(stderr.String(), "a step failed") {
		t.Errorf("got %+v and %q", o, &stderr)
	}
}
