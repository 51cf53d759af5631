package pdf

import (
	"slices"
	"strings"
)

// footnotes are the notes of one table, lettered in order of appearance.
type footnotes struct {
	texts []string
	index map[string]int
}

// refer registers a cell's notes and returns their letters.
func (f *footnotes) refer(notes []string) string {
	const mostListed = 6
	var numbers []int
	for _, text := range notes {
		if text = noteType.font.Clean(text); text != "" {
			numbers = append(numbers, f.number(text))
		}
	}
	slices.Sort(numbers)
	var letters []string
	for _, n := range slices.Compact(numbers) {
		letters = append(letters, letter(n))
	}
	if len(letters) > mostListed {
		return letters[0] + "…" + letters[len(letters)-1]
	}
	return strings.Join(letters, ",")
}

func (f *footnotes) number(text string) int {
	n, known := f.index[text]
	if !known {
		if f.index == nil {
			f.index = map[string]int{}
		}
		n = len(f.texts)
		f.index[text], f.texts = n, append(f.texts, text)
	}
	return n
}

// letter counts a to z, then aa, ab and so on.
func letter(n int) string {
	if n < 26 {
		return string(rune('a' + n))
	}
	return letter(n/26-1) + letter(n%26)
}

// slabs sets what stands under a table. A note joins the line before it if all of it fits there.
func (f *footnotes) slabs(omitted string) []slab {
	const between = 12
	lines := flow(textWidth, run{noteType, omitted})
	letterType := noteType.bold()
	indent := letterType.font.Width(strings.Repeat("a", len(letter(max(len(f.texts)-1, 0))))) + 4
	x := textWidth
	for n, text := range f.texts {
		width := indent + noteType.font.Width(text)
		if x+width > textWidth {
			lines, x = append(lines, nil), 0
		}
		last := len(lines) - 1
		lines[last] = append(lines[last], placedRun{run{letterType, letter(n)}, x})
		for i, part := range noteType.font.Wrap(text, textWidth-indent) {
			if i > 0 {
				lines = append(lines, nil)
			}
			lines[last+i] = append(lines[last+i], placedRun{run{noteType, part}, x + indent})
		}
		x += width + between
	}
	return setting{style: noteType, gap: itemGap + 1, together: 4}.slabs(lines)
}
