package pdf

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"headframe/report/internal/doc"
)

// order deals slabs that are named by single letters, and spells out the pages.
func order(names string, slabs ...slab) string {
	for i := range slabs {
		slabs[i].opens, slabs[i].target = true, &target{text: names[i : i+1]}
	}
	var pages []string
	for _, p := range paginate(slabs) {
		page := ""
		for _, s := range p.slabs {
			page += s.target.text
		}
		pages = append(pages, page)
	}
	return strings.Join(pages, "|")
}

func TestPageBreaks(t *testing.T) {
	text := func(share float64) slab { return slab{height: share * textHeight} }
	figure := slab{height: 0.4 * textHeight, shrink: 0.08 * textHeight, role: floating}
	heading := slab{height: 20, keep: true, role: barrier}
	table := func(share float64) []slab {
		head, row := text(share/2), text(share/2)
		head.span, row.header = 2, &slab{target: &target{text: "+"}}
		return []slab{head, row}
	}
	section := slab{height: 20, keep: true, role: barrier, span: 3}
	for name, c := range map[string]struct {
		names, want string
		slabs       []slab
	}{
		"a heading goes with its text":                {"aHb", "a|Hb", []slab{text(0.9), heading, text(0.1)}},
		"a short last page is drawn in":               {"ab", "ab", []slab{text(0.9), {height: 0.1*textHeight - 16, above: 20}}},
		"a figure shrinks to fit":                     {"aF", "aF", []slab{text(0.65), figure}},
		"text overtakes a figure":                     {"aFbc", "ab|Fc", []slab{text(0.7), figure, text(0.2), text(0.2)}},
		"text stands in for a figure under a heading": {"aHFb", "aHb|F", []slab{text(0.7), heading, figure, text(0.1)}},
		"figures keep their order":                    {"aFGb", "ab|FG", []slab{text(0.7), figure, figure, text(0.2)}},
		"a figure stays in its section":               {"aFHb", "a|FHb", []slab{text(0.7), figure, heading, text(0.1)}},
		"what no page holds whole is cut":             {"abc", "ab|c", []slab{{height: 300, keep: true}, {height: 300, keep: true}, {height: 300}}},
		"a short table moves whole":                   {"aTtb", "a|Ttb", slices.Concat([]slab{text(0.82)}, table(0.3), []slab{text(0.3)})},
		"text fills the gap that a table leaves":      {"aTtbc", "ab|Ttc", slices.Concat([]slab{text(0.7)}, table(0.36), []slab{text(0.15), text(0.3)})},
		"a table is split to avoid a large blank":     {"aTtHb", "aT|+tHb", slices.Concat([]slab{text(0.7)}, table(0.36), []slab{heading, text(0.3)})},
		"a section does not open at the very foot":    {"aHbc", "a|Hbc", []slab{text(0.9), section, text(0.04), text(0.4)}},
		"a sparse last page takes a section over":     {"aHbc", "a|Hbc", []slab{text(0.7), heading, text(0.25), text(0.15)}},
		"page one has nothing else upon it":           {"Pa", "P|a", []slab{{height: textHeight, role: wholePage}, text(0.1)}},
	} {
		if got := order(c.names, c.slabs...); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestShuffledAuditsFillTheirPages(t *testing.T) {
	const seeds = 40
	blocks := sampleAudit(1).Blocks[2:]
	blank, count := 0.0, 0
	for seed := range uint64(seeds) {
		r := rand.New(rand.NewPCG(seed, 0))
		l, err := layOut(document(slices.DeleteFunc(slices.Clone(blocks), func(doc.Block) bool { return r.IntN(5) == 0 })...))
		if err != nil {
			t.Fatal(err)
		}
		for n, p := range l.pages[:len(l.pages)-1] {
			last := p.slabs[len(p.slabs)-1]
			left := (pageBottom - p.tops[len(p.tops)-1] - last.height) / textHeight
			if left < -1e-9 || left > 0.45 || last.keep {
				t.Errorf("seed %d, page %d: %.0f%% is blank; ends in a heading or a first line: %v", seed, n+1, 100*left, last.keep)
			}
			blank, count = blank+left, count+1
		}
	}
	if mean := blank / float64(count); mean > 0.08 {
		t.Errorf("on average %.0f%% of a page is blank", 100*mean)
	}
}
