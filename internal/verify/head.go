package verify

import (
	"math"
	"slices"

	"github.com/cltfem/cltfem/design"
	"github.com/cltfem/cltfem/internal/analysis/floor"
	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/geometry/geom"
	"github.com/cltfem/cltfem/layup"
	"github.com/cltfem/cltfem/models"
	"github.com/cltfem/cltfem/postproc"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
)

// A Head is the slab around a column or a point load, with the forces that it must
// carry. Those do not depend on screws, so it can try any layout. It is not for
// concurrent use.
//
// Two rules meet in it. Mestek's takes the force through each face of a control
// perimeter; the field's takes the stresses around the head. The head's [site] says
// how far each counts.
type Head struct {
	*site
	r     *reader
	seats []*seat
	faces []face
	zones []*zone
	bare  float64 // see timber
	// critical holds the faces, under each loading, that the timber cannot carry alone.
	critical []design.ShearFace
}

// A seat is one slab's part of a head.
type seat struct {
	*floor.SlabSeat
	trust
	slab     *floor.Slab
	force    solution.Vector
	enclosed float64            // area within the perimeter
	hand     *design.HandMethod // nil unless it gives the faces' forces
	stresses [2][]stressAt      // rolling shear nearby, by axis
	notes    []string
}

type stressAt struct {
	local  r2.Vec
	stress solution.Vector
}

// Ultimate reports whether the model has a combination to check strength with.
func (v *Verifier) Ultimate() bool { return v.ultimate != nil }

// Head prepares one of the floor's bearings. It is safe for concurrent use.
func (v *Verifier) Head(index int) *Head {
	h := &Head{site: &v.sites()[v.floor.Bearings[index].Lead], r: v.newReader()}
	for i := range h.bearing.Seats {
		s := h.newSeat(i)
		h.seats = append(h.seats, s)
		for side := range postproc.Side(4) {
			if f, ok := h.innerFace(s, side); ok {
				h.faces = append(h.faces, f)
			}
		}
	}
	for _, reach := range h.reaches {
		h.zones = append(h.zones, &zone{reach: reach, field: &v.fields()[reach.slab], r: h.r})
	}
	return v.recall(h)
}

func (h *Head) newSeat(index int) *seat {
	v, given := h.r.Verifier, &h.bearing.Seats[index]
	s := &seat{SlabSeat: given, trust: h.trusts[index], slab: &v.floor.Slabs[given.Slab], force: v.pressing(h.index, given)}
	perimeter := geom.Grow(s.Box, design.LoadSpread(s.thickness()))
	// An opening must not raise the compression, and with it the strength.
	s.enclosed = s.slab.Local.ClipConvex(perimeter.Vertices()).Hull().Area()
	for _, p := range s.Parts {
		h.readStresses(s, &h.bearing.Parts[p])
	}
	if v.model.Design.RollingShear == models.Simplified {
		s.useHandMethod()
	}
	return s
}

func (s *seat) thickness() float64 { return s.slab.Section.Thickness() }

// readStresses reads the rolling shear in each layer around a part. In a plate most layers have only a share of another's,
// and are not kept.
func (h *Head) readStresses(s *seat, part *floor.Part) {
	points, layers := h.r.floor.PeakPoints(part), s.slab.Section.Layers
	store, stress := make([]float64, 0, 2*len(points)*len(s.force)), h.r.zero()
	for axis := range s.stresses {
		s.stresses[axis] = slices.Grow(s.stresses[axis], len(points))
	}
	for _, point := range points {
		if !h.r.read(part.Panel, point) {
			continue
		}
		var last [2]solution.Vector // by axis
		for l, layer := range layers {
			axis := layer.Grain.Other()
			clear(stress)
			h.r.reading.AddTo(stress, 1, solution.Quantity{Kind: solution.ShearStress, Entry: int(axis), Layer: l})
			switch ratio := multiple(stress, last[axis]); {
			case ratio < 0:
				if cap(store)-len(store) < len(stress) {
					store = make([]float64, 0, cap(store))
				}
				store = append(store, stress...)
				last[axis] = store[len(store)-len(stress):]
				s.stresses[axis] = append(s.stresses[axis], stressAt{s.slab.Frame.Local(point), last[axis]})
			case ratio > 1:
				copy(last[axis], stress)
			}
		}
	}
}

// multiple returns how many times a vector is another, but for rounding. It is negative if there is no such number.
func multiple(v, of solution.Vector) float64 {
	if of == nil {
		return -1
	}
	product, own, other := floats.Dot(v, of), floats.Dot(v, v), floats.Dot(of, of)
	if other == 0 || product*product < (1-1e-13)*own*other {
		return -1
	}
	return product / other
}

// useHandMethod lets the hand method give a seat's forces, if it has a rule for it.
func (s *seat) useHandMethod() {
	perimeter := postproc.ControlPerimeter(s.slab.Local, s.Box, s.thickness())
	faces := perimeter.Faces
	corner := perimeter.Position == postproc.Corner && len(faces) == 2 && faces[0].Side.Axis() != faces[1].Side.Axis()
	if perimeter.Position != postproc.Interior && !corner {
		s.notes = []string{"the hand method has no rule for a bearing at an edge, " +
			"so the force through the control perimeter is checked"}
		return
	}
	s.hand = &design.HandMethod{Layup: s.slab.Section.Layup, Corner: corner, Size: s.Box.Size()}
	s.notes = s.hand.Range()
}

// peak returns the largest rolling shear along an axis near a seat.
func (s *seat) peak(axis layup.Axis, weights []float64) (largest float64) {
	for _, at := range s.stresses[axis] {
		largest = max(largest, math.Abs(at.stress.Sum(weights)))
	}
	return largest
}

// inward returns the sign of the shear that carries load through a side: towards
// a column, or away from a point load.
func (s *site) inward(side postproc.Side) float64 {
	n := side.Normal()
	if s.bearing.Load != nil {
		return -(n.X + n.Y)
	}
	return n.X + n.Y
}

// A verdict is what the two rules make of a head with one layout of screws.
type verdict struct {
	screws *models.Screws
	// perimeter is the utilisation by Mestek's rule, and field the largest stress that the
	// head answers for, to which that rule gives way where it does not apply.
	perimeter, field float64
	spots            [2]weighedSpot // by axis: those that raise the head most
}

// utilisation returns that of the faces and the field together.
func (v *verdict) utilisation() float64 {
	return max(v.perimeter, v.spots[0].raises(v.perimeter), v.spots[1].raises(v.perimeter))
}

// judge weighs the two rules for a layout, which may be nil.
func (h *Head) judge(screws *models.Screws) verdict {
	v := verdict{screws: screws}
	utilisations, borrows := make([]float64, len(h.faces)), false
	for i := range h.faces {
		own, borrowed := h.screwsOn(&h.faces[i], screws)
		_, utilisations[i] = h.faces[i].worst(own)
		borrows = borrows || borrowed
	}
	var spots []weighedSpot
	for _, z := range h.zones {
		spots = z.appendSpots(spots, h.site, screws, borrows)
	}
	for _, s := range spots {
		v.field = max(v.field, s.reached*s.utilisation)
	}
	for i, u := range utilisations {
		v.perimeter = max(v.perimeter, h.faces[i].counted(u, v.field))
	}
	for _, s := range spots {
		if worst := &v.spots[s.line.axis]; worst.spot == nil || s.raises(v.perimeter) > worst.raises(v.perimeter)*(1+1e-9) {
			*worst = s
		}
	}
	return v
}

// Utilisation returns that of the faces and the field with a layout, which may be nil.
func (h *Head) Utilisation(screws *models.Screws) float64 {
	v := h.judge(screws)
	return v.utilisation()
}

// Faces returns the largest utilisation of any face with a layout, which may be nil, as
// far as Mestek's rule applies to it.
func (h *Head) Faces(screws *models.Screws) (largest float64) {
	for i := range h.faces {
		_, u := h.faces[i].worst(screws)
		largest = max(largest, h.faces[i].counted(u, 0))
	}
	return largest
}

// Carries reports whether [Head.Faces] is at most 1. It is faster, since it skips
// what the timber carries alone and tries first what failed last.
func (h *Head) Carries(screws *models.Screws) bool {
	if h.critical == nil {
		h.critical = []design.ShearFace{}
		for i := range h.faces {
			for _, d := range h.faces[i].demands {
				check := h.faces[i].under(d, nil)
				check.V, check.Stress = h.faces[i].applies*check.V, h.faces[i].applies*check.Stress
				if check.Utilisation() > 1 {
					h.critical = append(h.critical, check)
				}
			}
		}
	}
	for i, check := range h.critical {
		check.Screws = screws
		if check.Utilisation() > 1 {
			h.critical[0], h.critical[i] = h.critical[i], h.critical[0]
			return false
		}
	}
	return true
}
