// Package study asks questions of a model: which design is best (Minimise), which
// designs are worth choosing between (Pareto), how sure a result is (Sample and
// Summarise) and what a fleet says about a regression.
//
// It knows nothing of ships. A model is a function from a batch of points to their
// results, and is called from the caller's goroutine only. Everything random is
// seeded, so a result never depends on the number of cores.
package study
