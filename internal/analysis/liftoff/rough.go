package liftoff

import (
	"math"

	"github.com/cltfem/cltfem/internal/analysis/solution"
	"gonum.org/v1/gonum/floats"
)

// A roughBasis holds a few sets of gaps whose sums come near those of many trials. The sets are orthonormal in
// energy, so a projection on them has the least error in the slab's forces.
type roughBasis struct {
	*Solver
	gaps, forces [][]float64 // of each set, at every touch
}

// What a projection may miss: of a support's reaction, and of the largest force at one of its touches.
const roughReaction, roughTouch = 0.001, 0.1

func (b *roughBasis) coordinates(t *trial) []float64 {
	weights, gaps := make([]float64, len(b.gaps)), t.allGaps(len(b.held.Touches))
	for k, forces := range b.forces {
		weights[k] = floats.Dot(forces, gaps)
	}
	return weights
}

// cover adds what the basis misses of some trials.
func (b *roughBasis) cover(trials []*trial) {
	// Energy alone does not feel a slab that rises as a whole. So each support gets a soft spring besides,
	// which would take its reaction over this many mm.
	const travel = 5
	touches := b.held.Touches
	supports := b.held.Floor.WallSupport(len(b.held.Floor.Walls))
	whole, largest, missed := make([]float64, supports), make([]float64, supports), make([]float64, supports)
	for _, touch := range touches {
		force := floats.Norm(touch.Force, 1) + 1
		whole[touch.Support] += force
		largest[touch.Support] = max(largest[touch.Support], force)
	}
	for _, t := range trials {
		if len(t.open) == 0 {
			continue
		}
		gaps, forces := t.allGaps(len(touches)), solution.Superpose(b.Solver.forces, t.factors)
		floats.SubTo(forces, t.forces, forces)
		for i, touch := range t.open {
			forces[touch] += t.gaps[i] * touches[touch].Size * whole[touches[touch].Support] / travel
		}
		for k, weight := range b.coordinates(t) {
			floats.AddScaled(gaps, -weight, b.gaps[k])
			floats.AddScaled(forces, -weight, b.forces[k])
		}
		clear(missed)
		var misses bool
		for i, force := range forces {
			missed[touches[i].Support] += force
			misses = misses || math.Abs(force) > roughTouch*largest[touches[i].Support]
		}
		for support, force := range missed {
			misses = misses || math.Abs(force) > roughReaction*whole[support]
		}
		if energy := floats.Dot(gaps, forces); misses && energy > 0 {
			floats.Scale(1/math.Sqrt(energy), gaps)
			floats.Scale(1/math.Sqrt(energy), forces)
			b.gaps, b.forces = append(b.gaps, gaps), append(b.forces, forces)
		}
	}
}
