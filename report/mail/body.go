package mail

import (
	_ "embed"
	htmltemplate "html/template"
	texttemplate "text/template"
)

// Both bodies lay out a report.Summary. They hold no words of their own, so they serve every language.
var (
	//go:embed body.txt
	textSource string
	//go:embed body.html
	htmlSource string

	textBody = texttemplate.Must(texttemplate.New("text").Funcs(texttemplate.FuncMap{"line": oneLine}).Parse(textSource))
	htmlBody = htmltemplate.Must(htmltemplate.New("html").Parse(htmlSource))
)
