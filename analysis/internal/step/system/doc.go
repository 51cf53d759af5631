// Package system has the step of that name: the availability of machines that work together.
package system
