package plate

import (
	"slices"

	"github.com/cltfem/cltfem/element"
	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/numeric/dense"
	"github.com/cltfem/cltfem/layup"
	"github.com/cltfem/cltfem/postproc"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
)

// Every quantity is a sum of these resultants. Each is the first of its entries.
const (
	deflection = 0
	momentA    = 1
	momentB    = 4
	shearA     = 7
	shearB     = 9
	resultants = 11
)

// unitStates holds the state in which only one resultant is 1.
var unitStates = func() (states [resultants]element.PlateState) {
	states[deflection].W = 1
	for c := range 3 {
		states[momentA+c].MA[c], states[momentB+c].MB[c] = 1, 1
	}
	for a := range 2 {
		states[shearA+a].VA[a], states[shearB+a].VB[a] = 1, 1
	}
	return states
}()

// A reading sums the shape functions over its points first, so that its cost is that of
// the points plus that of the states, and not their product. Few of both are read directly.
type reading struct {
	*field
	section  *layup.Section
	stresses [resultants][]layup.Stress // of the section under each unit state
	lastCell int
	cells    []int
	points   []weightedPoint
	probes   []element.PlateProbe // by cell
	probed   int                  // the number of points that are in them

	sums               [resultants]solution.Vector // in the store; nil if not yet known
	store              []float64
	stored             int                                // the number of sums in it
	asked, askedBefore []int                              // the resultants, for these points and for the last
	rows               [resultants * cellUnknowns]float64 // room for their factors
}

type weightedPoint struct {
	cell   int // its place in the reading's list
	local  r2.Vec
	weight float64
}

// NewReading implements solution.Linear. Smeared screws give each cell stresses of its own.
func (f *field) NewReading() solution.Reading {
	if f.slab.relief != nil {
		return nil
	}
	return &reading{field: f, store: make([]float64, resultants*len(f.u))}
}

// Combined implements solution.Linear.
func (f *field) Combined(weights [][]float64) postproc.Field {
	combined := make([][]float64, len(weights))
	for i, w := range weights {
		combined[i] = solution.Superpose(f.u, w)
	}
	return f.slab.newField(combined)
}

func (r *reading) Clear() {
	r.cells, r.points, r.probes, r.probed = r.cells[:0], r.points[:0], r.probes[:0], 0
	r.dropSums()
}

func (r *reading) Add(panel int, p r2.Vec, weight float64) bool {
	cell := r.slab.cells.FindFrom(r.lastCell, panel, p)
	if cell < 0 {
		return false
	}
	r.lastCell = cell
	on := &r.slab.floor.Panels[panel]
	if r.section != on.Section {
		r.section, r.stresses = on.Section, [resultants][]layup.Stress{}
	}
	i := len(r.cells) - 1
	for i >= 0 && r.cells[i] != cell {
		i--
	}
	if i < 0 {
		i, r.cells = len(r.cells), append(r.cells, cell)
	}
	r.points = append(r.points, weightedPoint{i, on.Frame.Local(p), weight})
	r.dropSums()
	return true
}

func (r *reading) AddTo(sum solution.Vector, factor float64, q solution.Quantity) {
	if len(r.cells) == 0 {
		return
	}
	add := func(resultant int, share float64) {
		if share != 0 {
			floats.AddScaled(sum, factor*share, r.sum(resultant))
		}
	}
	inLayer := func(resultant int) {
		if r.stresses[resultant] == nil {
			r.stresses[resultant] = make([]layup.Stress, len(r.section.Layers))
			r.section.Stresses(&unitStates[resultant].Resultants, r.stresses[resultant])
		}
		add(resultant, q.Of(&postproc.State{Layers: r.stresses[resultant]}, r.section))
	}
	switch q.Kind {
	case solution.Deflection:
		add(deflection, 1)
	case solution.Moment:
		add(momentA+q.Entry, 1)
		add(momentB+q.Entry, 1)
	case solution.OwnMoment:
		add(momentA+q.Entry, 1)
	case solution.ShearForce:
		add(shearA+q.Entry, 1)
		add(shearB+q.Entry, 1)
	case solution.CoreShear:
		add(shearB+q.Entry, 1)
	case solution.TopStress, solution.BottomStress:
		inLayer(momentA + q.Entry)
		inLayer(momentB + q.Entry)
	case solution.ShearStress:
		inLayer(shearA + q.Entry)
		inLayer(shearB + q.Entry)
	}
}

func (r *reading) sum(resultant int) solution.Vector {
	if !slices.Contains(r.asked, resultant) {
		r.asked = append(r.asked, resultant)
	}
	switch {
	case r.sums[resultant] != nil:
	case r.active <= fewActive && len(r.points)*r.active <= fewReadings*len(r.cells):
		r.sumStates()
	default:
		r.sumProbes(resultant)
	}
	return r.sums[resultant]
}

// dropSums forgets what was summed over the points so far.
func (r *reading) dropSums() {
	if r.stored > 0 {
		r.sums, r.stored, r.asked, r.askedBefore = [resultants]solution.Vector{}, 0, r.askedBefore[:0], r.asked
	}
}

// Up to these numbers of states, and of points times states in a cell, it does not pay to sum the shape functions.
const fewActive, fewReadings = 4, 6

// sumStates finds all resultants, point by point.
func (r *reading) sumStates() {
	var s element.PlateState
	n := len(r.u)
	for a := range r.u {
		var sums [resultants]float64
		for _, point := range r.points {
			if r.idle[a] {
				break
			}
			cell := r.cells[point.cell]
			r.slab.plates[cell].State(&r.shapes(cell)[a], point.local, &s)
			for i, value := range &[resultants]float64{
				s.W, s.MA[0], s.MA[1], s.MA[2], s.MB[0], s.MB[1], s.MB[2], s.VA[0], s.VA[1], s.VB[0], s.VB[1],
			} {
				sums[i] += point.weight * value
			}
		}
		for i, sum := range &sums {
			r.store[i*n+a] = sum
		}
	}
	for i := range r.sums {
		r.sums[i] = r.store[i*n:][:n]
	}
	r.stored = resultants
}

// sumProbes finds a resultant, and with it those that followed it for the last points. They likely will again, and
// one product for all of them fills the registers.
func (r *reading) sumProbes(resultant int) {
	r.probes = append(r.probes, make([]element.PlateProbe, len(r.cells)-len(r.probes))...)
	for _, point := range r.points[r.probed:] {
		r.slab.plates[r.cells[point.cell]].Probe(&r.probes[point.cell], point.local, point.weight)
	}
	wanted := []int{resultant}
	if len(r.asked) == 1 && len(r.askedBefore) > 0 && r.askedBefore[0] == resultant {
		wanted = r.askedBefore
	}
	n := len(r.u)
	sums := r.store[r.stored*n:][:len(wanted)*n]
	clear(sums)
	for c, cell := range r.cells {
		rows := r.rows[:len(wanted)*cellUnknowns]
		clear(rows)
		for i, resultant := range wanted {
			r.slab.plates[cell].Factors(&r.probes[c], &unitStates[resultant], (*[cellUnknowns]float64)(rows[i*cellUnknowns:]))
		}
		r.apply(sums, cell, rows)
	}
	for i, resultant := range wanted {
		r.sums[resultant] = sums[i*n:][:n]
	}
	r.probed, r.stored = len(r.points), r.stored+len(wanted)
}

// inCell returns a quantity, as [element.Plate.Factors] takes it, at a global point of a given cell.
func (f *field) inCell(cell int, p r2.Vec, of *element.PlateState) solution.Vector {
	var probe element.PlateProbe
	var row [3 * perNode]float64
	f.slab.plates[cell].Probe(&probe, f.slab.panel(corner(3*cell)).Frame.Local(p), 1)
	f.slab.plates[cell].Factors(&probe, of, &row)
	values := make(solution.Vector, len(f.u))
	f.apply(values, cell, row[:])
	return values
}

// fewStates is the number of states up to which it does not pay to lay them side by side.
const fewStates = 3

const cellUnknowns = 3 * perNode

// apply adds, for each of some rows and then each state, the product of the row with a cell's unknowns.
func (f *field) apply(sums []float64, cell int, rows []float64) {
	n, count := len(f.u), len(rows)/cellUnknowns
	for k := range 3 {
		first := f.slab.node[3*cell+k] * perNode
		if n > fewStates {
			dense.Mul(dense.Add, count, n, perNode, rows[k*perNode:], cellUnknowns, 1, f.sideBySide()[first*n:], n, sums, n)
			continue
		}
		for i := range count {
			factors := (*[perNode]float64)(rows[i*cellUnknowns+k*perNode:])
			for a, u := range f.u {
				var dot float64
				for j, value := range (*[perNode]float64)(u[first:]) {
					dot += factors[j] * value
				}
				sums[i*n+a] += dot
			}
		}
	}
}

// transpose returns the states of each unknown side by side.
func transpose(u [][]float64) []float64 {
	const block = 256
	n, all := len(u), make([]float64, len(u)*len(u[0]))
	for from := 0; from < len(u[0]); from += block {
		for a := range u {
			for i, value := range u[a][from:min(from+block, len(u[a]))] {
				all[(from+i)*n+a] = value
			}
		}
	}
	return all
}
