package main

import (
	"os"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// The steps of a study fill the bar between these marks, in per cent. Reading comes before, and writing after.
const (
	stepsBegin = 10
	stepsEnd   = 90
)

// progress shows how far a study has got, on a terminal. Anywhere else it is silent.
type progress struct {
	study string
	bar   *progressbar.ProgressBar
}

func (c *console) newProgress(study string) *progress {
	p := &progress{study: shorten(printable(stem(study)), 24)}
	if file, ok := c.stderr.(*os.File); ok && !c.quiet && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd())) {
		p.bar = progressbar.NewOptions(100,
			progressbar.OptionSetWriter(file),
			progressbar.OptionSetWidth(20),
			progressbar.OptionShowDescriptionAtLineEnd(),
			progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetElapsedTime(false))
	}
	p.show("reading", 0)
	return p
}

// step follows an analysis. When all its steps are done, the report is being written.
func (p *progress) step(id string, done, total int) {
	if done >= total {
		p.show("writing", stepsEnd)
		return
	}
	p.show(id, stepsBegin+(stepsEnd-stepsBegin)*done/total)
}

func (p *progress) show(stage string, percent int) {
	if p.bar != nil {
		p.bar.Describe(p.study + ": " + shorten(printable(stage), 20))
		_ = p.bar.Set(percent) // A bar that cannot be drawn is no reason to stop.
	}
}

// end leaves the line empty for whatever is printed next.
func (p *progress) end() {
	if p.bar != nil {
		_ = p.bar.Clear()
		p.bar = nil
	}
}
