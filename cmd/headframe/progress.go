package main

import (
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progress shows the current stage of a study on a terminal. Anywhere else it is silent.
type progress struct {
	terminal io.Writer
	study    string

	mu    sync.Mutex
	stage string
	bar   *progressbar.ProgressBar
}

func (c *console) newProgress(study string) *progress {
	p := &progress{study: shorten(printable(stem(study)), 24)}
	if file, ok := c.stderr.(*os.File); ok && !c.quiet && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd())) {
		p.terminal = file
	}
	return p
}

// begin shows a stage whose length is not known.
func (p *progress) begin(stage string) {
	p.update(stage, 0, 1)
}

// update may be called from several goroutines.
func (p *progress) update(stage string, done, total int) {
	if p.terminal == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	total = max(total, 1)
	if p.bar == nil || stage != p.stage || total != p.bar.GetMax() {
		p.erase()
		p.stage, p.bar = stage, progressbar.NewOptions(total,
			progressbar.OptionSetWriter(p.terminal),
			progressbar.OptionSetDescription(p.study+": "+shorten(printable(stage), 20)),
			progressbar.OptionSetWidth(20),
			progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetElapsedTime(false),
			progressbar.OptionSetRenderBlankState(true),
			progressbar.OptionThrottle(100*time.Millisecond),
			progressbar.OptionClearOnFinish())
	}
	_ = p.bar.Set(done) // A bar that cannot be drawn is no reason to stop.
}

// end leaves the line empty for whatever is printed next.
func (p *progress) end() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.erase()
}

func (p *progress) erase() {
	if p.bar != nil {
		_ = p.bar.Clear()
		p.bar = nil
	}
}
