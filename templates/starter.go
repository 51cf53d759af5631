package templates

import _ "embed"

var (
	//go:embed starter/study.yaml.tmpl
	starterStudy string
	//go:embed starter/simulated-stoppages.csv
	starterLog string
)

// Starter gives what 'headframe init' writes: the text/template of a commented
// study, and a simulated log for those who have no records at hand.
func Starter() (study, sampleLog string) {
	return starterStudy, starterLog
}
