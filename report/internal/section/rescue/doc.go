// Package rescue has the section of rescue-units.
package rescue
