package verify

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/cltfem/cltfem/internal/analysis/floor"
	"github.com/cltfem/cltfem/internal/geometry/geom"
	"gonum.org/v1/gonum/spatial/r2"
)

// The span at a place is the diameter of the largest circle over it that has its centre
// on the floor and no support inside. Every rule here fades in and out, so that no span
// jumps when a support moves.

// shortestOverhang is the distance from a support, in slab thicknesses, from which on a
// place has a span of its own. Nearer places only follow the span behind them.
const shortestOverhang = 3

// An extent says how far from its centre a circle counts, in radii: in full, and at all.
type extent struct{ full, none float64 }

var (
	// The rim of a circle bulges into the next bay, so it counts only in part.
	ownExtent    = extent{0.75, 1.25}
	behindExtent = extent{2, 3}
)

// A circle has no support inside.
type circle struct {
	centre r2.Vec
	radius float64
}

// A span is the length that a deflection is measured against.
type span struct {
	length float64
	source string
	line   [2]r2.Vec // between its supports, or from the support to a cantilever's tip
}

// spans gives the span at the global points of one panel.
type spans struct {
	all, near floor.Props // near are those that may be nearest
	circles   []circle    // that may reach the panel, largest first
	d         float64
}

func findSpans(ctx context.Context, scans []*scan, all floor.Props) ([]*spans, error) {
	byPanel, err := each(ctx, len(scans), func(p int) []circle { return scans[p].circles(all.Around(scans[p].Bounds)) })
	if err != nil {
		return nil, err
	}
	circles := slices.Concat(byPanel...)
	slices.SortStableFunc(circles, func(a, b circle) int { return cmp.Compare(b.radius, a.radius) })
	return each(ctx, len(scans), func(p int) *spans {
		s := &spans{all: all, near: all.Around(scans[p].Bounds), d: scans[p].d}
		for _, c := range circles {
			if geom.NearBox(c.centre, scans[p].Bounds, behindExtent.none*c.radius) {
				s.circles = append(s.circles, c)
			}
		}
		return s
	})
}

// circles returns circles with their centres in a panel that cannot grow any further.
func (s *scan) circles(supports floor.Props) (found []circle) {
	radii, taken := make([]float64, len(s.points)), map[[2]int]int{}
	for _, p := range slices.Concat(s.interior, s.edge) {
		c := s.grow(supports, p)
		at := r2.Scale(2/s.spacing, r2.Sub(s.Frame.Local(c.centre), s.bounds.Center()))
		square := [2]int{int(math.Round(at.X)), int(math.Round(at.Y))}
		if i, ok := taken[square]; !ok {
			taken[square], found = len(found), append(found, c)
		} else if c.radius > found[i].radius {
			found[i] = c
		}
	}
	for i, p := range s.points {
		_, radii[i] = supports.Nearest(s.Frame.Global(p))
	}
	for _, i := range s.summits(radii, 0) {
		p, _ := climb(s.points[i], s.spacing, 0.25, func(p r2.Vec) float64 { return s.grow(supports, s.project(p)).radius })
		found = append(found, s.grow(supports, s.project(p)))
	}
	return found
}

// grow moves a point of the panel away from its nearest support, until another is as
// near or the panel ends. It returns the circle around it.
func (s *scan) grow(supports floor.Props, p r2.Vec) circle {
	start := s.Frame.Global(p)
	foot, radius := supports.Nearest(start)
	if radius < geom.Touch {
		return circle{start, radius}
	}
	away, size := r2.Unit(r2.Sub(start, foot.At)), r2.Norm(s.bounds.Size())
	stretches := s.Region.ClipSegment(start, r2.Add(start, r2.Scale(size, away)), 1e-3)
	if len(stretches) > 0 && stretches[0][0]*size < geom.Touch {
		radius += stretches[0][1] * size
	}
	// Each step gives the circle through the foot and the nearest intruder.
	for step := 0; ; step++ {
		centre := r2.Add(foot.At, r2.Scale(radius, away))
		other, distance := supports.Nearest(centre)
		if distance > radius-1e-4 || step == 30 {
			return circle{centre, distance}
		}
		chord := r2.Sub(other.At, foot.At)
		radius = r2.Norm2(chord) / (2 * r2.Dot(chord, away))
	}
}

// largest returns the circle that counts most at p, and what it counts. Of equals it takes the nearest.
func (s *spans) largest(p r2.Vec, within extent) (best circle, length float64) {
	_, r := s.near.Nearest(p)
	best, length = circle{p, r}, 2*r
	const equal = 1e-4
	for _, c := range s.circles {
		if 2*c.radius < length-equal {
			break
		}
		away, limit := r2.Norm2(r2.Sub(c.centre, p)), within.none*c.radius
		if away >= limit*limit {
			continue
		}
		counts := 2 * c.radius * geom.Ramp(math.Sqrt(away)/c.radius, within.none, within.full)
		if counts > length+equal || counts > length-equal && away < r2.Norm2(r2.Sub(best.centre, p)) {
			best, length = c, max(counts, length)
		}
	}
	return best, length
}

// clearOf returns the share of its own span that counts at a distance from the supports.
func clearOf(distance, thickness float64) float64 {
	share := min(distance/(shortestOverhang*thickness), 1)
	return share * share
}

// held is 1 at a place that has supports on all sides, and falls to 0 on an overhang. It
// looks for the side on which they lie farthest off, or farthest back.
func (s *spans) held(p r2.Vec, frame geom.Frame) float64 {
	const (
		sides        = 16
		setBack      = 6      // a support that lies 1 m back counts as this much farther off
		near, beyond = 3, 4.5 // in distances to the nearest support
	)
	_, r := s.near.Nearest(p)
	supports, farthest := s.all.Within(p, beyond*r), 0.0
	for k := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / sides)
		ahead, least := frame.GlobalDirection(r2.Vec{X: cos, Y: sin}), math.Inf(1)
		for i := range supports {
			a, b := r2.Sub(supports[i].Line[0], p), r2.Sub(supports[i].Line[1], p)
			abreast := 0.0
			if rise := r2.Dot(r2.Sub(b, a), ahead); rise != 0 {
				abreast = min(max(-r2.Dot(a, ahead)/rise, 0), 1)
			}
			for _, share := range [2]float64{geom.Nearest(r2.Vec{}, a, b), abreast} {
				way := geom.Lerp(a, b, share)
				least = min(least, math.Sqrt(r2.Norm2(way))+setBack*max(-r2.Dot(way, ahead), 0))
			}
		}
		farthest = max(farthest, least)
	}
	return geom.Ramp(farthest/max(r, geom.Touch), beyond, near)
}

// lengthAt returns the span at a place that moves down or up. Near a support, and on an
// overhang that rises, it grows towards the span behind, and is not the place's own.
func (s *spans) lengthAt(p r2.Vec, sign float64, frame geom.Frame) (length float64, own bool) {
	_, r := s.near.Nearest(p)
	_, length = s.largest(p, ownExtent)
	share := clearOf(r, s.d)
	if sign < 0 {
		share *= s.held(p, frame)
	}
	if share == 1 {
		return length, true
	}
	_, behind := s.largest(p, behindExtent)
	if behind = max(behind, s.d); length >= share*behind {
		return behind, behind < 1.001*length
	}
	return length / share, false
}

// across describes a circle by the supports that it touches. It reports whether two of them face each other.
func (s *spans) across(c circle) (found span, bridges bool) {
	const facing = -0.707 // the cosine of 135°
	nearest, _ := s.all.Nearest(c.centre)
	found = span{2 * c.radius, "twice the distance to " + nearest.Name, [2]r2.Vec{nearest.At, c.centre}}
	touching, sharpest := s.all.Within(c.centre, 1.05*c.radius), facing
	for i := range touching {
		for k := range touching[:i] {
			a, b := touching[k].FootOf(c.centre), touching[i].FootOf(c.centre)
			if cos := r2.Cos(r2.Sub(a.At, c.centre), r2.Sub(b.At, c.centre)); cos < sharpest-1e-6 {
				sharpest, bridges = cos, true
				found.source, found.line = naming(a, b), [2]r2.Vec{a.At, b.At}
			}
		}
	}
	return found, bridges
}

func naming(a, b floor.Foot) string { return fmt.Sprintf("between %s and %s", a.Name, b.Name) }

// A spanLine is a line between two supports, along which the deflection is checked too.
type spanLine struct {
	floor.Link
	// share falls from 1 to 0 as a support comes near the line's middle.
	share float64
	// clear is set if no third support lies in or on the circle that has the line as its diameter.
	clear bool
}

// spanLines returns the lines from some feet to the neighbouring supports.
func spanLines(all floor.Props, starts []floor.Foot) (lines []spanLine) {
	const blocked, free = 0.25, 0.475 // distances from the middle, in lengths
	for _, link := range all.Links(starts, blocked) {
		_, distance := all.Nearest(link.At(0.5))
		third := func(p floor.Prop) bool { return p != *link.Ends[0].Prop && p != *link.Ends[1].Prop }
		clear := !slices.ContainsFunc(all.Within(link.At(0.5), 0.51*link.Length), third)
		lines = append(lines, spanLine{link, geom.Ramp(distance/link.Length, blocked, free), clear})
	}
	return lines
}

// beamLines returns the lines from places along the beams to the neighbouring supports and beams.
func beamLines(all floor.Props) []spanLine {
	const step = 500
	starts := all.Ends()
	for i := range all {
		if all[i].Beam {
			for _, p := range divide(nil, all[i].Line[0], all[i].Line[1], step) {
				starts = append(starts, floor.Foot{Prop: &all[i], At: p})
			}
		}
	}
	return slices.DeleteFunc(spanLines(all, starts), func(l spanLine) bool { return !l.Ends[0].Beam && !l.Ends[1].Beam })
}
