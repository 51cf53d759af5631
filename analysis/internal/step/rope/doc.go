// Package rope has the steps on hoist ropes: wear-trend and rope-survival.
package rope
