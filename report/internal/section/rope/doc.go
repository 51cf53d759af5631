// Package rope has the sections of wear-trend and rope-survival.
//
// Paper E is J. M. Czaplicki, "Pewne uwagi o aproksymacji stochastycznej krzywych narastania liczby pęknięć
// drutów lin nośnych wyciągów szybowych".
package rope
