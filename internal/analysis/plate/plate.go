// Package plate solves a floor as a two-plane shear-analogy plate on a mesh of
// triangles.
//
// A vertex is a point of the mesh. A node is a set of unknowns at a vertex, in the
// axes of one panel. A vertex has several nodes where the slab's curvature may
// jump: at joints, along clamped walls and around rigid bearings.
package plate

import (
	"context"

	"github.com/cltfem/cltfem/element"
	"github.com/cltfem/cltfem/internal/analysis/contact"
	"github.com/cltfem/cltfem/internal/analysis/floor"
	"github.com/cltfem/cltfem/internal/analysis/girder"
	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/geometry/locate"
	"github.com/cltfem/cltfem/internal/system/parallel"
	"github.com/cltfem/cltfem/internal/system/progress"
	"github.com/cltfem/cltfem/mesh"
	"github.com/cltfem/cltfem/solver"
	"gonum.org/v1/gonum/spatial/r2"
)

const perNode = element.PlateUnknowns

// A slab is a floor on its way from mesh to solution.
type slab struct {
	floor *floor.Floor
	zones []floor.Zone // empty unless the screws are smeared

	mesh   *mesh.Triangles
	cells  *locate.Index
	across []corner   // for each corner, the one that starts its side from the other end
	fans   [][]corner // the corners at each vertex
	rigid  []int      // for each cell, the rigid bearing that covers it, or -1
	node   []int      // of each corner

	plates      []element.Plate
	unknowns    [][3 * perNode]int // of each cell
	relief      [][2]float64       // of each cell by smeared screws; nil without them
	positions   [][3]float64
	springs     []spring
	lineSprings int // how many of the springs come before those of the bearings
	ties        []solver.Constraint
	headings    map[int][]r2.Vec // the directions in which each vertex is tied

	walls    [][]edge // as the model's
	beams    [][]edge
	frame    *girder.Frame
	joints   [][]jointEdge
	ground   *contact.Ground
	supports contact.Builder
	heads    []head            // as the floor's bearings
	strips   [][]contact.Strip // of each wall that has a width

	topping solution.Topping // for vibration only
	open    []int            // the points from which the slab is free, likewise

	solver *solver.Solver
	u      [][]float64 // the unknowns under each action
	// pressed holds, for each action, the share of the loads and bearing
	// pressures that falls on each corner.
	pressed [][]float64
}

// Solve meshes, assembles and solves a floor.
func Solve(ctx context.Context, f *floor.Floor, settings solution.Settings) (*solution.Solution, error) {
	s := &slab{floor: f, headings: map[int][]r2.Vec{}}
	s.ground = contact.NewGround(f, func(at r2.Vec) int { return s.AddUnknowns(at, 1) })
	if settings.Screws {
		s.zones = f.Zones()
	}
	if err := s.build(ctx, settings); err != nil {
		return nil, err
	}
	result := &solution.Solution{Floor: f, Settings: settings, Cells: s.cells, Dynamics: s}
	loads, err := s.loads(ctx, result)
	if err != nil {
		return nil, err
	}
	factored, err := s.ground.Factor(ctx, s.problem(), nil, settings.Solver)
	if err != nil {
		return nil, err
	}
	result.System, s.solver = factored.System, factored.Solver
	if s.u, result.Stats, err = factored.Actions(ctx, loads); err != nil {
		return nil, err
	}
	if s.ground.Lifts() {
		return (&contacts{factored, *s, *result}).Open(ctx, nil)
	}
	return result, s.recover(ctx, result)
}

func (s *slab) problem() solver.Problem {
	return solver.Problem{Positions: s.positions, Stiffness: stiffness{s}, Constraints: s.ties}
}

func (s *slab) build(ctx context.Context, settings solution.Settings) error {
	defer progress.Begin(ctx, "mesh")()
	if err := s.triangulate(ctx, settings); err != nil {
		return err
	}
	for _, step := range []func(){s.findRigidCells, s.numberNodes, s.makePlates, s.tieBreaks, s.attachWalls, s.attachJoints, s.attachBeams} {
		if step(); ctx.Err() != nil {
			return ctx.Err()
		}
	}
	s.lineSprings = len(s.springs)
	s.supports = contact.Builder{Method: s, Floor: s.floor, Ground: s.ground, Cells: s.cells, Step: s.stripLength(settings)}
	s.bedWalls()
	return s.attachBearings()
}

func (s *slab) makePlates() {
	s.plates = make([]element.Plate, len(s.mesh.Cells))
	if len(s.zones) > 0 {
		s.relief = make([][2]float64, len(s.plates))
	}
	// Most of the time goes to faulting in the plates' pages, and is too short to be worth cancelling.
	_ = parallel.Ranges(context.Background(), len(s.plates), 2048, func(from, to int) {
		for c := from; c < to; c++ {
			s.makePlate(c)
		}
	})
}

func (s *slab) makePlate(c int) {
	cell := &s.mesh.Cells[c]
	panel := &s.floor.Panels[cell.Panel]
	var corners [3]r2.Vec
	for i, vertex := range cell.Nodes {
		corners[i] = panel.Frame.Local(s.mesh.Nodes[vertex])
	}
	section := panel.Section
	if s.relief != nil {
		section, s.relief[c] = s.smeared(c)
	}
	s.plates[c] = element.NewPlate(corners, s.topping.On(section, s.centre(c)))
}

// stiffness offers the plates, then the springs, to the solver.
type stiffness struct{ *slab }

func (s stiffness) Len() int { return len(s.plates) + len(s.springs) }

func (s stiffness) Unknowns(e int) []int {
	if e < len(s.plates) {
		return s.unknowns[e][:]
	}
	return s.springs[e-len(s.plates)].unknowns
}

func (s stiffness) Matrix(e int, k []float64) {
	if e < len(s.plates) {
		s.plates[e].Stiffness(k)
	} else {
		s.springs[e-len(s.plates)].matrix(k)
	}
}
