package liftoff

import (
	"math/rand/v2"
	"slices"

	"github.com/cltfem/cltfem/internal/analysis/solution"
)

// A Range holds the patterns of one envelope: each action takes its low or its high factor.
type Range struct {
	Low, High []float64
	// Switches holds the actions that change together, for all whose factors differ.
	Switches [][]int
	Name     func(factors []float64) string // for errors

	known   map[string]*trial
	anchors []*trial // the extremes, and the patterns that lift each support farthest
	flips   flips    // among those that were known when the basis was made
}

// A pattern says for each switch whether it is high (1) or low (0).
type pattern []byte

func (p pattern) flipped(s int) pattern {
	p = slices.Clone(p)
	p[s] ^= 1
	return p
}

// taking returns the pattern with some switches as they are in another.
func (p pattern) taking(switches []int, other pattern) pattern {
	p = slices.Clone(p)
	for _, s := range switches {
		p[s] = other[s]
	}
	return p
}

func randomPattern(random *rand.Rand, switches int) pattern {
	p := make(pattern, switches)
	for s := range p {
		p[s] = byte(random.IntN(2))
	}
	return p
}

func (r *Range) factors(p pattern) []float64 {
	factors := slices.Clone(r.Low)
	for s, actions := range r.Switches {
		for _, a := range actions {
			if p[s] == 1 {
				factors[a] = r.High[a]
			}
		}
	}
	return factors
}

// rise returns what a switch adds to an effect on the floor that is held down.
func (r *Range) rise(s int, effect solution.Vector) (sum float64) {
	for _, a := range r.Switches[s] {
		sum += (r.High[a] - r.Low[a]) * effect[a]
	}
	return sum
}

// towards returns the pattern that gives most of sign × effect on the floor that is held down.
func (r *Range) towards(effect solution.Vector, sign float64) pattern {
	p := make(pattern, len(r.Switches))
	for s := range p {
		if sign*r.rise(s, effect) > 0 {
			p[s] = 1
		}
	}
	return p
}

// nth returns a pattern of the Gray code, in which neighbours differ in one switch. The first is all high.
func nth(i, switches int) pattern {
	p := make(pattern, switches)
	for s := range p {
		p[s] = byte(^(i ^ i>>1) >> s & 1)
	}
	return p
}

// Every returns the factors of all patterns, so that each is a good start for the next.
func (r *Range) Every() (all [][]float64) {
	for i := range 1 << len(r.Switches) {
		all = append(all, r.factors(nth(i, len(r.Switches))))
	}
	return all
}

// Pulls returns, for each support that pulls in any pattern, its touch that pulls hardest.
func (r *Range) Pulls(held *solution.Solution) (touches []int) {
	hardest, pull := map[int]int{}, map[int]float64{}
	for i, touch := range held.Touches {
		force := -touch.Force.Sum(r.factors(r.towards(touch.Force, -1)))
		if force > max(pull[touch.Support], Tolerance(held, r.Low)) {
			hardest[touch.Support], pull[touch.Support] = i, force
		}
	}
	for _, touch := range hardest {
		touches = append(touches, touch)
	}
	slices.Sort(touches)
	return touches
}
