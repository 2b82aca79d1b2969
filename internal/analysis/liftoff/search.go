package liftoff

import (
	"context"
	"math"
	"slices"

	"github.com/cltfem/cltfem/internal/analysis/solution"
	"gonum.org/v1/gonum/floats"
)

// A trial is a pattern whose contact has been solved.
type trial struct {
	pattern pattern
	factors []float64
	contact           // until the weights are known
	weights []float64 // on the states of the search's solution, once they were needed
}

// A Search finds the patterns that govern a floor that lifts off, where they are too many to solve them all.
//
// The contact of each pattern that it tries is solved exactly. An effect of its gaps is read from a rough basis,
// which [Search.Explore] draws from the patterns that lift most, and from their neighbours.
type Search struct {
	solver *Solver
	rough  roughBasis
	err    error
}

// NewSearch returns a search that shares the solver's stiffness between the touches.
func (s *Solver) NewSearch() *Search { return &Search{solver: s, rough: roughBasis{Solver: s}} }

// Err returns the first error, such as that of a pattern that tips the floor over. Later answers mean nothing.
func (s *Search) Err() error { return s.err }

func (s *Search) try(ctx context.Context, r *Range, p pattern) *trial {
	if t := r.known[string(p)]; t != nil {
		return t
	}
	t := &trial{pattern: p, factors: r.factors(p)}
	if s.err == nil {
		t.contact, s.err = s.solver.contact(ctx, func() string { return r.Name(t.factors) }, t.factors)
	}
	r.known[string(p)] = t
	return t
}

// starts is the number of trials from which a search climbs.
const starts = 3

// trials returns those that are known, in an order that does not change.
func (r *Range) trials() (all []*trial) {
	for _, t := range r.known {
		all = append(all, t)
	}
	slices.SortFunc(all, func(a, b *trial) int { return slices.Compare(a.pattern, b.pattern) })
	return all
}

// Explore finds the patterns that lift most. It returns a solution whose states give the effects of any pattern
// nearly, and whose loadings are those patterns. Their envelopes are the places of the ranges, which may be nil.
func (s *Search) Explore(ctx context.Context, ranges []*Range) (*solution.Solution, error) {
	s.solver.condense()
	for _, r := range ranges {
		if r != nil {
			s.anchor(ctx, r)
			r.flips = findFlips(r.trials(), len(r.Switches))
			s.rough.cover(slices.Concat(r.anchors, r.flips.trials))
		}
	}
	var loadings []solution.Loading
	for e, r := range ranges {
		if r == nil {
			continue
		}
		for _, t := range r.anchors {
			loadings = append(loadings, solution.Loading{Envelope: e, Factors: t.factors, Weights: s.weights(t)})
		}
	}
	if s.err != nil {
		return nil, s.err
	}
	return s.solver.opened(ctx, s.rough.gaps, loadings)
}

func (s *Search) weights(t *trial) []float64 {
	if t.weights == nil {
		t.weights, t.contact = slices.Concat(t.factors, s.rough.coordinates(t)), contact{}
	}
	return t.weights
}

// Severest returns the pattern with most of sign × effect, which is one of the solution that Explore returned.
// It climbs from the pattern that the flips suggest. Where they leave grave doubt, it also starts from the one that
// governs if the slab is held down, and from the severest of the sample.
// If matters says no to the most that it could reach, it keeps to its first guess.
func (s *Search) Severest(
	ctx context.Context, r *Range, effect solution.Vector, sign float64, matters func(value float64) bool,
) (solution.Loading, float64) {
	value := func(t *trial) float64 { return sign * effect.Sum(s.weights(t)) }
	plain, values := r.towards(effect, sign), r.flips.values(value)
	best := r.flips.trials[floats.MaxIdx(values)]
	size := math.Abs(value(best))
	guess, doubts := r.flips.judge(values, gain*size)
	for i := range doubts {
		switch rise := math.Abs(r.rise(i, effect)); {
		case r.flips.pairs[i] == nil:
			guess[i] = plain[i]
		case guess[i] != plain[i]:
			doubts[i] = max(doubts[i], rise)
		}
	}
	best = highest([]*trial{best, s.try(ctx, r, guess)}, 1, value)[0]
	most := value(best)
	for _, doubt := range doubts {
		most += max(doubt, 0)
	}
	if !matters(most) {
		return solution.Loading{Factors: best.factors, Weights: best.weights}, value(best)
	}
	c, from := doubted(doubts, size), []pattern{guess}
	if some := c.switches[:c.grave]; len(some) > 0 {
		from = append(r.flips.starts(values, guess, some), guess, guess.taking(some, plain))
	}
	for _, p := range from {
		t := s.climb(ctx, r, s.try(ctx, r, p), c.always, value, gain*size)
		best = highest([]*trial{best, t}, 1, value)[0]
	}
	return solution.Loading{Factors: best.factors, Weights: best.weights}, value(best)
}
