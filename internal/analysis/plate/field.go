package plate

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/cltfem/cltfem/element"
	"github.com/cltfem/cltfem/postproc"
	"gonum.org/v1/gonum/spatial/r2"
)

// mostShapes keeps the shapes of a field to about 100 MB.
const mostShapes = 250_000

// A field gives the state of a slab for some vectors of unknowns.
type field struct {
	slab       *slab
	u          [][]float64
	sideBySide func() []float64 // u by unknown, then by vector
	idle       []bool           // by vector: it is zero, as under loads in the plane alone
	active     int              // the number of the others
	// recent holds the shapes of the cells that were asked for last, by cell
	// modulo its length. With few vectors it has room for every cell.
	recent []atomic.Pointer[cellShapes]
}

type cellShapes struct {
	cell   int
	shapes []element.PlateShape // by vector
}

func (s *slab) newField(u [][]float64) *field {
	room := min(len(s.plates), mostShapes/max(len(u), 1)+1)
	idle, active := make([]bool, len(u)), 0
	for a := range u {
		if idle[a] = !slices.ContainsFunc(u[a], func(x float64) bool { return x != 0 }); !idle[a] {
			active++
		}
	}
	return &field{s, u, sync.OnceValue(func() []float64 { return transpose(u) }), idle, active, make([]atomic.Pointer[cellShapes], room)}
}

func (f *field) shapes(cell int) []element.PlateShape {
	slot := &f.recent[cell%len(f.recent)]
	if known := slot.Load(); known != nil && known.cell == cell {
		return known.shapes
	}
	made := &cellShapes{cell, make([]element.PlateShape, len(f.u))}
	for a, u := range f.u {
		if f.idle[a] {
			continue
		}
		local := f.slab.gather(cell, u)
		f.slab.plates[cell].Shape(&local, &made.shapes[a])
	}
	slot.Store(made)
	return made.shapes
}

func (s *slab) gather(cell int, u []float64) (local [3 * perNode]float64) {
	for k := range 3 {
		*(*[perNode]float64)(local[k*perNode:]) = [perNode]float64(u[s.node[3*cell+k]*perNode:])
	}
	return local
}

// At implements postproc.Field.
func (f *field) At(panel int, p r2.Vec, states []postproc.State) []postproc.State {
	cell := f.slab.cells.Find(panel, p)
	if cell < 0 {
		return states[:0]
	}
	on := &f.slab.floor.Panels[panel]
	states, p = postproc.Resize(states, len(f.u), len(on.Section.Layers)), on.Frame.Local(p)
	var plate element.PlateState
	shapes := f.shapes(cell)
	for a := range states {
		if f.idle[a] {
			clear(states[a].Layers)
			setResultants(&states[a], new(element.PlateState))
			continue
		}
		f.slab.plates[cell].State(&shapes[a], p, &plate)
		setResultants(&states[a], &plate)
		on.Section.Stresses(&plate.Resultants, states[a].Layers)
		if f.slab.relief != nil {
			for l := range states[a].Layers {
				for axis, relief := range f.slab.relief[cell] {
					states[a].Layers[l].Shear[axis] /= relief
				}
			}
		}
	}
	return states
}

func setResultants(state *postproc.State, p *element.PlateState) {
	state.W, state.Slope, state.Theta, state.MA = p.W, p.Slope, p.Theta, p.MA
	state.M = [3]float64{p.MA[0] + p.MB[0], p.MA[1] + p.MB[1], p.MA[2] + p.MB[2]}
	state.V = [2]float64{p.VA[0] + p.VB[0], p.VA[1] + p.VB[1]}
}
