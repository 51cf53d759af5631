// Package templates holds the data that is built into the program: the
// report's wording in each language, its layouts, and starter studies.
package templates

import "embed"

// Report has wording/LANGUAGE/*.yaml and layouts/NAME.yaml.
//
//go:embed wording layouts
var Report embed.FS
