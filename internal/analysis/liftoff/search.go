package liftoff

import (
	"context"
	"math"
	"math/rand/v2"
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

// lift returns how far a trial lifts a support, as the results give it, and the touch with the largest gap or -1.
func (s *Search) lift(t *trial, support int) (gap float64, widest int) {
	var mean, force float64
	touches := s.solver.held.Touches
	widest = -1
	for i, touch := range t.open {
		if touches[touch].Support != support {
			continue
		}
		if mean += touches[touch].Size * t.gaps[i]; t.gaps[i] > gap {
			widest, gap = touch, t.gaps[i]
		}
	}
	for touch := range t.forces {
		if touches[touch].Support == support {
			force += math.Abs(t.forces[touch])
		}
	}
	if s.solver.held.HangsFree(support, force) {
		return mean, -1
	}
	return gap, widest
}

// neighbours returns the switches that change the forces at a trial's open touches, the strongest first.
func (s *Search) neighbours(r *Range, t *trial) choice {
	changes := make([]float64, len(r.Switches))
	for i := range changes {
		for k, touch := range t.open {
			changes[i] += t.gaps[k] * math.Abs(r.rise(i, s.solver.held.Touches[touch].Force))
		}
	}
	switches := above(changes, gain*floats.Sum(changes))
	return choice{switches, len(switches)}
}

// starts is the number of trials from which a search climbs.
const starts = 3

// anchor finds the anchors of a range.
func (s *Search) anchor(ctx context.Context, r *Range) {
	held, n := s.solver.held, len(r.Switches)
	r.known = map[string]*trial{}
	r.anchors = []*trial{s.try(ctx, r, slices.Repeat(pattern{1}, n)), s.try(ctx, r, make(pattern, n))}
	pulls := r.Pulls(held)
	if pulls == nil {
		return
	}
	for _, i := range pulls {
		s.try(ctx, r, r.towards(held.Touches[i].Force, -1))
	}
	// Supports that let go together make patterns severe that are mild on the floor that is held down.
	// Few touches afford a larger sample, which may be all patterns.
	random, drawn := rand.New(rand.NewPCG(1, 1)), min(max(1<<14/len(held.Touches), 128), 1024)
	for k := range min(drawn, 1<<min(n, 20)) {
		if drawn < 1<<min(n, 20) {
			s.try(ctx, r, randomPattern(random, n))
		} else {
			s.try(ctx, r, nth(k, n))
		}
	}
	around := s.flipAround(ctx, r, random)
	for support, given := range held.Floor.Supports() {
		if !given.LiftOff {
			continue
		}
		if best := s.farthest(ctx, r, around, support); best != nil && !slices.Contains(r.anchors, best) {
			r.anchors = append(r.anchors, best)
		}
	}
}

// farthest returns the trial that lifts a support farthest, or nil if none lifts it.
func (s *Search) farthest(ctx context.Context, r *Range, around flips, support int) *trial {
	lift := func(t *trial) float64 {
		gap, _ := s.lift(t, support)
		return gap
	}
	from := highest(r.trials(), 2*starts, lift)
	size := lift(from[0])
	if size == 0 {
		return nil
	}
	var rims []int // the touches that are widest in some trial
	for _, t := range slices.Concat(from, around.trials) {
		if _, touch := s.lift(t, support); !slices.Contains(rims, touch) {
			rims = append(rims, touch)
		}
	}
	if !slices.Contains(rims, -1) && s.solver.core != nil {
		// It always lifts. The gap at one touch is then nearly a sum over the switches, and the flips show its terms.
		for _, touch := range rims {
			gap := func(t *trial) float64 { return t.gapAt(touch) }
			guess, doubts := around.judge(around.values(gap), gain*size)
			from = append(from, s.climb(ctx, r, s.try(ctx, r, guess), doubted(doubts, size).always, gap, gain*size))
		}
		return highest(from, 1, lift)[0]
	}
	for i, t := range from {
		from[i] = s.climb(ctx, r, t, func(t *trial) choice { return s.neighbours(r, t) }, lift, gain*max(size, 1))
	}
	return highest(from, 1, lift)[0]
}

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

// flipAround tries each switch alone, in the extremes and in some random patterns.
func (s *Search) flipAround(ctx context.Context, r *Range, random *rand.Rand) flips {
	const drawn = 4
	n := len(r.Switches)
	centres := []pattern{slices.Repeat(pattern{1}, n), make(pattern, n)}
	for range drawn {
		centres = append(centres, randomPattern(random, n))
	}
	var trials []*trial
	for _, p := range centres {
		trials = append(trials, s.try(ctx, r, p))
		for i := range n {
			trials = append(trials, s.try(ctx, r, p.flipped(i)))
		}
	}
	return findFlips(trials, n)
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
