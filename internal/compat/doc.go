// Package compat holds the tests that keep released programs and files working.
//
// The api_*_test.go files use every name that a release exported, with its type, so that removing or
// changing one stops the tests from compiling. The folders of testdata hold studies, and the results
// files that a release wrote for them. Both only ever grow: nothing in them is regenerated.
package compat
