package element

import (
	"math"
	"sync"

	"github.com/cltfem/cltfem/internal/numeric/dense"
	"github.com/cltfem/cltfem/layup"
	"gonum.org/v1/gonum/spatial/r2"
)

// A Plate is a triangle of the two-plane shear-analogy plate. It stores
//
//	½ ∫ B_A_x w,xx² + B_A_y w,yy² + 2 B_A_xy w,xy²
//	  + B_B_x θx,x² + B_B_y θy,y² + ½ B_B_xy (θx,y + θy,x)²
//	  + S_x (w,x − θx)² + S_y (w,y − θy)²
//
// and integrates it exactly. The deflection is Bell's quintic, whose slope is
// continuous, as plane A needs. The rotations are Hermite cubics with three
// condensed quartic bubbles. On each edge they also take up the quartic part of
// the slope, fully where the plate is stiff in shear and hardly at all where it
// is soft. So θ = ∇w is possible for every w, and the element cannot lock.
//
// Each corner has [PlateUnknowns] unknowns, in the section's axes. A derivative
// is multiplied by 100 mm for each order, and a rotation by 100 mm more, so that
// all are lengths:
//
//	w  w,x  w,y  w,xx  w,xy  w,yy    θx  θx,x  θx,y    θy  θy,x  θy,y
type Plate struct {
	section  *layup.Section
	origin   r2.Vec
	edges    [3]r2.Vec  // from each corner to the next
	gradient [2]r2.Vec  // of λ1 and λ2
	foot     [3]float64 // where on each edge the height from the far corner ends
	link     [3]float64 // the share of the quartic slope that θ takes up

	// Stiffness fills these from the unknowns of the corners:
	bubbles [bubbleUnknowns][cornerUnknowns]float64
	lift    [3][cornerUnknowns]float64 // the vertical force at each corner
}

// PlateUnknowns is the number of unknowns at each corner of a [Plate]. The first
// half of them describe the deflection.
const PlateUnknowns = 12

const (
	plateScale     = 100.0
	cornerUnknowns = 3 * PlateUnknowns
	bubbleUnknowns = 6
	allUnknowns    = cornerUnknowns + bubbleUnknowns
	deflections    = cornerUnknowns / 2
	planeARows     = 3 * 10      // three cubic curvatures
	planeBRows     = 3*10 + 2*15 // those, and two quartic shear strains
)

// NewPlate returns the triangle with the given corners, which turn from x towards
// y and are in the section's axes.
func NewPlate(corners [3]r2.Vec, section *layup.Section) Plate {
	p := Plate{section: section, origin: corners[0]}
	softness := 24 * (section.BB[0] + section.BB[1] + section.BB[2]) / (section.S[0] + section.S[1])
	for i, corner := range corners {
		p.edges[i] = r2.Sub(corners[(i+1)%3], corner)
		length2 := r2.Norm2(p.edges[i])
		p.foot[i] = r2.Dot(r2.Sub(corners[(i+2)%3], corner), p.edges[i]) / length2
		p.link[i] = length2 / (length2 + softness)
	}
	a, b := p.edges[0], r2.Scale(-1, p.edges[2])
	twiceArea := r2.Cross(a, b)
	p.gradient = [2]r2.Vec{{X: b.Y / twiceArea, Y: -b.X / twiceArea}, {X: -a.Y / twiceArea, Y: a.X / twiceArea}}
	return p
}

// derivatives holds, for each Bernstein polynomial, the orthonormal coefficients
// of what the strains need, with derivatives along λ1 and λ2.
type derivatives struct {
	w     []float64 // w,1  w,2  w,11  w,12  w,22
	theta []float64 // θ  θ,1  θ,2
}

const deflectionRows, rotationRows = 2*15 + 3*10, 15 + 2*10

var plateDerivatives = sync.OnceValue(func() *derivatives {
	of := func(index, degree int, along ...int) []float64 {
		net := make([]float64, 21)
		net[index] = 1
		for _, direction := range along {
			n := float64(degree)
			lower(net, degree, -n, n*float64(2-direction), n*float64(direction-1))
			degree--
		}
		return orthonormal(net, degree)
	}
	var d derivatives
	for i := range netSize(5) {
		for _, along := range [][]int{{1}, {2}, {1, 1}, {1, 2}, {2, 2}} {
			d.w = append(d.w, of(i, 5, along...)...)
		}
	}
	for i := range netSize(4) {
		for _, along := range [][]int{{}, {1}, {2}} {
			d.theta = append(d.theta, of(i, 4, along...)...)
		}
	}
	return &d
})

// Stiffness fills the 36 × 36 matrix k. It must run before [Plate.Shape] or
// [Plate.CornerForce].
func (p *Plate) Stiffness(k []float64) {
	var planeA [planeARows * deflections]float64
	var planeB [planeBRows * allUnknowns]float64
	var sorted, full [allUnknowns * allUnknowns]float64
	p.strains(&planeA, &planeB)
	const n, width = allUnknowns, 12
	for j := 0; j < n; j += width { // the lower triangle, in the kernels' width
		dense.Mul(dense.Set, n-j, min(width, n-j), planeBRows, planeB[j:], 1, n, planeB[j:], n, sorted[j*n+j:], n)
	}
	dense.Mul(dense.Add, deflections, deflections, planeARows, planeA[:], 1, deflections, planeA[:], deflections, sorted[:], n)
	for i, row := range &deflectionsFirst {
		for j, value := range sorted[i*n:][:i+1] {
			column := deflectionsFirst[j]
			full[row*n+column], full[column*n+row] = value, value
		}
	}
	p.condense(&full, k)
	for corner := range p.lift {
		copy(p.lift[corner][:], k[corner*PlateUnknowns*cornerUnknowns:])
	}
}

// deflectionsFirst lists the unknowns so that plane A, which feels no rotations, fills a corner of the matrix.
var deflectionsFirst = func() (order [allUnknowns]int) {
	for i := range order {
		if order[i] = i; i < cornerUnknowns {
			order[i] = i%deflections/6*PlateUnknowns + i%6 + i/deflections*6
		}
	}
	return order
}()

// strains fills the matrices whose Gram matrices add up to the stiffness, with the deflections first.
func (p *Plate) strains(planeA *[planeARows * deflections]float64, planeB *[planeBRows * allUnknowns]float64) {
	const n, d = allUnknowns, deflections
	var netW [21 * d]float64
	var netTheta [15 * 2 * n]float64 // θx and θy side by side
	for column, unknown := range &deflectionsFirst {
		var shape PlateShape
		p.unitShape(unknown, &shape)
		for i := 0; i < len(shape.w) && column < d; i++ {
			netW[i*d+column] = shape.w[i]
		}
		for i := range 15 {
			netTheta[2*i*n+column], netTheta[(2*i+1)*n+column] = shape.theta[0][i], shape.theta[1][i]
		}
	}
	var w [deflectionRows * d]float64
	var theta [rotationRows * 2 * n]float64
	table := plateDerivatives()
	dense.Mul(dense.Set, deflectionRows, d, 21, table.w, 1, deflectionRows, netW[:], d, w[:], d)
	dense.Mul(dense.Set, rotationRows, 2*n, 15, table.theta, 1, rotationRows, netTheta[:], 2*n, theta[:], 2*n)

	s, u, v := p.section, p.gradient[0], p.gradient[1]
	area := r2.Cross(p.edges[0], p.edges[1]) / 2
	root := func(stiffness float64) float64 { return math.Sqrt(area * stiffness) }
	ax, ay, axy := root(s.BA[0]), root(s.BA[1]), root(2*s.BA[2])
	bx, by, bxy := root(s.BB[0]), root(s.BB[1]), root(s.BB[2]/2)
	sx, sy := root(s.S[0]), root(s.S[1])
	// Each product below turns derivatives along λ1 and λ2 into strains in x and y.
	curvatures := [...]float64{
		ax * u.X * u.X, 2 * ax * u.X * v.X, ax * v.X * v.X,
		ay * u.Y * u.Y, 2 * ay * u.Y * v.Y, ay * v.Y * v.Y,
		axy * u.X * u.Y, axy * (u.X*v.Y + u.Y*v.X), axy * v.X * v.Y,
	}
	dense.Mul(dense.Set, 3, 10*d, 3, curvatures[:], 3, 1, w[30*d:], 10*d, planeA[:], 10*d)
	bending := [...]float64{ // on θx,1  θy,1 and on θx,2  θy,2
		bx * u.X, 0, 0, by * u.Y, bxy * u.Y, bxy * u.X,
		bx * v.X, 0, 0, by * v.Y, bxy * v.Y, bxy * v.X,
	}
	for i := range 10 {
		dense.Mul(dense.Set, 3, n, 2, bending[:], 2, 1, theta[(30+2*i)*n:], n, planeB[3*i*n:], n)
		dense.Mul(dense.Add, 3, n, 2, bending[6:], 2, 1, theta[(50+2*i)*n:], n, planeB[3*i*n:], n)
	}
	rotations, slopes := [...]float64{-sx, 0, 0, -sy}, [...]float64{sx * u.X, sx * v.X, sy * u.Y, sy * v.Y}
	for i := range 15 {
		shear := planeB[(30+2*i)*n:]
		dense.Mul(dense.Set, 2, n, 2, rotations[:], 2, 1, theta[2*i*n:], n, shear, n)
		dense.Mul(dense.Add, 2, d, 2, slopes[:], 2, 1, w[i*d:], 15*d, shear, n)
	}
}

// condense eliminates the bubbles from the full matrix and keeps how they follow the corners.
func (p *Plate) condense(full *[allUnknowns * allUnknowns]float64, k []float64) {
	const n, stride = cornerUnknowns, allUnknowns
	// Rows of L⁻¹ K_bc and of Lᵀ, where K_bb = L Lᵀ, replace the bubbles' rows.
	rows := full[n*stride:]
	for b := range bubbleUnknowns {
		row := rows[b*stride:][:stride]
		if b > 0 {
			dense.Mul(dense.Subtract, 1, stride, b, rows[n+b:], 0, stride, rows, stride, row, stride)
		}
		scale := 1 / math.Sqrt(row[n+b])
		for j := range row {
			row[j] *= scale
		}
	}
	for i := range n {
		copy(k[i*n:][:n], full[i*stride:])
	}
	dense.Mul(dense.Subtract, n, n, bubbleUnknowns, rows, 1, stride, rows, stride, k, n)
	for b := bubbleUnknowns - 1; b >= 0; b-- {
		row := rows[b*stride:][:stride]
		follow := [n]float64(row)
		for later := b + 1; later < bubbleUnknowns; later++ {
			for j, factor := range &p.bubbles[later] {
				follow[j] += row[n+later] * factor
			}
		}
		scale := -1 / row[n+b]
		for j, value := range &follow {
			p.bubbles[b][j] = scale * value
		}
	}
}

// CornerForce returns the downward force at a corner that holds the element in
// the shape u, with no load on it.
func (p *Plate) CornerForce(corner int, u *[3 * PlateUnknowns]float64) (force float64) {
	for j, k := range &p.lift[corner] {
		force += k * u[j]
	}
	return force
}
