package liftoff

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
)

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
