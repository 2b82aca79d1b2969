package solution

import (
	"context"
	"math"
	"slices"

	"github.com/cltfem/cltfem/models"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
)

// A Touch is a point at which the slab, or a beam, may lift off a support.
type Touch struct {
	Support int // as the floor counts them
	Panel   int // -1 under a beam
	At      r2.Vec
	Size    float64 // the share of the support's contact that it stands for
	// Force acts upwards on the slab, and Gap is how far that stands above the support.
	Force, Gap Vector
}

// Contacts answers, with the factor that is already there, what gaps at a solution's touches do.
type Contacts interface {
	// Stiffness returns, for each of some touches, the force at every touch under a gap of 1 mm at that one.
	Stiffness(ctx context.Context, touches []int) ([][]float64, error)
	// Open returns the solution with a further state for each set of gaps, given for every touch.
	Open(ctx context.Context, gaps [][]float64) (*Solution, error)
	// Released returns the dynamics of the floor that is free of some touches.
	Released(ctx context.Context, touches []int) (Dynamics, error)
}

// A Loading is a sum of actions that was solved by itself, since the slab may lift off.
type Loading struct {
	Envelope int       // its place among the rule set's, or -1
	Factors  []float64 // on each action
	Weights  []float64 // on each state: the factors, then those on the gaps
}

// Lifted holds the loadings of a floor that may lift off.
type Lifted struct {
	Loadings []Loading
	// Combined is set if every limit state has been looked at. In one without a loading, nothing lifts.
	Combined bool
	Open     []int // the touches that the permanent load opens, if Combined is set
}

// Solved returns the loadings that are combinations. It is empty if they are all sums of the actions.
func (s *Solution) Solved() []Loading {
	if s.Lifted == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(s.Lifted.Loadings), func(l Loading) bool { return l.Envelope < 0 })
}

// States returns the length of a Vector: the floor's actions, then any sets of gaps.
func (s *Solution) States() int { return len(s.Load) }

// Weights returns those on the states for some factors on the actions. Unless that loading was solved by itself,
// every support holds the slab down.
func (s *Solution) Weights(factors []float64) (weights []float64, solved bool) {
	if s.Lifted != nil {
		for _, l := range s.Lifted.Loadings {
			if floats.EqualApprox(l.Factors, factors, 1e-9) {
				return l.Weights, true
			}
		}
	}
	return slices.Concat(factors, make([]float64, s.States()-len(factors))), s.Touches == nil
}

// CaseWeights returns the weights of each load case by itself.
func (s *Solution) CaseWeights() [][]float64 {
	all := make([][]float64, len(s.Floor.Model.Cases))
	for c := range all {
		all[c], _ = s.Weights(s.Floor.CaseWeights(c))
	}
	return all
}

// A Lift says how far the slab stands above a support.
type Lift struct {
	Gap   float64 // the largest
	Share float64 // of the contact that is open
}

// leastGap is the gap, in mm, below which the slab counts as lying on its support.
const leastGap = 1e-3

// Lifts returns those of the supports, as the floor counts them, under some weights.
func (s *Solution) Lifts(weights []float64) map[int]Lift {
	type sums struct{ largest, mean, open, force float64 }
	found := map[int]sums{}
	for _, touch := range s.Touches {
		gap, sum := touch.Gap.Sum(weights), found[touch.Support]
		sum.largest, sum.mean = max(sum.largest, gap), sum.mean+touch.Size*gap
		sum.force += math.Abs(touch.Force.Sum(weights))
		if gap > leastGap {
			sum.open += touch.Size
		}
		found[touch.Support] = sum
	}
	lifts := map[int]Lift{}
	for support, sum := range found {
		switch {
		case sum.largest <= leastGap:
		case s.HangsFree(support, sum.force):
			lifts[support] = Lift{sum.mean, 1}
		default:
			lifts[support] = Lift{sum.largest, min(sum.open, 1)}
		}
	}
	return lifts
}

// HangsFree reports whether a support is a head that carries nothing, by the sum of the forces at its touches.
// It may then tilt any way, which only its mean gap does not feel.
func (s *Solution) HangsFree(support int, force float64) bool {
	if support >= len(s.Floor.Model.Columns) || force >= 1 {
		return false
	}
	b := &s.Floor.Bearings[support]
	return len(b.Seats) == 1 || b.Contact == models.Bedded // under any other, each slab has a gap of its own
}
