// Package templates holds the data that is built into the program.
//
// [Report] has the wording of the report in each language, under wording/LANGUAGE, and the built-in
// layouts, under layouts. A wording file maps a key such as summary.title to a phrase, with its parameters
// in brackets after the key. The starter files are what 'headframe init' writes.
package templates
