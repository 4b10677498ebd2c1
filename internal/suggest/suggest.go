// Package suggest finds the name that a mistyped one was meant to be.
package suggest

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the candidate closest to name, or "" when none is close.
// A candidate that only adds a suffix, as mcr_kw does to mcr, is closer than any slip.
func Nearest(name string, candidates []string) string {
	name = strings.ToLower(name)
	best, bestDistance := "", float64(2+len(name)/5)
	for _, candidate := range candidates {
		lower := strings.ToLower(candidate)
		distance := float64(levenshtein.ComputeDistance(name, lower))
		if len(name) > 1 && strings.HasPrefix(lower, name+"_") {
			distance = 0.5
		}
		if distance < bestDistance && distance < float64(len(name)) {
			best, bestDistance = candidate, distance
		}
	}
	return best
}

// DidYouMean returns `; did you mean "x"?` for the nearest candidate, or "".
func DidYouMean(name string, candidates []string) string {
	if nearest := Nearest(name, candidates); nearest != "" {
		return fmt.Sprintf("; did you mean %q?", nearest)
	}
	return ""
}
