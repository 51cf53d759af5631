package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"headframe/specs"
)

// outcome is what became of one study.
type outcome struct {
	code exitCode
	// word and detail fill the study's row in the table of outcomes.
	word, detail string
}

// batch does the work for each study in turn, whatever became of those before, and gives the gravest exit code.
func (a *app) batch(ctx context.Context, entries []entry, work func(ctx context.Context, path string) (outcome, error)) (exitCode, error) {
	rows := [][]string{{"Study", "Outcome", "Detail"}}
	tally := map[exitCode]int{}
	for _, e := range entries {
		var o outcome
		err := e.err
		if err == nil {
			err = guard(func() (err error) {
				o, err = work(ctx, e.path)
				return err
			})
		}
		if ctx.Err() != nil {
			return exitInterrupted, ctx.Err()
		}
		if err != nil {
			a.complain(withStudy(e.path, err))
			o = outcome{exitFailed, "failed", gist(e.path, err)}
		}
		if len(entries) > 1 {
			a.say("")
		}
		tally[o.code]++
		rows = append(rows, []string{e.path, o.word, o.detail})
	}
	if len(entries) > 1 {
		a.table("", rows)
		a.say("%s", tallyLine(tally, len(entries)))
	}
	for _, code := range []exitCode{exitFailed, exitAlert} {
		if tally[code] > 0 {
			return code, nil
		}
	}
	return exitDone, nil
}

func tallyLine(tally map[exitCode]int, studies int) string {
	line := fmt.Sprintf("%d studies: %d done", studies, tally[exitDone])
	if tally[exitAlert] > 0 {
		line += fmt.Sprintf(", %d written with an alert", tally[exitAlert])
	}
	return line + fmt.Sprintf(", %d failed", tally[exitFailed])
}

// withStudy makes sure that an error without a place of its own names the study.
func withStudy(path string, err error) error {
	if _, placed := firstProblem(err); placed || strings.HasPrefix(err.Error(), path+": ") {
		return err
	}
	return fmt.Errorf("%s: %w", path, err)
}

func firstProblem(err error) (specs.Problem, bool) {
	if problems, ok := errors.AsType[specs.Problems](err); ok && len(problems) > 0 {
		return problems[0], true
	}
	return errors.AsType[specs.Problem](err)
}

// gist shortens an error to fit a table.
func gist(path string, err error) string {
	const most = 70
	text, _, _ := strings.Cut(strings.TrimPrefix(err.Error(), path+": "), "\n")
	if problem, ok := firstProblem(err); ok {
		text = problem.Message
	}
	return shorten(text, most)
}

func shorten(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}
