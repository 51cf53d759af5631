package compat_test

import (
	"embed"

	"headframe/templates"
)

// The names that package templates exported at 26192f3. Never edit a line of this file to make it compile.

var _ *embed.FS = &templates.Report

var _ func() (string, string) = templates.Starter
