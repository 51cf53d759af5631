// Package appendix has the section on methods, sources and provenance.
package appendix
