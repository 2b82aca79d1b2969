package plate

import (
	"context"
	"slices"

	"github.com/cltfem/cltfem/element"
	"github.com/cltfem/cltfem/internal/analysis/contact"
	"github.com/cltfem/cltfem/internal/analysis/girder"
	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/geometry/geom"
	"github.com/cltfem/cltfem/internal/system/parallel"
	"github.com/cltfem/cltfem/internal/system/progress"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
)

// A recovery finds the forces in a solved slab.
type recovery struct {
	*slab
	field *field
	held  map[int]float64 // see heldLengths
	// sprung holds, for each action, the forces of the beams and of the elastic
	// walls and joints on the unknowns.
	sprung [][]float64
	// concentrated is 1 + the bearing whose true point or steel plate holds each vertex.
	concentrated []int
}

func (s *slab) recover(ctx context.Context, result *solution.Solution) error {
	defer progress.Begin(ctx, "forces")()
	field := s.newField(s.u)
	r := &recovery{slab: s, field: field, held: s.heldLengths()}
	r.findConcentrated()
	if len(r.held) > 0 {
		for _, u := range s.u {
			forces := make([]float64, len(u))
			for i := range s.springs[:s.lineSprings] {
				s.springs[i].addForces(u, forces)
			}
			r.sprung = append(r.sprung, forces)
		}
	}
	result.Field = field
	for _, strips := range s.strips {
		s.pressPatches(contact.Patches(strips))
	}
	for b := range s.floor.Bearings {
		result.Bearings = append(result.Bearings, r.contactForces(b))
	}
	result.Walls, result.Joints = make([]solution.Wall, len(s.walls)), make([]solution.Line, len(s.joints))
	result.Screws = solution.SmearedScrews(s.floor, s.zones, field, len(s.u))
	for _, job := range []struct {
		count int
		run   func(i int)
	}{
		{len(result.Bearings), func(b int) {
			r.splitByPanel(b, &result.Bearings[b])
			for p := range result.Bearings[b].Parts {
				result.Bearings[b].Parts[p].Faces = r.faceForces(&s.floor.Bearings[b], &s.floor.Bearings[b].Parts[p])
			}
		}},
		{len(result.Walls), func(w int) { result.Walls[w] = r.wallForces(w) }},
		{len(result.Joints), func(j int) { result.Joints[j] = r.jointForces(j) }},
	} {
		if err := parallel.Ranges(ctx, job.count, 1, func(i, _ int) { job.run(i) }); err != nil {
			return err
		}
	}
	s.frame.Fill(result, s.u, girder.ShearLength)
	s.ground.Fill(result, s.u)
	s.pressed, s.heads, s.strips = nil, nil, nil
	return nil
}

func (r *recovery) findConcentrated() {
	r.concentrated = make([]int, len(r.fans))
	for c := range corner(len(r.node)) {
		if b := r.rigid[c.cell()]; b >= 0 {
			r.concentrated[r.vertex(c)] = b + 1
		}
	}
	for b, bearing := range r.floor.Bearings {
		if !bearing.IsPoint() || bearing.Beams != nil {
			continue
		}
		first := corner(3 * r.heads[b].first)
		nearest := slices.MinFunc([]corner{first, first + 1, first + 2}, func(p, q corner) int {
			return int(1e3 * (geom.Distance(r.point(p), bearing.At) - geom.Distance(r.point(q), bearing.At)))
		})
		r.concentrated[r.vertex(nearest)] = b + 1
	}
}

func (r *recovery) zero() solution.Vector { return make(solution.Vector, len(r.u)) }

func (r *recovery) values(f form) solution.Vector {
	values := r.zero()
	for a, u := range r.u {
		values[a] = f.Value(u)
	}
	return values
}

// cornerForce returns the downward force that a cell receives at a corner from
// its neighbours and from whatever is tied to the vertex.
func (r *recovery) cornerForce(c corner) solution.Vector {
	force, row := r.zero(), r.plates[c.cell()].CornerFactors(int(c%3))
	r.field.apply(force, c.cell(), row[:])
	for a := range force {
		force[a] -= r.pressed[a][c]
	}
	return force
}

// vertexReaction returns the upward force of the walls that hold a vertex.
func (r *recovery) vertexReaction(v int) solution.Vector {
	reaction := r.zero()
	var nodes []int
	for _, c := range r.fans[v] {
		floats.Sub(reaction, r.cornerForce(c))
		if !slices.Contains(nodes, r.node[c]) {
			nodes = append(nodes, r.node[c])
			for a := range reaction {
				reaction[a] -= r.sprung[a][r.node[c]*perNode]
			}
		}
	}
	return reaction
}

// A share is the downward force on a set of cells through the half of a side that
// lies at one vertex.
type share struct {
	side  corner
	force solution.Vector
}

// shareOut divides the nodal force on a set of cells at a vertex among the wanted
// sides that bound the set there. The sum is in equilibrium. The field's shear
// only says how to divide it, and what passes through joints that are not wanted.
// Where a support acts on the vertex, the field's shear is all there is to go by.
func (r *recovery) shareOut(v int, inside func(cell int) bool, wanted func(side corner) bool) []share {
	var shares []share
	rest, supported := r.zero(), r.held[v] > 0 || r.concentrated[v] > 0
	for _, c := range r.fans[v] {
		if !inside(c.cell()) {
			continue
		}
		floats.Add(rest, r.cornerForce(c))
		for end, side := range [2]corner{c, c.previous()} {
			other := r.across[side]
			if other == outside || inside(other.cell()) {
				continue
			}
			estimate := r.estimate(side, end, supported)
			floats.Sub(rest, estimate)
			if wanted(side) {
				shares = append(shares, share{side, estimate})
			}
		}
	}
	if !supported {
		for _, s := range shares {
			floats.AddScaled(s.force, 1/float64(len(shares)), rest)
		}
	}
	return shares
}

// estimate returns the field's downward force through half a side. At a joint it is
// the mean of both banks. On a perimeter it is taken from outside, where the
// field is smoother. A support under the vertex leaves only the cell's own.
func (r *recovery) estimate(side corner, end int, supported bool) solution.Vector {
	if supported {
		return r.shearOn(side, end)
	}
	force := r.shearOn(r.across[side], 1-end)
	floats.Scale(-1, force)
	if r.panelIndex(r.across[side]) != r.panelIndex(side) {
		floats.Add(force, r.shearOn(side, end))
		floats.Scale(0.5, force)
	}
	return force
}

// shearOn returns ∫ N (v + ∂m_A/∂t) along a side, where N is the deflection of one
// end's unknown, v the shear out of the cell and m_A the twist in plane A.
func (r *recovery) shearOn(side corner, end int) solution.Vector {
	frame, plate := r.panel(side).Frame, &r.plates[side.cell()]
	ends := [2]r2.Vec{frame.Local(r.point(side)), frame.Local(r.point(side.next()))}
	length, t := geom.Distance(ends[0], ends[1]), r2.Unit(r2.Sub(ends[1], ends[0]))
	n, away := r2.Scale(-1, geom.Left(t)), float64(1-2*end)
	var shear, twist element.PlateProbe
	plate.Probe(&twist, ends[end], -away)
	for g, x := range gaussAt {
		value, slope := 1-x*x*x*(10-15*x+6*x*x), -30*x*x*(1-x)*(1-x)
		plate.Probe(&shear, geom.Lerp(ends[end], ends[1-end], x), gaussWeight[g]*value*length)
		plate.Probe(&twist, geom.Lerp(ends[end], ends[1-end], x), -gaussWeight[g]*away*slope)
	}
	var row [3 * perNode]float64
	var outwards, twisting element.PlateState
	outwards.VA, outwards.VB = [2]float64{n.X, n.Y}, [2]float64{n.X, n.Y}
	twisting.MA = [3]float64{n.X * t.X, n.Y * t.Y, n.X*t.Y + n.Y*t.X}
	plate.Factors(&shear, &outwards, &row)
	plate.Factors(&twist, &twisting, &row)
	force := r.zero()
	r.field.apply(force, side.cell(), row[:])
	return force
}

// A piece is a force spread evenly between two distances along a line.
type piece struct {
	from, to float64
	force    solution.Vector
}

// window returns a stretch of the given width around a point, moved to lie within a line.
func window(at, width, start, end float64) (from, to float64) {
	from = max(min(at-width/2, end-width), start)
	return from, min(from+width, end)
}

// average returns the force per length around a point, from pieces in order.
func average(pieces []piece, at float64) solution.Vector {
	from, to := window(at, solution.AveragedLength, pieces[0].from, pieces[len(pieces)-1].to)
	mean := make(solution.Vector, len(pieces[0].force))
	var covered float64
	for _, p := range pieces {
		if overlap := min(p.to, to) - max(p.from, from); overlap > 0 {
			floats.AddScaled(mean, overlap/(p.to-p.from), p.force)
			covered += overlap
		}
	}
	floats.Scale(1/max(covered, 1e-9), mean)
	return mean
}

// stationsOf returns where on an edge results are given. Its end belongs to the next.
func stationsOf(last bool) []float64 {
	if last {
		return []float64{0, 0.5, 1}
	}
	return []float64{0, 0.5}
}
