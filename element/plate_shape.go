package element

import (
	"github.com/cltfem/cltfem/layup"
	"gonum.org/v1/gonum/spatial/r2"
)

// A PlateShape is the deformation of one [Plate], as Bernstein coefficients.
type PlateShape struct {
	w     [21]float64
	theta [2][15]float64
}

// cornerNet[c][r][s] indexes the coefficient that lies r steps from corner c
// towards the next corner and s steps towards the one before.
type cornerNet [3][6][3]uint8

var quintic, quartic = newCornerNet(5), newCornerNet(4)

func newCornerNet(degree int) (net cornerNet) {
	for c := range 3 {
		for r := range degree + 1 {
			for s := range min(3, degree-r+1) {
				var powers [3]int
				powers[c], powers[(c+1)%3], powers[(c+2)%3] = degree-r-s, r, s
				net[c][r][s] = uint8(netIndex(powers[1], powers[2]))
			}
		}
	}
	return net
}

// Shape sets shape from the unknowns of the corners.
func (p *Plate) Shape(u *[3 * PlateUnknowns]float64, shape *PlateShape) {
	*shape = PlateShape{}
	for c := range 3 {
		corner := u[c*PlateUnknowns:]
		p.setDeflection(c, (*[6]float64)(corner), &shape.w)
		p.setRotation(c, (*[3]float64)(corner[6:]), &shape.theta[0])
		p.setRotation(c, (*[3]float64)(corner[9:]), &shape.theta[1])
	}
	for e := range 3 {
		p.closeDeflection(e, &shape.w)
		p.closeRotation(e, shape)
	}
	for b := range p.bubbles {
		var sum float64
		for j, factor := range &p.bubbles[b] {
			sum += factor * u[j]
		}
		shape.theta[b/3][quartic[b%3][1][1]] = sum
	}
}

// unitShape sets a zero shape to that of one unknown, bubbles included.
func (p *Plate) unitShape(unknown int, shape *PlateShape) {
	c, kind := unknown/PlateUnknowns, unknown%PlateUnknowns
	if unknown >= cornerUnknowns {
		shape.theta[kind/3][quartic[kind%3][1][1]] = 1
		return
	}
	var unit [PlateUnknowns]float64
	unit[kind] = 1
	if kind < 6 {
		p.setDeflection(c, (*[6]float64)(unit[:]), &shape.w)
		p.closeDeflection(c, &shape.w)
		p.closeDeflection((c+2)%3, &shape.w)
		p.closeRotation(c, shape)
		p.closeRotation((c+2)%3, shape)
		return
	}
	theta := &shape.theta[(kind-6)/3]
	p.setRotation(c, (*[3]float64)(unit[kind/3*3:]), theta)
	closeEdge(c, theta, 0)
	closeEdge((c+2)%3, theta, 0)
}

// legs returns the scaled edges from a corner to the next and to the one before.
func (p *Plate) legs(c int) (a, b r2.Vec) {
	return r2.Scale(1/plateScale, p.edges[c]), r2.Scale(-1/plateScale, p.edges[(c+2)%3])
}

// setDeflection fills the six coefficients that a corner's w and its derivatives fix.
func (p *Plate) setDeflection(c int, u *[6]float64, w *[21]float64) {
	a, b := p.legs(c)
	net := &quintic[c]
	curve := func(a, b r2.Vec) float64 { return (u[3]*a.X*b.X + u[4]*(a.X*b.Y+a.Y*b.X) + u[5]*a.Y*b.Y) / 20 }
	da, db := (u[1]*a.X+u[2]*a.Y)/5, (u[1]*b.X+u[2]*b.Y)/5
	w[net[0][0]], w[net[1][0]], w[net[0][1]] = u[0], u[0]+da, u[0]+db
	w[net[2][0]], w[net[1][1]], w[net[0][2]] = u[0]+2*da+curve(a, a), u[0]+da+db+curve(a, b), u[0]+2*db+curve(b, b)
}

// fourthDifference vanishes on the coefficients of a quartic that is a cubic.
var fourthDifference = [5]float64{1, -4, 6, -4, 1}

// closeDeflection fills the coefficient beside the middle of an edge so that the
// slope across the edge is cubic, and so the same for both triangles.
func (p *Plate) closeDeflection(e int, w *[21]float64) {
	net, foot := &quintic[e], p.foot[e]
	w[net[2][1]] = 0
	var sum float64
	for m, d := range fourthDifference {
		sum += d * (w[net[m][1]] - (1-foot)*w[net[m][0]] - foot*w[net[m+1][0]])
	}
	w[net[2][1]] = -sum / 6
}

func (p *Plate) setRotation(c int, u *[3]float64, theta *[15]float64) {
	a, b := p.legs(c)
	net := &quartic[c]
	theta[net[0][0]] = u[0] / plateScale
	theta[net[1][0]] = (u[0] + (u[1]*a.X+u[2]*a.Y)/4) / plateScale
	theta[net[0][1]] = (u[0] + (u[1]*b.X+u[2]*b.Y)/4) / plateScale
}

// closeRotation fills the middle of an edge: a cubic, plus the linked part of the slope.
func (p *Plate) closeRotation(e int, shape *PlateShape) {
	var quarticSlope float64
	for m, d := range fourthDifference {
		quarticSlope += 5 * d * (shape.w[quintic[e][m+1][0]] - shape.w[quintic[e][m][0]])
	}
	linked := r2.Scale(p.link[e]*quarticSlope/r2.Norm2(p.edges[e]), p.edges[e])
	closeEdge(e, &shape.theta[0], linked.X)
	closeEdge(e, &shape.theta[1], linked.Y)
}

func closeEdge(e int, t *[15]float64, extra float64) {
	net := &quartic[e]
	t[net[2][0]] = (4*(t[net[1][0]]+t[net[3][0]]) - t[net[0][0]] - t[net[4][0]] + extra) / 6
}

func (p *Plate) barycentric(at r2.Vec) (l0, l1, l2 float64) {
	at = r2.Sub(at, p.origin)
	l1, l2 = r2.Dot(p.gradient[0], at), r2.Dot(p.gradient[1], at)
	return 1 - l1 - l2, l1, l2
}

// Deflections returns the deflection at a point per unit of each of the six
// deflection unknowns of each corner. It is also the load vector of a unit force.
func (p *Plate) Deflections(at r2.Vec) [18]float64 {
	basis := quinticBasis(p.barycentric(at))
	return p.gather(&basis)
}

// Loads returns the load vector, as [Plate.Deflections] orders it, of forces at some points.
func (p *Plate) Loads(at []r2.Vec, forces []float64) [18]float64 {
	var work [21]float64
	for i, force := range forces {
		for j, value := range quinticBasis(p.barycentric(at[i])) {
			work[j] += force * value
		}
	}
	return p.gather(&work)
}

// gather is the transpose of setDeflection and closeDeflection. It overwrites work.
func (p *Plate) gather(work *[21]float64) (out [18]float64) {
	for e := range 3 {
		net, foot := &quintic[e], p.foot[e]
		middle := work[net[2][1]] / 6
		for m, d := range fourthDifference {
			work[net[m][1]] -= d * middle
			work[net[m][0]] += d * middle * (1 - foot)
			work[net[m+1][0]] += d * middle * foot
		}
	}
	for c := range 3 {
		a, b := p.legs(c)
		net := &quintic[c]
		aa, ab, bb := work[net[2][0]], work[net[1][1]], work[net[0][2]]
		da, db := (work[net[1][0]]+2*aa+ab)/5, (work[net[0][1]]+2*bb+ab)/5
		*(*[6]float64)(out[6*c:]) = [6]float64{
			work[net[0][0]] + work[net[1][0]] + work[net[0][1]] + aa + ab + bb,
			da*a.X + db*b.X,
			da*a.Y + db*b.Y,
			(aa*a.X*a.X + ab*a.X*b.X + bb*b.X*b.X) / 20,
			(2*aa*a.X*a.Y + ab*(a.X*b.Y+a.Y*b.X) + 2*bb*b.X*b.Y) / 20,
			(aa*a.Y*a.Y + ab*a.Y*b.Y + bb*b.Y*b.Y) / 20,
		}
	}
	return out
}

// A PlateState is the motion and the forces of a plate at a point.
type PlateState struct {
	W            float64
	Slope, Theta [2]float64
	layup.Resultants
}

// State sets state to that of a shape at a point.
func (p *Plate) State(shape *PlateShape, at r2.Vec, state *PlateState) {
	l0, l1, l2 := p.barycentric(at)
	u, v, s := p.gradient[0], p.gradient[1], p.section
	// along returns the derivatives in x and y of the linear net a, b, c.
	along := func(a, b, c float64) (x, y float64) { return (b-a)*u.X + (c-a)*v.X, (b-a)*u.Y + (c-a)*v.Y }
	mean := func(a, b, c float64) float64 { return l0*a + l1*b + l2*c }

	w := cubicNet(quarticNet(&shape.w, l0, l1, l2), l0, l1, l2)
	var x, y [6]float64
	for i, j := range [6]int{1, 3, 4, 6, 7, 8} {
		x[i], y[i] = along(w[i], w[j], w[j+1])
	}
	var xx, xy, yy [3]float64
	for i, j := range [3]int{1, 3, 4} {
		xx[i], xy[i] = along(x[i], x[j], x[j+1])
		_, yy[i] = along(y[i], y[j], y[j+1])
	}
	wxxx, wxxy := along(xx[0], xx[1], xx[2])
	wxyy, wyyy := along(yy[0], yy[1], yy[2])
	state.VA = [2]float64{-60 * (s.BA[0]*wxxx + s.BA[2]*wxyy), -60 * (s.BA[1]*wyyy + s.BA[2]*wxxy)}
	state.MA = [3]float64{-20 * s.BA[0] * mean(xx[0], xx[1], xx[2]), -20 * s.BA[1] * mean(yy[0], yy[1], yy[2]), -20 * s.BA[2] * mean(xy[0], xy[1], xy[2])}
	a, b, c := linearNet(&w, l0, l1, l2)
	wx, wy := along(a, b, c)
	state.W, state.Slope = mean(a, b, c), [2]float64{5 * wx, 5 * wy}

	var dx, dy [2]float64
	for axis := range 2 {
		theta := cubicNet(shape.theta[axis], l0, l1, l2)
		a, b, c := linearNet(&theta, l0, l1, l2)
		state.Theta[axis] = mean(a, b, c)
		dx[axis], dy[axis] = along(a, b, c)
		state.VB[axis] = s.S[axis] * (state.Slope[axis] - state.Theta[axis])
	}
	state.MB = [3]float64{-4 * s.BB[0] * dx[0], -4 * s.BB[1] * dy[1], -2 * s.BB[2] * (dy[0] + dx[1])}
}

// below holds the index of the left of the two coefficients under each one of a net.
var below = [15]uint8{1, 3, 4, 6, 7, 8, 10, 11, 12, 13, 15, 16, 17, 18, 19}

// quarticNet, cubicNet and linearNet are de Casteljau's steps, written out for speed.
func quarticNet(n *[21]float64, l0, l1, l2 float64) (out [15]float64) {
	for i, j := range &below {
		out[i] = l0*n[i] + l1*n[j] + l2*n[j+1]
	}
	return out
}

func cubicNet(n [15]float64, l0, l1, l2 float64) [10]float64 {
	return [10]float64{
		l0*n[0] + l1*n[1] + l2*n[2],
		l0*n[1] + l1*n[3] + l2*n[4], l0*n[2] + l1*n[4] + l2*n[5],
		l0*n[3] + l1*n[6] + l2*n[7], l0*n[4] + l1*n[7] + l2*n[8], l0*n[5] + l1*n[8] + l2*n[9],
		l0*n[6] + l1*n[10] + l2*n[11], l0*n[7] + l1*n[11] + l2*n[12], l0*n[8] + l1*n[12] + l2*n[13], l0*n[9] + l1*n[13] + l2*n[14],
	}
}

func linearNet(n *[10]float64, l0, l1, l2 float64) (a, b, c float64) {
	q0 := l0*n[0] + l1*n[1] + l2*n[2]
	q1, q2 := l0*n[1]+l1*n[3]+l2*n[4], l0*n[2]+l1*n[4]+l2*n[5]
	q3, q4, q5 := l0*n[3]+l1*n[6]+l2*n[7], l0*n[4]+l1*n[7]+l2*n[8], l0*n[5]+l1*n[8]+l2*n[9]
	return l0*q0 + l1*q1 + l2*q2, l0*q1 + l1*q3 + l2*q4, l0*q2 + l1*q4 + l2*q5
}

// PlateDeflection returns the factors on a corner's unknowns that give w, or its
// first or second derivative along the given unit vectors.
func PlateDeflection(along ...r2.Vec) (row [PlateUnknowns]float64) {
	switch len(along) {
	case 0:
		row[0] = 1
	case 1:
		row[1], row[2] = along[0].X/plateScale, along[0].Y/plateScale
	default:
		a, b := r2.Scale(1/plateScale, along[0]), r2.Scale(1/plateScale, along[1])
		row[3], row[4], row[5] = a.X*b.X, a.X*b.Y+a.Y*b.X, a.Y*b.Y
	}
	return row
}

// PlateRotation returns the factors on a corner's unknowns that give the
// component of θ in one direction, or its derivative along a second.
func PlateRotation(component r2.Vec, along ...r2.Vec) (row [PlateUnknowns]float64) {
	c := r2.Scale(1/plateScale, component)
	if len(along) == 0 {
		row[6], row[9] = c.X, c.Y
		return row
	}
	a := r2.Scale(1/plateScale, along[0])
	row[7], row[8], row[10], row[11] = c.X*a.X, c.X*a.Y, c.Y*a.X, c.Y*a.Y
	return row
}
