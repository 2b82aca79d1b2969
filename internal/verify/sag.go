package verify

import (
	"math"
	"slices"
	"strings"

	"github.com/cltfem/cltfem/internal/analysis/floor"
	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/geometry/geom"
	"github.com/cltfem/cltfem/internal/verify/effects"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
)

// The parts of a check of deflection.
const (
	inSpan       = "span"
	onCantilever = "cantilever"
	onColumnLine = "column_line"
	beyondBeams  = "beyond_beams"
)

// A sag is a place where the deflection is checked.
type sag struct {
	part string
	at   r2.Vec
	w    solution.Vector
	effects.Outcome
	span span
	// reserve marks a place between the plain ones. It is shown only if it governs.
	reserve bool
}

func (s *sag) ratio() float64 { return s.Severity / s.span.length }

// lengthen counts only a share of a span's deflection.
func (s *sag) lengthen(share float64) {
	if share < 1 {
		s.span.length, s.reserve = s.span.length/share, true
		s.span.source = "lengthened from that " + s.span.source
	}
}

// A surveyor finds the sags of one panel under one limit. Its points are global.
type surveyor struct {
	*reader
	panel *scan
	limit deflectionLimit
}

// onPanel returns the point of the panel that is nearest to p.
func (v surveyor) onPanel(p r2.Vec) r2.Vec {
	return v.panel.Frame.Global(v.panel.project(v.panel.Frame.Local(p)))
}

// deflectionAt returns the deflection of the floor at p, or of the panel's edge if p lies just beside it.
func (v surveyor) deflectionAt(p r2.Vec) solution.Vector {
	w, panel := v.zero(), v.floor.PanelAt(p)
	if edge := v.onPanel(p); geom.Distance(p, edge) < 1e-4 || panel < 0 && geom.Distance(p, edge) < 4*v.panel.d {
		p, panel = edge, v.panel.index
	}
	if panel >= 0 && v.read(panel, p) {
		copy(w, v.deflections())
	}
	return w
}

// summit climbs from a point of the scan to where the severest deflection over a length is largest.
func (v surveyor) summit(i int, sign float64, length func(r2.Vec) float64) r2.Vec {
	s := v.panel
	p, _ := climb(s.points[i], s.spacing/2, s.spacing/8, func(p r2.Vec) float64 {
		if p = s.Frame.Global(s.project(p)); !v.read(s.index, p) {
			return math.Inf(-1)
		}
		return v.effectsAt(p).Severest(v.deflections(), effects.Towards(sign)).Severity / length(p)
	})
	return s.Frame.Global(s.project(p))
}

// sagAt measures the deflection at p against the span there.
func (v surveyor) sagAt(p r2.Vec, sign float64, spans *spans) sag {
	found := sag{part: inSpan, at: p, w: v.deflectionAt(p)}
	found.Outcome = v.effectsAt(p).Severest(found.w, effects.Towards(sign))
	length, own := spans.lengthAt(p, sign, v.panel.Frame)
	c, _ := spans.largest(p, ownExtent)
	var bridges bool
	found.span, bridges = spans.across(c)
	if (!bridges || !own) && v.atFreeEdge(p, v.panel.spacing) {
		found.part = onCantilever
		found.span.source = strings.Replace(found.span.source, "distance to", "cantilever from", 1)
	}
	switch c, behind := spans.largest(p, behindExtent); {
	case !own && length >= behind:
		found.span, _ = spans.across(c)
		found.span.source = "behind the overhang"
	case math.Abs(length-found.span.length) > 0.01*length:
		found.span.source = "adjusted from that " + strings.Replace(found.span.source, "twice", "of twice", 1)
	}
	found.span.length, found.reserve = length, !own
	return found
}

// atFreeEdge reports whether the floor ends within a distance of a global point.
func (v *Verifier) atFreeEdge(p r2.Vec, distance float64) bool {
	for k := range 8 {
		sin, cos := math.Sincos(float64(k) * math.Pi / 4)
		if v.floor.PanelAt(r2.Add(p, r2.Vec{X: distance * cos, Y: distance * sin})) < 0 {
			return true
		}
	}
	return false
}

// summitSags returns each summit of the deflection, down and up. The first is the largest.
func (v surveyor) summitSags(spans *spans) (sags []sag) {
	values := v.panel.deflection[v.limit.index]
	largest := max(slices.Max(values[0]), slices.Max(values[1]))
	for k, sign := range signs {
		for _, i := range v.panel.summits(values[k], max(0.05*largest, 0)) {
			found := v.sagAt(v.summit(i, sign, func(r2.Vec) float64 { return 1 }), sign, spans)
			if sags = append(sags, found); found.Severity > sags[0].Severity {
				sags[0], sags[len(sags)-1] = found, sags[0]
			}
		}
	}
	if sags == nil { // nothing moves
		return []sag{v.sagAt(v.panel.Frame.Global(v.panel.points[0]), 1, spans)}
	}
	return sags
}

// steepSags returns the places where the deflection over the span may be above least.
// They need be no summits: a small bay may hang on the slope of a large one.
func (v surveyor) steepSags(spans *spans, least float64) (sags []sag) {
	s := v.panel
	for k, sign := range signs {
		length := func(p r2.Vec) float64 {
			length, _ := spans.lengthAt(p, sign, s.Frame)
			return length
		}
		ratios := make([]float64, len(s.points))
		for i, value := range s.deflection[v.limit.index][k] {
			p := s.Frame.Global(s.points[i])
			// No span is shorter than twice the distance to a support.
			if _, r := spans.near.Nearest(p); value > 0.9*least*max(2*r, s.d) {
				ratios[i] = value / length(p)
			}
		}
		for _, i := range s.summits(ratios, 0.9*max(least, slices.Max(ratios))) {
			found := v.sagAt(v.summit(i, sign, length), sign, spans)
			found.reserve = true
			sags = append(sags, found)
		}
	}
	return sags
}

// lineSags returns the largest deflection along each line. Between beams it is what the
// slab adds to that of the line's ends.
func (v surveyor) lineSags(part string, lines []spanLine) (sags []sag) {
	reach := geom.Grow(v.panel.Bounds, 4*v.panel.d)
	var beside []*floor.Panel
	for i := range v.floor.Panels {
		if geom.Overlap(v.floor.Panels[i].Bounds, geom.Grow(reach, geom.Touch)) {
			beside = append(beside, &v.floor.Panels[i])
		}
	}
	for i := range lines {
		line := &lines[i]
		if !geom.NearBox(line.Ends[0].At, reach, line.Length) || !geom.Overlap(geom.Bounds(line.At(0), line.At(1)), reach) {
			continue
		}
		found, share := v.alongLine(line, beside, part == beyondBeams)
		if share *= line.share * clearOf(line.Length/2, v.panel.d); share <= 0 {
			continue
		}
		found.part = part
		found.span = span{line.Length, naming(line.Ends[0], line.Ends[1]), [2]r2.Vec{line.At(0), line.At(1)}}
		found.reserve = part == onColumnLine && !(line.clear && (line.Ends[0].Column || line.Ends[1].Column))
		found.lengthen(share)
		sags = append(sags, found)
	}
	return sags
}

// alongLine returns the panel's severest place on a line, and the share of it that
// counts. A line just beside the floor is read on its edge, and fades with the distance.
// The panels are those within that reach.
func (v surveyor) alongLine(line *spanLine, panels []*floor.Panel, relative bool) (worst sag, counts float64) {
	const steps = 20
	var places []float64
	for i := range steps + 1 {
		places = append(places, float64(i)/steps)
	}
	for _, stretch := range v.panel.Region.ClipSegment(line.At(0), line.At(1), geom.Touch) {
		places = append(places, stretch[:]...)
	}
	var ends []solution.Vector
	for _, t := range places {
		p := v.onPanel(line.At(t))
		beside := geom.Distance(p, line.At(t))
		share := geom.Ramp(beside, 4*v.panel.d, v.panel.d)
		holds := func(panel *floor.Panel) bool { return panel.Holds(line.At(t), geom.Touch) }
		if share == 0 || beside > geom.Touch && slices.ContainsFunc(panels, holds) {
			continue
		}
		if relative && ends == nil {
			ends = []solution.Vector{v.deflectionAt(line.At(0)), v.deflectionAt(line.At(1))}
		}
		if !v.read(v.panel.index, p) {
			continue
		}
		w := v.deflections()
		if relative {
			floats.AddScaled(w, t-1, ends[0])
			floats.AddScaled(w, -t, ends[1])
		}
		if o := v.effectsAt(p).Severest(w, effects.Either); share*o.Severity > counts*worst.Severity {
			worst, counts = sag{at: p, w: slices.Clone(w), Outcome: o}, share
		}
	}
	return worst, counts
}

// sagsPastBeams returns what the slab adds, along its edges, to the deflection of a beam that it overhangs.
func (v surveyor) sagsPastBeams(spans *spans) (sags []sag) {
	for _, local := range v.panel.edge {
		p := v.panel.Frame.Global(local)
		foot, r := spans.near.Nearest(p)
		if !foot.Beam {
			continue
		}
		share := clearOf(r, v.panel.d) * (1 - spans.held(p, v.panel.Frame))
		if share <= 0 {
			continue
		}
		found := sag{part: beyondBeams, at: p, w: v.deflectionAt(p)}
		floats.Sub(found.w, v.deflectionAt(foot.At))
		found.Outcome = v.effectsAt(p).Severest(found.w, effects.Positive)
		c, length := spans.largest(p, ownExtent)
		var bridges bool
		found.span, bridges = spans.across(c)
		found.span.length, found.reserve = length, bridges
		found.lengthen(share)
		sags = append(sags, found)
	}
	return sags
}
