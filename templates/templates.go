package templates

import "embed"

// Report has wording/LANGUAGE/*.yaml and layouts/NAME.yaml.
//
//go:embed wording layouts
var Report embed.FS
