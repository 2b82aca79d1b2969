package effects

import (
	"slices"
	"sync"

	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/numeric/dense"
)

// solved holds combinations that do not follow from each other.
type solved struct {
	loadings []Loading
	blocks   []block
	values   sync.Pool // of *[]float64, with room for every loading
}

// A block holds the weights of some loadings by state, then loading. It ends with the last state that they use,
// which leaves out nearly half, since each loading brought at most one new state.
type block struct {
	loadings int
	weights  []float64
}

// Solved returns the effects of some loadings, each with its own weights on the
// solution's states. It returns nil if there is none.
func Solved(loadings []Loading) Effects {
	if len(loadings) == 0 {
		return nil
	}
	s := &solved{loadings: loadings}
	s.values.New = func() any { return new(make([]float64, len(loadings))) }
	for some := range slices.Chunk(loadings, 24) {
		b, used := block{loadings: len(some)}, 0
		for state := range some[0].Weights {
			for _, l := range some {
				if b.weights = append(b.weights, l.Weights[state]); l.Weights[state] != 0 {
					used = state + 1
				}
			}
		}
		b.weights = b.weights[:used*len(some)]
		s.blocks = append(s.blocks, b)
	}
	return s
}

func (s *solved) Each() (each []Effects) {
	var envelopes []*Envelope
	for _, l := range s.loadings {
		if !slices.Contains(envelopes, l.Envelope) {
			envelopes = append(envelopes, l.Envelope)
			foreign := func(other Loading) bool { return other.Envelope != l.Envelope }
			each = append(each, Solved(slices.DeleteFunc(slices.Clone(s.loadings), foreign)))
		}
	}
	return each
}

func (s *solved) Severest(effect solution.Vector, sense Sense) (worst Outcome) {
	room := s.values.Get().(*[]float64)
	defer s.values.Put(room)
	values, n := *room, len(s.loadings)
	if effect == nil {
		clear(values)
	} else {
		rest := values
		for _, b := range s.blocks {
			dense.Mul(dense.Set, 1, b.loadings, len(b.weights)/b.loadings, effect, 0, 1, b.weights, b.loadings, rest, b.loadings)
			rest = rest[b.loadings:]
		}
	}
	for from, to := 0, 1; from < n; from, to = to, to+1 {
		e, most, least := s.loadings[from].Envelope, from, from
		for high, low := values[from], values[from]; to < n && s.loadings[to].Envelope == e; to++ {
			if value := values[to]; value > high {
				most, high = to, value
			} else if value < low {
				least, low = to, value
			}
		}
		worst.offer(e, most, [2]float64{values[most]}, Sense{sense[0], 0})
		worst.offer(e, least, [2]float64{1: -values[least]}, Sense{0, sense[1]})
	}
	return worst
}

func (s *solved) Arrange(_ solution.Vector, o Outcome) Loading { return s.loadings[o.member] }

// Demands divides the relief by a loading's largest factor, which is on the safe
// side: without superposition it cannot be taken apart by case.
func (s *solved) Demands(force, relief solution.Vector, mostGain float64) (found []Demand) {
	for _, sign := range Signs {
		least, counts := leastDemand(s, force, sign, mostGain)
		for _, l := range s.loadings {
			if value := force.Sum(l.Weights); counts && sign*value/l.scale >= least {
				found = append(found, Demand{l, value, relief.Sum(l.Weights) / max(slices.Max(l.Factors), 1)})
			}
		}
	}
	return found
}
