// Package renewal has the steps renewal and alternating-renewal: the failures and the down time to expect
// of a steady machine.
package renewal
