package verify

import (
	"cmp"
	"slices"

	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/geometry/geom"
	"github.com/cltfem/cltfem/internal/verify/effects"
	"github.com/cltfem/cltfem/internal/verify/inplane"
	"github.com/cltfem/cltfem/internal/verify/kinds"
	"github.com/cltfem/cltfem/internal/verify/rules"
	"github.com/cltfem/cltfem/layup"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
)

// The forces in the plane that the checks read.
const (
	normalX = iota
	normalY
	shearFlow
	slopeX
	slopeY
	bendingX // only in a mean
	bendingY
	planeForces
)

// A planeReader checks one panel in its plane. The forces there are means over a square of one thickness.
type planeReader struct {
	*reader
	s       *scan
	section inplane.Section
	// The terms of a sum are weighed with the strengths of one duration, and the outcome's is put in afterwards.
	strengths  rules.Strengths
	plane      *solution.Plane
	means      map[r2.Vec][]solution.PlaneState // the searches pass the same points
	plateMeans map[plateSpot]term               // likewise
	forces     [planeForces]solution.Vector
	sums       []solution.Vector      // room for [planeReader.severestSum]
	scanned    [bendingX][2][]float64 // the severity for each sign, at the scan's points
}

func (v *Verifier) newPlaneReader(s *scan) *planeReader {
	r := &planeReader{reader: v.newReader(), s: s, plane: v.s.Plane, section: inplane.SectionOf(s.Section.Layup)}
	r.means, r.plateMeans = map[r2.Vec][]solution.PlaneState{}, map[plateSpot]term{}
	r.strengths = v.ultimate.Severest(nil, effects.Either).Strengths
	for i := range r.forces {
		r.forces[i] = v.zero()
	}
	return r
}

func (r *planeReader) checks(heads *loadedHeads) (found planeChecks) {
	r.scanForces()
	found.compressed = r.compressed()
	if r.strengths.InPlane() == nil {
		return found
	}
	found.shear = r.shear(heads)
	for c, component := range r.s.components {
		if component.kind == kinds.Bending {
			found.axial[component.axis] = r.axial(c)
		}
	}
	return found
}

// take sets the forces from some states, and reports whether there are any.
func (r *planeReader) take(states []solution.PlaneState) bool {
	for i, state := range states {
		for k, value := range [planeForces]float64{state.N[0], state.N[1], state.N[2], state.Slope[0], state.Slope[1],
			state.Bending[0], state.Bending[1]} {
			r.forces[k][r.plane.Actions[i]] = value
		}
	}
	return len(states) > 0
}

// readMeans sets the forces to their means around a point of the panel, and reports whether it can.
func (r *planeReader) readMeans(p r2.Vec) bool {
	states, known := r.means[p]
	if !known {
		inside := r.within(p)
		square, _ := r.s.square(inside)
		states = r.plane.Mean(r.s.Slab, square, nil)
		for i, crest := 0, r.crest(inside); i < len(states); i++ {
			states[i].N[2] *= crest
		}
		r.means[p] = states
	}
	return r.take(states)
}

// crest returns the largest shear flow over its mean, where the slab is a narrow strip and the flow a parabola across it.
func (r *planeReader) crest(p r2.Vec) float64 {
	x, y := r.s.slab.Chord(p, layup.X), r.s.slab.Chord(p, layup.Y)
	width := min(x[1]-x[0], y[1]-y[0])
	share := min(r.s.d/width, 1)
	return 1 / (1 - share*share/3*geom.Ramp(width, 5*r.s.d, 3*r.s.d))
}

func (r *planeReader) scanForces() {
	for k := range r.scanned {
		r.scanned[k] = [2][]float64{make([]float64, len(r.s.points)), make([]float64, len(r.s.points))}
	}
	scale := r.strengths.Duration(rules.RollingShear)
	var states []solution.PlaneState
	for i, p := range r.s.points {
		if states = r.plane.At(r.s.index, r.s.Frame.Global(p), states); !r.take(states) {
			continue
		}
		for k, force := range r.forces[:bendingX] {
			if k >= shearFlow { // its sign does not matter
				r.scanned[k][0][i] = scale * r.ultimate.Severest(force, effects.Either).Severity
				continue
			}
			for sign, sense := range [2]effects.Sense{effects.Positive, effects.Negative} {
				r.scanned[k][sign][i] = scale * r.ultimate.Severest(force, sense).Severity
			}
		}
	}
}

// compressed reports whether the panel is compressed in any direction, as shear does diagonally.
func (r *planeReader) compressed() bool {
	most := func(force, sign int) float64 { return slices.Max(r.scanned[force][sign]) }
	rounding := 1e-3 * max(most(normalX, 0), most(normalY, 0), 1)
	return max(most(normalX, 1), most(normalY, 1), most(shearFlow, 0)) > rounding
}

// A term is one part of a sum of utilisations: an effect times one weight if it is positive, and another if it is negative.
type term struct {
	effect  solution.Vector
	weights [2]float64
}

func either(effect solution.Vector, weight float64) term {
	return term{effect, [2]float64{weight, weight}}
}

// A sum is the largest that some terms reach in one combination.
type sum struct {
	utilisation float64
	effects.Outcome
	effect solution.Vector
}

// severestSum tries every sign of every term, since the sum is linear in the actions once the signs are chosen.
func (r *planeReader) severestSum(terms ...term) (worst sum) {
	terms = slices.DeleteFunc(terms, func(t term) bool { return t.effect == nil })
	for len(r.sums) <= len(terms) {
		r.sums = append(r.sums, r.zero())
	}
	var try func(i int)
	try = func(i int) {
		if i < len(terms) {
			for k, sign := range signs {
				floats.AddScaledTo(r.sums[i+1], r.sums[i], sign*terms[i].weights[k], terms[i].effect)
				try(i + 1)
			}
		} else if o := r.ultimate.Severest(r.sums[i], effects.Positive); worst.effect == nil || o.Severity > worst.Severity*(1+1e-12) {
			worst = sum{o.Severity * r.strengths.Duration(rules.RollingShear), o, append(worst.effect[:0], r.sums[i]...)}
		}
	}
	try(0)
	return worst
}

// A hill is a utilisation that varies over the panel. It is negative where it is not checked.
type hill struct {
	height func(p r2.Vec, density int) float64
	// inPlane is the part of it that the forces last read give, and scanned a bound on all of it at each of the scan's points.
	inPlane func() float64
	scanned []float64
}

// top returns the highest point of a hill, if it has any.
func (r *planeReader) top(h hill) (at r2.Vec, ok bool) {
	type trial struct {
		at     r2.Vec
		height float64
	}
	var trials []trial
	best, d := -1.0, r.s.d
	coarse := func(p r2.Vec) float64 { return h.height(r.within(p), rough) }
	try := func(p r2.Vec) {
		if height := coarse(p); height >= 0 {
			trials, best = append(trials, trial{p, height}), max(best, height)
		}
	}
	for _, peak := range r.plane.Peaks {
		if p := r.s.Frame.Local(peak); r.s.Local.Contains(p, d/2) {
			try(r.highestAround(p, h.inPlane))
		}
	}
	// A mean is no larger than the largest value in it.
	for _, i := range r.s.summits(h.scanned, -1) {
		if h.scanned[i] < slack*best {
			break
		}
		try(r.s.points[i])
	}
	slices.SortStableFunc(trials, func(a, b trial) int { return cmp.Compare(b.height, a.height) })
	var climbed []r2.Vec
	highest := trial{height: -1}
	for _, t := range trials {
		if t.height < slack*highest.height || len(climbed) == 4 {
			break
		}
		if slices.ContainsFunc(climbed, func(p r2.Vec) bool { return geom.Distance(p, t.at) < d/2 }) {
			continue
		}
		climbed = append(climbed, t.at)
		if p, height := climb(t.at, d/2, d/8, coarse); height > highest.height {
			highest = trial{p, height}
		}
	}
	if highest.height < 0 {
		return at, false
	}
	at, _ = climb(highest.at, d/8, d/32, coarse)
	return r.within(at), true
}

// within returns the nearest point that lies a trace inside the panel. On an edge, rounding would decide whether
// the plate's window along it finds timber.
func (r *planeReader) within(p r2.Vec) r2.Vec {
	const trace = 0.01
	if p = r.s.project(p); r.s.Local.EdgeDistance(p) > trace/2 {
		return p
	}
	for i := range 4 {
		q := r2.Add(p, r2.Vec{X: trace * signs[i%2], Y: trace * signs[i/2]})
		if r.s.Local.Contains(q, 0) && r.s.Local.EdgeDistance(q) > trace/2 {
			return q
		}
	}
	return p
}

// highestAround returns the best of the places whose squares hold a point at which the forces have no limit.
func (r *planeReader) highestAround(peak r2.Vec, height func() float64) r2.Vec {
	at, highest := peak, -1.0
	for i := range 25 {
		p := r2.Add(peak, r2.Scale(r.s.d/4, r2.Vec{X: float64(i%5 - 2), Y: float64(i/5 - 2)}))
		if !r.readMeans(p) {
			continue
		}
		if h := height(); h > highest*(1+1e-9) {
			at, highest = p, h
		}
	}
	return r.s.project(at)
}
