// Package describe has the steps that total the records without assuming anything: summary and causes.
package describe
