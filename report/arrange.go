package report

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/specs"
)

// arrange gives the blocks of the PDF, as the layout orders them.
func (r *Report) arrange() []doc.Block {
	var blocks []doc.Block
	for i, p := range r.layout.Parts {
		switch p.Section {
		case "front":
			blocks = append(blocks, r.front)
		case "contents":
			blocks = append(blocks, doc.Contents{Title: r.source.Say("contents.title")})
		case "answers":
			blocks = append(blocks, r.answers()...)
		case "sign-off":
			blocks = append(blocks, r.signOff()...)
		}
		for _, s := range r.sections {
			if r.layout.partOf(s) == i {
				blocks = append(blocks, r.sectionBlocks(s, p)...)
			}
		}
	}
	return blocks
}

func (r *Report) sectionBlocks(s section.Section, p part) []doc.Block {
	var blocks []doc.Block
	tables := 0
	for _, block := range r.withNote(s) {
		if !p.shows(block) {
			continue
		}
		if table, ok := block.(doc.Table); ok {
			if tables++; p.Tables > 0 && tables > p.Tables {
				continue
			}
			block = r.shortened(table, p.Rows)
		}
		blocks = append(blocks, block)
	}
	if len(blocks) == 0 {
		return nil
	}
	return slices.Insert(blocks, 0, doc.Block(doc.Heading{Level: 1, Text: s.Title, Anchor: s.Name}))
}

func (r *Report) shortened(table doc.Table, rows int) doc.Table {
	if rows > 0 && rows < cmp.Or(table.Printed, len(table.Rows)) {
		table.Printed, table.Omitted = rows, r.source.Say("table.cut")
	}
	return table
}

// withNote puts the engineer's note after the section's answer, or else first.
func (r *Report) withNote(s section.Section) []doc.Block {
	note := noteFor(r.source.Results.Study, s.Name)
	if note == "" {
		return s.Blocks
	}
	answer := slices.IndexFunc(s.Blocks, func(block doc.Block) bool {
		p, ok := block.(doc.Paragraph)
		return ok && p.Style == doc.Answer
	})
	return slices.Insert(
		slices.Clone(s.Blocks),
		answer+1,
		doc.Block(doc.Paragraph{Style: doc.Quote, Label: r.source.Say("section.note"), Text: note}),
	)
}

func noteFor(study *specs.Study, name string) string {
	if i := slices.IndexFunc(study.Notes, func(n specs.Note) bool { return n.Name == name }); i >= 0 {
		return strings.TrimSpace(study.Notes[i].Text)
	}
	return ""
}

// halfPage is about as many characters as half a page holds in small type.
const halfPage = 4000

// answers gives the conclusions and notes of the sections that the layout does not print, as far as half a page goes.
func (r *Report) answers() []doc.Block {
	blocks, length := []doc.Block{doc.Heading{Level: 1, Text: r.source.Say("answers.title"), Anchor: "answers"}}, 0
	for _, s := range r.sections {
		answer, note := s.Answer(), noteFor(r.source.Results.Study, s.Name)
		if answer == "" || r.layout.partOf(s) >= 0 {
			continue
		}
		if length += utf8.RuneCountInString(s.Title + answer + note); length > halfPage {
			return append(blocks, doc.Paragraph{Text: r.source.Say("answers.more")})
		}
		// An answer that opens with its own title needs no label.
		p := doc.Paragraph{Label: s.Title + ".", Text: answer, Anchor: s.Name}
		if rest, repeats := strings.CutPrefix(answer, s.Title+" "); repeats {
			p.Label, p.Text = s.Title, rest
		}
		if blocks = append(blocks, p); note != "" {
			blocks = append(blocks, doc.Paragraph{Style: doc.Quote, Label: r.source.Say("section.note"), Text: note})
		}
	}
	if len(blocks) == 1 {
		return nil
	}
	return blocks
}

func (r *Report) signOff() []doc.Block {
	block := doc.SignOff{Title: r.source.Say("sign-off.title"), Prompt: r.source.Say("sign-off.prompt")}
	for _, person := range r.source.Results.Study.SignOff {
		block.People = append(block.People, doc.Signatory(person))
	}
	if len(block.People) == 0 {
		return nil
	}
	return []doc.Block{block}
}
