package compat_test

import "testing"

// fields compiles only if every field has exactly the type T.
func fields[T any](...*T) {}

// method compiles only if the method has exactly the signature T.
func method[T any](T) {}

// constant compiles only if both values have one type, and fails if they differ.
func constant[T comparable](t *testing.T, now, released T) {
	t.Helper()
	if now != released {
		t.Errorf("a constant of type %T was released as %v, and is now %v", now, released, now)
	}
}
