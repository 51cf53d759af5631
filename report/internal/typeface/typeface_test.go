package typeface

import (
	"io/fs"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode"

	"codeberg.org/go-pdf/fpdf"
	"go.yaml.in/yaml/v3"
	"pgregory.net/rapid"

	"headframe/templates"
)

func TestClean(t *testing.T) {
	for text, want := range map[string]string{
		"Zażółć gęślą jaźń: λ ≤ χ² ✓ ⚠": "Zażółć gęślą jaźń: λ ≤ χ² ✓ ⚠",
		" a \t\r\n b\u2028c ":           "a b c",
		"3\u00a0021\u202fh":             "3\u00a0021\u202fh",
		"S\u0301la\u0328sk":             "Śląsk",
		"a\x00\x1b\u200b\u202e\ufe0fb":  "ab",
		"a\xffb 😀 鉱":                    "a\ufffdb \ufffd 鉱",
		"a  b":                          "a b",
		"a b ":                          "a b",
		" a":                            "a",
		"a\x7fb":                        "ab",
	} {
		if got := Regular(9).Clean(text); got != want {
			t.Errorf("Clean(%q) = %q, want %q", text, got, want)
		}
	}
}

// fpdf reads the font with a parser of its own, and its widths are the ones that a viewer uses.
func TestEveryCharacterIsAsWideAsFpdfPrintsIt(t *testing.T) {
	for _, f := range []Font{Regular(10), Bold(10)} {
		file := fpdf.New("P", "pt", "A4", "")
		file.AddUTF8FontFromBytes("font", "", f.File())
		file.SetFont("font", "", f.Size)
		for r := range rune(lastRune + 1) {
			text := f.Clean(string(r))
			if strings.ContainsFunc(text, func(r rune) bool { return !Has(r) }) {
				continue
			}
			if got, want := f.Width(text), file.GetStringWidth(text); math.Abs(got-want) > 0.021 {
				t.Fatalf("%U is %g wide, and %g in fpdf", r, got, want)
			}
		}
	}
}

func TestWrap(t *testing.T) {
	f := Regular(10)
	for _, c := range []struct {
		text, widthOf string
		want          []string
	}{
		{"", "x", nil},
		{"conveyor PT-3 fails", "conveyor PT-", []string{"conveyor", "PT-3 fails"}},
		{"lost 412\u00a0h", "lost 412", []string{"lost", "412\u00a0h"}},
		{"postój w maju", "postój w m", []string{"postój", "w maju"}},
		{"main_haulage_level", "main_haulage_le", []string{"main_haulage_", "level"}},
		{"00000", "00", []string{"00", "00", "0"}},
		{"ab", "", []string{"a", "b"}},
	} {
		if got := f.Wrap(c.text, f.Width(c.widthOf)); !slices.Equal(got, c.want) {
			t.Errorf("Wrap(%q) = %q, want %q", c.text, got, c.want)
		}
	}
}

func TestShortenKeepsBothEnds(t *testing.T) {
	got := Regular(10).Shorten("Main haulage belt conveyor number 17", 90)
	if !strings.HasPrefix(got, "Main") || !strings.HasSuffix(got, "17") || !strings.Contains(got, "…") {
		t.Errorf("got %q", got)
	}
}

func TestWrappingFitsAndLosesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := Font{Size: 9, Bold: rapid.Bool().Draw(t, "bold")}
		text := strings.Join(rapid.SliceOf(rapid.String()).Draw(t, "words"), " ")
		width := rapid.Float64Range(30, 300).Draw(t, "width")
		lines, two := f.Wrap(text, width), f.WrapAtMost(text, width, 2)
		if widest := f.Widest(slices.Concat(lines, two)); widest > width+0.001 || len(two) > 2 {
			t.Fatalf("%q and %q in a width of %g", lines, two, width)
		}
		if got, want := strings.Join(lines, ""), f.Clean(text); strings.ReplaceAll(got, " ", "") != strings.ReplaceAll(
			want,
			" ",
			"",
		) {
			t.Fatalf("%q became %q", want, lines)
		}
	})
}

func TestTheFontHasEveryCharacterOfTheWording(t *testing.T) {
	files, err := fs.Glob(templates.Report, "wording/*/*.yaml")
	if err != nil || len(files) == 0 {
		t.Fatalf("found %d files of wording: %v", len(files), err)
	}
	lacking := func(r rune) bool { return r == unicode.ReplacementChar || !Has(r) }
	for _, file := range files {
		content, _ := templates.Report.ReadFile(file) // Glob has just found it.
		var phrases map[string]yaml.Node
		if err := yaml.Unmarshal(content, &phrases); err != nil {
			t.Fatal(err)
		}
		for key, phrase := range phrases {
			text := phrase.Value
			for _, form := range phrase.Content {
				text += form.Value
			}
			if printed := (Font{Size: 10}).Clean(text); strings.ContainsFunc(printed, lacking) {
				t.Errorf("%s: %s prints as %s", file, key, printed)
			}
		}
	}
}
