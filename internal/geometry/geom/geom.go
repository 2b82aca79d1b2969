// Package geom holds plane geometry in mm. A polygon is a list of corners that
// is not closed; its area is positive if it turns from x towards y. Every
// function works on differences, so survey coordinates lose no accuracy.
package geom

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
)

// Touch is the distance within which two things count as touching: 1 mm, and a
// little more so that exactly 1 mm does not hang on rounding.
const Touch = 1.001

// A Frame is a pair of axes turned and moved in plan.
type Frame struct {
	Origin r2.Vec
	X      r2.Vec // unit vector of the first axis
}

// ResultAxes returns the global axes turned by the smallest angle that lines
// them up with a grain direction in degrees, and whether the grain then runs
// along the second axis.
func ResultAxes(grain float64) (x r2.Vec, alongY bool) {
	quarters := math.Ceil(grain/90 - 0.5)
	sin, cos := math.Sincos((grain - 90*quarters) * math.Pi / 180)
	return r2.Vec{X: cos, Y: sin}, math.Mod(quarters, 2) != 0
}

// Local returns the coordinates of a global point in the frame.
func (f Frame) Local(p r2.Vec) r2.Vec { return f.LocalDirection(r2.Sub(p, f.Origin)) }

// Global returns the global point that has the given coordinates in the frame.
func (f Frame) Global(p r2.Vec) r2.Vec { return r2.Add(f.Origin, f.GlobalDirection(p)) }

// LocalDirection returns the components of a global vector in the frame.
func (f Frame) LocalDirection(v r2.Vec) r2.Vec {
	return r2.Vec{X: r2.Dot(f.X, v), Y: r2.Cross(f.X, v)}
}

// GlobalDirection returns the global vector that has the given components.
func (f Frame) GlobalDirection(v r2.Vec) r2.Vec {
	return r2.Add(r2.Scale(v.X, f.X), r2.Scale(v.Y, Left(f.X)))
}

// Rectangle returns the global corners of a box given in the frame.
func (f Frame) Rectangle(b r2.Box) []r2.Vec {
	return []r2.Vec{f.Global(b.Min), f.Global(r2.Vec{X: b.Max.X, Y: b.Min.Y}), f.Global(b.Max), f.Global(r2.Vec{X: b.Min.X, Y: b.Max.Y})}
}

// Round rounds to a tenth of a micrometre, so that a mesh stays the same when an
// input moves by a nanometre.
func Round(p r2.Vec) r2.Vec {
	return r2.Vec{X: math.Round(p.X*1e4) / 1e4, Y: math.Round(p.Y*1e4) / 1e4}
}

// Left returns v turned by 90° from x towards y.
func Left(v r2.Vec) r2.Vec { return r2.Vec{X: -v.Y, Y: v.X} }

// Distance returns the distance between two points.
func Distance(a, b r2.Vec) float64 { return math.Sqrt(r2.Norm2(r2.Sub(b, a))) }

// Lerp returns the point a share t of the way from a to b.
func Lerp(a, b r2.Vec, t float64) r2.Vec { return r2.Add(a, r2.Scale(t, r2.Sub(b, a))) }

// Nearest returns the share of the way from a to b, from 0 to 1, at which that
// segment is nearest to p.
func Nearest(p, a, b r2.Vec) float64 {
	along := r2.Sub(b, a)
	length2 := r2.Norm2(along)
	if length2 == 0 {
		return 0
	}
	return min(max(r2.Dot(r2.Sub(p, a), along)/length2, 0), 1)
}

// SegmentDistance returns the distance from p to the segment from a to b.
func SegmentDistance(p, a, b r2.Vec) float64 { return Distance(p, Lerp(a, b, Nearest(p, a, b))) }

// Crossing returns the shares of the way along ab and cd at which the two
// segments cross. Parallel segments do not cross.
func Crossing(a, b, c, d r2.Vec) (s, t float64, ok bool) {
	u, v, w := r2.Sub(b, a), r2.Sub(d, c), r2.Sub(c, a)
	det := r2.Cross(u, v)
	if det*det <= 1e-22*r2.Norm2(u)*r2.Norm2(v) {
		return 0, 0, false
	}
	s, t = r2.Cross(w, v)/det, r2.Cross(w, u)/det
	return s, t, s >= 0 && s <= 1 && t >= 0 && t <= 1
}

// Bounds returns the box around some points.
func Bounds(points ...r2.Vec) r2.Box {
	b := r2.Box{Min: r2.Vec{X: math.Inf(1), Y: math.Inf(1)}, Max: r2.Vec{X: math.Inf(-1), Y: math.Inf(-1)}}
	for _, p := range points {
		b.Min, b.Max = r2.Vec{X: min(b.Min.X, p.X), Y: min(b.Min.Y, p.Y)}, r2.Vec{X: max(b.Max.X, p.X), Y: max(b.Max.Y, p.Y)}
	}
	return b
}

// Grow returns a box with a margin on each side.
func Grow(b r2.Box, margin float64) r2.Box {
	by := r2.Vec{X: margin, Y: margin}
	return r2.Box{Min: r2.Sub(b.Min, by), Max: r2.Add(b.Max, by)}
}

// Overlap reports whether two boxes share a point.
func Overlap(a, b r2.Box) bool {
	return a.Min.X <= b.Max.X && b.Min.X <= a.Max.X && a.Min.Y <= b.Max.Y && b.Min.Y <= a.Max.Y
}

// BoxDistance returns the distance from p to a box; it is 0 inside.
func BoxDistance(p r2.Vec, b r2.Box) float64 {
	dx, dy := max(b.Min.X-p.X, p.X-b.Max.X, 0), max(b.Min.Y-p.Y, p.Y-b.Max.Y, 0)
	return math.Sqrt(dx*dx + dy*dy)
}

// NearBox reports whether p is within a distance of a box. It is quick to say no.
func NearBox(p r2.Vec, b r2.Box, distance float64) bool {
	return p.X >= b.Min.X-distance && p.X <= b.Max.X+distance && p.Y >= b.Min.Y-distance && p.Y <= b.Max.Y+distance &&
		BoxDistance(p, b) <= distance
}

// Tensor returns aᵀ T b for a symmetric tensor given as xx, yy and xy.
func Tensor(t [3]float64, a, b r2.Vec) float64 {
	return t[0]*a.X*b.X + t[1]*a.Y*b.Y + t[2]*(a.X*b.Y+a.Y*b.X)
}

// CompareLines orders lines by their coordinates, to undo the order of a file.
func CompareLines(a, b [2]r2.Vec) int {
	return cmp.Or(cmp.Compare(a[0].X, b[0].X), cmp.Compare(a[0].Y, b[0].Y), cmp.Compare(a[1].X, b[1].X), cmp.Compare(a[1].Y, b[1].Y))
}

// Centred returns the box of a size around a centre.
func Centred(centre, size r2.Vec) r2.Box {
	half := r2.Scale(0.5, size)
	return r2.Box{Min: r2.Sub(centre, half), Max: r2.Add(centre, half)}
}

// BoxGap returns the distance between two boxes; it is 0 if they overlap.
func BoxGap(a, b r2.Box) float64 {
	return math.Hypot(max(a.Min.X-b.Max.X, b.Min.X-a.Max.X, 0), max(a.Min.Y-b.Max.Y, b.Min.Y-a.Max.Y, 0))
}

// SegmentBoxDistance returns the distance from the segment ab to a box.
func SegmentBoxDistance(a, b r2.Vec, box r2.Box) float64 {
	nearest := min(BoxDistance(a, box), BoxDistance(b, box))
	for c, d := range Edges(box.Vertices()) {
		if _, _, crosses := Crossing(a, b, c, d); crosses {
			return 0
		}
		nearest = min(nearest, SegmentDistance(c, a, b))
	}
	return nearest
}

// Ramp returns 0 at one value of x, 1 at another, and is straight between them and
// level beyond.
func Ramp(x, zero, one float64) float64 { return min(max((x-zero)/(one-zero), 0), 1) }

// LocalRegion returns a global region in the frame.
func (f Frame) LocalRegion(region Region) Region {
	local := make(Region, len(region))
	for i, ring := range region {
		for _, corner := range ring {
			local[i] = append(local[i], f.Local(corner))
		}
	}
	return local
}
