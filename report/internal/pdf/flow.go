package pdf

import "strings"

// run is text in one style.
type run struct {
	style style
	text  string
}

// line is runs side by side, each at its distance from the line's start.
type line []placedRun

type placedRun struct {
	run
	x float64
}

// flow wraps runs, a space apart, as one paragraph.
func flow(width float64, runs ...run) []line {
	var lines []line
	x := width // the first word opens a line
	for _, r := range runs {
		f := r.style.font
		for rest := f.Clean(r.text); rest != ""; {
			if word, _, _ := strings.Cut(rest, " "); len(lines) == 0 || x+f.Width(word) > width {
				lines, x = append(lines, nil), 0
			}
			var text string
			text, rest = f.Cut(rest, width-x)
			lines[len(lines)-1] = append(lines[len(lines)-1], placedRun{run{r.style, text}, x})
			x += f.Width(text + " ")
			if rest != "" {
				x = width + 1
			}
		}
	}
	return lines
}

// clip keeps at most so many lines, and ends them with an ellipsis if any were lost.
func clip(lines []line, most int) []line {
	if len(lines) <= most {
		return lines
	}
	end := &lines[most-1][len(lines[most-1])-1]
	f := end.style.font
	end.text, _ = f.Cut(end.text, f.Width(end.text)-f.Width("…"))
	end.text += "…"
	return lines[:most]
}

func (ln line) draw(s *sheet, x, top float64) {
	for _, r := range ln {
		s.text(r.style, x+r.x, top, r.text)
	}
}

// passage is lines under one another, kept in one piece.
type passage []line

func (p passage) height() float64 {
	total := 0.0
	for _, ln := range p {
		total += ln[0].style.leading
	}
	return total
}

func (p passage) draw(s *sheet, x, top float64) {
	for _, ln := range p {
		ln.draw(s, x, top)
		top += ln[0].style.leading
	}
}
