// Package contact lets a plate or a grillage rest on its supports. A support is an
// area with a law for its pressure; this package turns both into springs, and the
// method only says how the slab deflects at a point.
//
// Under a stiff support the timber gives way across its grain, which a plate cannot
// do by itself. Springs of [floor.Slab.Bedding] stand for that. They keep the stresses
// finite at the end of a wall, and share a bearing out among its slabs.
package contact

import (
	"math"
	"slices"

	"github.com/cltfem/cltfem/internal/analysis/floor"
	"github.com/cltfem/cltfem/internal/analysis/linear"
	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/geometry/locate"
	"github.com/cltfem/cltfem/models"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
)

// A Method is a plate or a grillage that is being built.
type Method interface {
	// Deflection returns the weighted sum of the deflections at some points.
	Deflection(points []Point) linear.Form
	// AddUnknowns returns the first of some new unknowns at a global point.
	AddUnknowns(at r2.Vec, count int) int
	// AddSpring adds the energy ½ Σ row².
	AddSpring(rows ...linear.Form)
}

// A Point is a quadrature point in a cell of the mesh, in global coordinates.
type Point struct {
	Cell   int
	At     r2.Vec
	Weight float64
}

// A Patch is an area under an even pressure.
type Patch struct {
	Panel  int
	Points []Point     // whose weights add up to 1
	Force  linear.Form // upwards on the slab
}

// A Builder adds the supports of a floor to a method.
type Builder struct {
	Method
	Floor  *floor.Floor
	Ground *Ground
	Cells  *locate.Index
	Step   float64 // the length of wall within which the pressure is smooth
}

// A Head is a column, or a load on a stiff head, in terms of unknowns.
type Head struct {
	W       linear.Form // its deflection; nil if it has none of its own
	Patches []Patch
	Strips  []Strip        // of a pier
	Moments [2]linear.Form // against its tilt along the global x and y; nil without k_rot

	support int // -1 for a load
}

// Points returns the quadrature points of a part, whose weights add up to 1.
func (c Builder) Points(b *floor.Bearing, part *floor.Part) (points []Point) {
	c.Floor.SpreadPart(c.Cells, b, part, func(cell int, at r2.Vec, weight float64) {
		points = append(points, Point{cell, at, weight})
	})
	return points
}

// Head adds a column of any contact but rigid, or a bedded load. rigid is the stiffness
// that stands for "does not settle".
func (c Builder) Head(index int, rigid float64) Head {
	b, h := &c.Floor.Bearings[index], Head{support: index}
	switch {
	case b.Load != nil:
		h.W, h.support = linear.Single(c.AddUnknowns(b.At, 1)), -1
	case b.K < rigid:
		h.W = linear.Single(c.AddUnknowns(b.At, 1))
		c.AddSpring(slices.Clone(h.W).Plus(-1, c.Ground.Base(index)).Times(math.Sqrt(b.K)))
	default:
		h.W = c.Ground.Base(index)
	}
	switch {
	case b.IsPoint():
		c.point(b, &h, rigid)
	case b.Contact == models.Bedded:
		c.bedded(b, &h)
	case b.Contact == models.Pier:
		h.Strips = c.strips(c.Floor.PierWall(b), index, h.W)
		h.Patches = Patches(h.Strips)
	default:
		c.uniform(b, &h, rigid)
	}
	return h
}

// SteelPlate puts a column under a plate that moves with the slab, and returns its force.
func (c Builder) SteelPlate(index int, k float64, w linear.Form) linear.Form {
	b := &c.Floor.Bearings[index]
	stretch := slices.Clone(w).Plus(-1, c.Ground.Base(index)).Plus(1, c.gap(index, b.Parts[0].Panel, b.At, 1))
	c.AddSpring(stretch.Times(math.Sqrt(k)))
	return stretch.Times(k)
}

// gap returns a new gap over some area of a support, or nil if it has none.
func (c Builder) gap(support, panel int, at r2.Vec, area float64) linear.Form {
	if support < 0 {
		return nil
	}
	return c.Ground.Gap(solution.Touch{Support: support, Panel: panel, At: at, Size: area})
}

// point holds each panel that touches a true point.
func (c Builder) point(b *floor.Bearing, h *Head, rigid float64) {
	for p := range b.Parts {
		points := c.Points(b, &b.Parts[p])
		gap := c.Deflection(points).Plus(-1, h.W).Plus(1, c.gap(h.support, b.Parts[p].Panel, b.At, 1))
		c.AddSpring(gap.Times(math.Sqrt(rigid)))
		h.Patches = append(h.Patches, Patch{b.Parts[p].Panel, points, gap.Times(rigid)})
	}
}

// uniform gives the contact the head's deflection in the mean, under one even pressure.
// A slab that sinks more than that mean presses harder, by [EvenCoupling] times its bedding.
func (c Builder) uniform(b *floor.Bearing, h *Head, rigid float64) {
	if len(b.Parts) > 1 {
		rigid *= 2 // for each of two springs in series
	}
	var mean linear.Form
	means := make([]linear.Form, len(b.Parts))
	for _, seat := range b.Seats { // each slab lifts off as a whole
		lift := c.gap(h.support, b.Parts[seat.Parts[0]].Panel, b.At, seat.Area)
		for _, p := range seat.Parts {
			means[p] = lift
		}
	}
	for p := range b.Parts {
		h.Patches = append(h.Patches, Patch{Panel: b.Parts[p].Panel, Points: c.Points(b, &b.Parts[p])})
		means[p] = c.Deflection(h.Patches[p].Points).Plus(1, means[p])
		if len(b.Parts) > 1 {
			means[p] = c.standIn(means[p], b.At, b.Share(p)*rigid)
		}
		mean = mean.Plus(b.Share(p), means[p])
	}
	gap := slices.Clone(mean).Plus(-1, h.W)
	rows := []linear.Form{gap.Times(math.Sqrt(rigid))}
	// The seats are coupled through the level at which their springs balance.
	var level linear.Form
	var total float64
	stiffness, sinks := make([]float64, len(b.Seats)), make([]linear.Form, len(b.Seats))
	for i, seat := range b.Seats {
		stiffness[i] = EvenCoupling(&seat) * c.Floor.Slabs[seat.Slab].Bedding() * seat.Area
		for _, p := range seat.Parts {
			sinks[i] = sinks[i].Plus(b.Parts[p].Area/seat.Area, means[p])
		}
		level, total = level.Plus(stiffness[i], sinks[i]), total+stiffness[i]
	}
	for i := 0; i < len(b.Seats) && len(b.Seats) > 1; i++ {
		excess := linear.Sum(sinks[i], level.Times(-1/total))
		rows = append(rows, excess.Times(math.Sqrt(stiffness[i])))
		for _, p := range b.Seats[i].Parts {
			h.Patches[p].Force = excess.Times(stiffness[i] * b.Parts[p].Area / b.Seats[i].Area)
		}
	}
	c.AddSpring(rows...)
	for p := range h.Patches {
		h.Patches[p].Force = h.Patches[p].Force.Plus(b.Share(p)*rigid, gap)
	}
	if b.KRot > 0 {
		c.linearPressure(b, h)
	}
}

// standIn returns a new unknown that a stiff spring ties to a sum. One spring on the sums of several panels would
// couple all their nodes, which triples the work of the factor on a large floor.
func (c Builder) standIn(sum linear.Form, at r2.Vec, k float64) linear.Form {
	own := linear.Single(c.AddUnknowns(at, 1))
	c.AddSpring(sum.Plus(-1, own).Times(math.Sqrt(k)))
	return own
}

// bedded lays the contact on springs over planes that may tilt.
func (c Builder) bedded(b *floor.Bearing, h *Head) {
	planes, slopes := Planes(c.Floor, b, h.W, func(at r2.Vec) int { return c.AddUnknowns(at, 1) },
		func(k float64, stretch linear.Form) { c.AddSpring(stretch.Times(math.Sqrt(k))) })
	c.ResistTilt(b, h, slopes)
	for _, plane := range planes {
		for _, seat := range plane.Seats {
			for _, p := range seat.Parts {
				c.bed(b, &b.Parts[p], h, c.Floor.HeadBedding(b, &seat), &plane)
			}
		}
	}
}

// bed adds the springs between one part and a plane.
func (c Builder) bed(b *floor.Bearing, part *floor.Part, h *Head, bedding float64, plane *Plane) {
	var rows []linear.Form
	pads := c.pads(b, part, h.support)
	for i, pad := range pads {
		area := part.Area * pad.share
		k, gap := bedding*area, c.Deflection(pad.points)
		if len(pad.points) > 1 {
			gap = linear.Sum(gap)
		}
		gap = gap.Plus(-1, plane.At(pad.centre)).Plus(1, c.gap(h.support, part.Panel, pad.centre, area))
		h.Patches = append(h.Patches, Patch{part.Panel, pad.points, gap.Times(k)})
		rows = append(rows, gap.Times(math.Sqrt(k)))
		if i+1 == len(pads) || len(pad.points) > 1 || pads[i+1].points[0].Cell != pad.points[0].Cell {
			c.AddSpring(rows...)
			rows = nil
		}
	}
}

// Forces returns the force on each part of a bearing, for each vector of unknowns.
func (h *Head) Forces(b *floor.Bearing, u [][]float64) []solution.Part {
	parts := make([]solution.Part, len(b.Parts))
	for p := range parts {
		parts[p].R = make(solution.Vector, len(u))
	}
	for _, patch := range h.Patches {
		p := max(slices.IndexFunc(b.Parts, func(part floor.Part) bool { return part.Panel == patch.Panel }), 0)
		floats.Add(parts[p].R, patch.Force.Values(u))
	}
	return parts
}
