// Package describe has the sections of summary and causes.
package describe
