// Package system has the section of the step of that name.
package system
