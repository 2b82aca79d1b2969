package element

import "gonum.org/v1/gonum/spatial/r2"

// A PlateProbe is a weighted sum over points of one [Plate]. It is the transpose of [Plate.Shape] and
// [Plate.State], and cheaper than they are for many points or many vectors of unknowns. Its zero value is empty.
type PlateProbe struct {
	// The sums of the Bernstein polynomials of each degree.
	quintic   [21]float64
	quartic   [15]float64
	cubic     [10]float64
	quadratic [6]float64
}

// Probe adds a point to a probe.
func (p *Plate) Probe(probe *PlateProbe, at r2.Vec, weight float64) {
	l0, l1, l2 := p.barycentric(at)
	w0, w1, w2 := weight*l0, weight*l1, weight*l2
	quadratic := [6]float64{w0 * l0, 2 * w0 * l1, 2 * w0 * l2, w1 * l1, 2 * w1 * l2, w2 * l2}
	point := direction{l0, l1, l2}
	var cubic [10]float64
	var quartic [15]float64
	addCubic(&cubic, &quadratic, point)
	addQuartic(&quartic, &cubic, point)
	addQuintic(&probe.quintic, &quartic, point)
	addScaled(probe.quartic[:], 1, quartic[:])
	addScaled(probe.cubic[:], 1, cubic[:])
	addScaled(probe.quadratic[:], 1, quadratic[:])
}

func addScaled(sum []float64, factor float64, values []float64) {
	sum = sum[:len(values)]
	for i, value := range values {
		sum[i] += factor * value
	}
}

// Factors adds to row the factor on each unknown of the corners that gives a probe's sum of one quantity.
// That quantity is the sum of a state's entries, each times its entry in of.
func (p *Plate) Factors(probe *PlateProbe, of *PlateState, row *[3 * PlateUnknowns]float64) {
	u, v, s := p.gradient[0], p.gradient[1], p.section
	along := [2]direction{{-u.X - v.X, u.X, v.X}, {-u.Y - v.Y, u.Y, v.Y}}
	var work PlateShape
	if of.W != 0 {
		addScaled(work.w[:], of.W, probe.quintic[:])
	}
	rotates := of.MB[2] != 0
	for a := range 2 {
		b, shear := 1-a, of.VB[a]*s.S[a]
		if of.VA[a] != 0 || of.MA[a] != 0 || a == 0 && of.MA[2] != 0 || shear != 0 || of.Slope[a] != 0 {
			// What the derivatives of w,a along a and along b do work on, and then w,a itself.
			var own, other [10]float64
			var slope [15]float64
			if of.VA[a] != 0 {
				addCubic(&own, &probe.quadratic, along[a].times(-60*of.VA[a]*s.BA[a]))
				addCubic(&other, &probe.quadratic, along[b].times(-60*of.VA[a]*s.BA[2]))
			}
			if of.VA[a] != 0 || of.MA[a] != 0 {
				addScaled(own[:], -20*of.MA[a]*s.BA[a], probe.cubic[:])
				addQuartic(&slope, &own, along[a])
			}
			if twist := float64(b) * of.MA[2]; of.VA[a] != 0 || twist != 0 {
				addScaled(other[:], -20*twist*s.BA[2], probe.cubic[:])
				addQuartic(&slope, &other, along[b])
			}
			addScaled(slope[:], 5*(shear+of.Slope[a]), probe.quartic[:])
			addQuintic(&work.w, &slope, along[a])
		}
		if turn := of.Theta[a] - shear; turn != 0 {
			addScaled(work.theta[a][:], turn, probe.quartic[:])
			rotates = true
		}
		if of.MB[a] != 0 {
			addQuartic(&work.theta[a], &probe.cubic, along[a].times(-4*of.MB[a]*s.BB[a]))
			rotates = true
		}
		if of.MB[2] != 0 {
			addQuartic(&work.theta[a], &probe.cubic, along[b].times(-2*of.MB[2]*s.BB[2]))
		}
	}
	if rotates {
		p.gatherRotations(&work, row)
	}
	forces := p.gather(&work.w)
	for c := range 3 {
		addScaled(row[c*PlateUnknowns:], 1, forces[6*c:][:6])
	}
}

// gatherRotations is the transpose of the bubbles, of closeRotation and of setRotation. It leaves in work
// what the linked slope does on the deflection.
func (p *Plate) gatherRotations(work *PlateShape, row *[3 * PlateUnknowns]float64) {
	for b := range p.bubbles {
		if factor := work.theta[b/3][quartic[b%3][1][1]]; factor != 0 {
			addScaled(row[:], factor, p.bubbles[b][:])
		}
	}
	for e := range 3 {
		net := &quartic[e]
		var linked float64
		for axis, along := range [2]float64{p.edges[e].X, p.edges[e].Y} {
			t := &work.theta[axis]
			middle := t[net[2][0]] / 6
			t[net[0][0]] -= middle
			t[net[1][0]] += 4 * middle
			t[net[3][0]] += 4 * middle
			t[net[4][0]] -= middle
			linked += middle * along
		}
		linked *= 5 * p.link[e] / r2.Norm2(p.edges[e])
		for m, d := range fourthDifference {
			work.w[quintic[e][m+1][0]] += d * linked
			work.w[quintic[e][m][0]] -= d * linked
		}
	}
	for c := range 3 {
		a, b := p.legs(c)
		net := &quartic[c]
		for axis := range 2 {
			t, out := &work.theta[axis], row[c*PlateUnknowns+6+3*axis:][:3]
			da, db := t[net[1][0]]/plateScale, t[net[0][1]]/plateScale
			out[0] += t[net[0][0]]/plateScale + da + db
			out[1] += (da*a.X + db*b.X) / 4
			out[2] += (da*a.Y + db*b.Y) / 4
		}
	}
}

// CornerFactors returns the factor on each unknown of the corners that gives [Plate.CornerForce].
func (p *Plate) CornerFactors(corner int) [3 * PlateUnknowns]float64 { return p.lift[corner] }
