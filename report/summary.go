package report

import "cmp"

// Summary is page one as text, in the study's language.
type Summary struct {
	Title string
	// Lines give the mine, the period and the author.
	Lines []string
	// Stamp says that the data are simulated, if they are.
	Stamp     string
	Headlines []Headline
	Findings  []Finding
	Remarks   []string
	// Subject is for a mail, and Attached is the sentence that points to its PDF.
	Subject, Attached string
	Language          string
}

// Headline is one of page one's large figures.
type Headline struct {
	Label, Value, Detail string
}

// Finding is something that a manager should know, and what to do about it.
type Finding struct {
	Status, Lead, Text, Action string
}

// Summary gives page one as text.
func (r *Report) Summary() Summary {
	study := r.source.Results.Study
	s := Summary{
		Title:    study.Title,
		Lines:    r.front.Lines,
		Stamp:    r.stamp(),
		Findings: r.Findings(),
		Remarks:  r.front.Remarks,
		Subject: cmp.Or(
			study.Mail.Subject,
			r.titleAndPeriod(),
		),
		Attached: r.source.Say("mail.attached"),
		Language: study.Language,
	}
	for _, h := range r.front.Headlines {
		s.Headlines = append(s.Headlines, Headline(h))
	}
	return s
}

// Findings gives page one's findings, worst first.
func (r *Report) Findings() []Finding {
	var findings []Finding
	for _, f := range r.front.Findings {
		findings = append(findings, Finding{Status: f.Status, Lead: f.Lead, Text: f.Text, Action: f.Action})
	}
	return findings
}
