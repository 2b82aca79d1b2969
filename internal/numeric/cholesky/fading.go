package cholesky

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/cltfem/cltfem/internal/numeric/dense"
	"github.com/cltfem/cltfem/internal/system/parallel"
	"gonum.org/v1/gonum/floats"
)

// A local load fades within some bays, while the fronts near the root span the whole floor.
// So most of their columns of L meet only negligible forces δ, and can be passed over. That is
// judged by the energy δᵀA⁻¹δ and not by the force or the pivot, which a stiff link would fool.
const (
	// faded is the share of a load's energy below which that of δ is negligible. Dropping δ errs
	// by twice the root of this at worst, and by some 30 times this where the load hardly moves δ's place.
	faded = 1e-11
	// wideFront is the number of pivots from which that is worth testing.
	wideFront = 4 * tile
	// probeCount random vectors underrate an energy 1000 times with a chance of 10⁻¹¹.
	probeCount = 8
)

// probes holds Z = L⁻ᵀG for a random G, so that ‖Zᵀδ‖² estimates δᵀA⁻¹δ (Hutchinson 1989).
type probes struct {
	sync.Mutex
	z []float64
	// passes holds, for each wide front, by strip and then by strip of pivots, the most that the root of an
	// energy in the second passes on to the first.
	passes map[*front][]float64
}

// findProbes returns Z, or nil if no front is wide enough to repay it.
func (l *Factor) findProbes(ctx context.Context) ([]float64, error) {
	l.probes.Lock()
	defer l.probes.Unlock()
	if l.probes.z != nil || !slices.ContainsFunc(l.fronts, func(f front) bool { return f.pivots > 8*wideFront }) {
		return l.probes.z, nil
	}
	z := l.drawProbes()
	var wide []*front
	l.probes.passes = map[*front][]float64{}
	for i := range l.fronts {
		if f := &l.fronts[i]; f.pivots >= wideFront {
			wide, l.probes.passes[f] = append(wide, f), make([]float64, (strips(f.pivots)+strips(f.rest))*strips(f.pivots))
		}
	}
	if err := parallel.Ranges(ctx, len(wide), 1, func(i, _ int) { l.measurePasses(wide[i], z) }); err != nil {
		return nil, err
	}
	l.probes.z = z
	return z, nil
}

// drawProbes returns Z at the wide fronts and those above them, on which alone their rows depend.
func (l *Factor) drawProbes() []float64 {
	needed := make([]bool, len(l.fronts))
	for i := range l.fronts {
		f := &l.fronts[i]
		needed[i] = f.pivots >= wideFront || slices.ContainsFunc(f.children, func(c int32) bool { return needed[c] })
	}
	z, random := make([]float64, int(l.first[len(l.first)-1])*probeCount), rand.NewPCG(1, 2)
	free := l.takeBuffers()
	defer l.spare.Put(free)
	for i := len(l.fronts) - 1; i >= 0; i-- {
		if f := &l.fronts[i]; needed[i] {
			rows := l.rowsOf(f, z, probeCount, free)
			for j := range rows[:f.pivots*probeCount] {
				rows[j] = float64(int64(random.Uint64())) * 0x1p-63 * math.Sqrt(3./probeCount) // of variance 1/probeCount
			}
			l.backward(f, rows, probeCount, free)
			l.scatter(z, rows, f.pivotNodes, probeCount)
			free.release(rows)
		}
	}
	return z
}

// measurePasses finds ‖ZᵀL‖ for each tile of a front below its diagonal.
func (l *Factor) measurePasses(f *front, z []float64) {
	free := l.takeBuffers()
	defer l.spare.Put(free)
	wide, own, work := free.take(tile*f.pivots), l.rowsOf(f, z, probeCount, free), free.take(f.pivots*probeCount)
	top := strips(f.pivots)
	for s := range top + strips(f.rest) {
		strip, height := l.stripValues(f, s, wide)
		before := min(s*tile, f.pivots)
		dense.MulAhead(l.ahead(f), dense.Set, before, probeCount, height, strip, height, 1, own[s*tile*probeCount:], probeCount, work, probeCount)
		for k := range strips(before) {
			part := work[k*tile*probeCount : min((k+1)*tile, before)*probeCount]
			l.probes.passes[f][s*top+k] = math.Sqrt(floats.Dot(part, part))
		}
	}
	free.release(work)
	free.release(own)
	free.release(wide)
}

// forwardFading is like forward, but drops the strips in which the forces have faded,
// compared with the energies so far. Where a bound shows that, their forces are never formed.
func (l *Factor) forwardFading(f *front, rows, energies, z []float64, free *buffers) {
	width, top, passes := len(energies), strips(f.pivots), l.probes.passes[f]
	wide, old, own := free.take(tile*f.pivots), free.take(tile*width), l.rowsOf(f, z, probeCount, free)
	var kept [][2]int             // ranges of pivots
	sizes := make([]float64, top) // of each strip that is kept, the root of its largest share of an energy
	for s := range top + strips(f.rest) {
		here, height := f.strip(s)
		first := s * tile
		forces, probes := rows[first*width:][:height*width], own[first*probeCount:]
		if passed := floats.Dot(passes[s*top:][:top], sizes); passed*passed <= faded && hasFaded(forces, probes, energies) {
			clear(forces)
			continue
		}
		strip, _ := l.stripValues(f, s, wide)
		next, _ := f.strip(s + 1)
		for _, k := range kept {
			dense.MulAhead(next-here, dense.Subtract, height, width, k[1]-k[0],
				strip[k[0]*height:], 1, height, rows[k[0]*width:], width, forces, width)
		}
		if first >= f.pivots {
			continue
		}
		if hasFaded(forces, probes, energies) {
			clear(forces)
			continue
		}
		copy(old, forces)
		dense.Mul(dense.Set, height, width, height, strip[first*height:], 1, height, old, width, forces, width)
		sizes[s] = largestShare(forces, energies)
		if last := len(kept) - 1; last >= 0 && kept[last][1] == first {
			kept[last][1] += height
		} else {
			kept = append(kept, [2]int{first, first + height})
		}
	}
	free.release(own)
	free.release(old)
	free.release(wide)
}

// largestShare returns the root of the most that any column of y adds to its energy, as a share of their sum.
func largestShare(y, energies []float64) (share float64) {
	var squares [tile]float64
	dense.AddColumnDots(squares[:len(energies)], y, y)
	for j, energy := range energies {
		if squares[j] > 0 {
			share = max(share, squares[j]/(energy+squares[j]))
		}
	}
	return math.Sqrt(share)
}

// hasFaded reports whether each column of forces is negligible. z starts with their rows of Z.
func hasFaded(forces, z, energies []float64) bool {
	var work [probeCount * tile]float64
	var estimates [tile]float64
	width := len(energies)
	dense.Mul(dense.Set, probeCount, width, len(forces)/width, z, 1, probeCount, forces, width, work[:], width)
	dense.AddColumnDots(estimates[:width], work[:probeCount*width], work[:])
	for j, energy := range energies {
		if !(estimates[j] <= faded*energy) {
			return false
		}
	}
	return true
}
