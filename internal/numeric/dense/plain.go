package dense

import (
	"math"
	"unsafe"
)

// goRows is the height of the blocks of mulGo. Nine sums and their operands fit the
// fifteen registers of amd64, and a solid's unknowns come in threes.
const goRows = 3

// mulGo is Mul for k > 0 and slices whose ends have been checked.
func mulGo(mode Mode, m, n, k int, a []float64, aRow, aCol int, b []float64, ldb int, c []float64, ldc int) {
	sign, keep := mode.sign(), mode.keeps()
	var sums [goRows][3]float64
	strips := aRow == 1 && aCol == Tile && ldb == Tile && k%stripSteps == 0
	for i := 0; i < m; i += goRows {
		// A short block repeats its last row, and drops those sums.
		rows := min(goRows, m-i)
		left := operand{unsafe.Pointer(&a[i*aRow]), 8 * aCol}
		second, third := 8*aRow*min(1, rows-1), 8*aRow*(rows-1)
		j := 0
		for ; j+3 <= n; j += 3 {
			if right := (operand{unsafe.Pointer(&b[j]), 8 * ldb}); rows == 1 {
				sumThree(&sums[0], k, right, 8, 16, left)
			} else if strips && rows == goRows {
				sumStrips(&sums, k, left.place, right.place)
			} else {
				sumNine(&sums, k, left, second, third, right)
			}
			for r := range rows {
				to, s := (*[3]float64)(c[(i+r)*ldc+j:]), &sums[r]
				if keep {
					to[0], to[1], to[2] = to[0]+sign*s[0], to[1]+sign*s[1], to[2]+sign*s[2]
				} else {
					to[0], to[1], to[2] = sign*s[0], sign*s[1], sign*s[2]
				}
			}
		}
		for ; j < n; j++ {
			sumThree(&sums[0], k, left, second, third, operand{unsafe.Pointer(&b[j]), 8 * ldb})
			for r := range rows {
				if to := &c[(i+r)*ldc+j]; keep {
					*to += sign * sums[0][r]
				} else {
					*to = sign * sums[0][r]
				}
			}
		}
	}
}

// An operand walks through a matrix without bounds checks, which would take the registers
// that the sums need. Its distances are in bytes, and it never steps beyond the last value.
type operand struct {
	place unsafe.Pointer
	step  int
}

func (o operand) at(offset int) float64 { return *(*float64)(unsafe.Add(o.place, offset)) }

func (o operand) next() operand { return operand{unsafe.Add(o.place, o.step), o.step} }

// sumNine multiplies three rows of a, at 0, second and third, by three columns of b.
func sumNine(sums *[goRows][3]float64, k int, a operand, second, third int, b operand) {
	var r0, r1, r2, s0, s1, s2, t0, t1, t2 float64
	// Each turn of a loop moves all nine sums between registers, so a turn takes three steps.
	for ; k > 3; k -= 3 {
		x, y, z := a.at(0), a.at(second), a.at(third)
		r0, r1, r2 = r0+x*b.at(0), r1+x*b.at(8), r2+x*b.at(16)
		s0, s1, s2 = s0+y*b.at(0), s1+y*b.at(8), s2+y*b.at(16)
		t0, t1, t2 = t0+z*b.at(0), t1+z*b.at(8), t2+z*b.at(16)
		a.place, b.place = unsafe.Add(a.place, a.step), unsafe.Add(b.place, b.step)

		x, y, z = a.at(0), a.at(second), a.at(third)
		r0, r1, r2 = r0+x*b.at(0), r1+x*b.at(8), r2+x*b.at(16)
		s0, s1, s2 = s0+y*b.at(0), s1+y*b.at(8), s2+y*b.at(16)
		t0, t1, t2 = t0+z*b.at(0), t1+z*b.at(8), t2+z*b.at(16)
		a.place, b.place = unsafe.Add(a.place, a.step), unsafe.Add(b.place, b.step)

		x, y, z = a.at(0), a.at(second), a.at(third)
		r0, r1, r2 = r0+x*b.at(0), r1+x*b.at(8), r2+x*b.at(16)
		s0, s1, s2 = s0+y*b.at(0), s1+y*b.at(8), s2+y*b.at(16)
		t0, t1, t2 = t0+z*b.at(0), t1+z*b.at(8), t2+z*b.at(16)
		a.place, b.place = unsafe.Add(a.place, a.step), unsafe.Add(b.place, b.step)
	}
	for ; ; a, b = a.next(), b.next() {
		x, y, z := a.at(0), a.at(second), a.at(third)
		r0, r1, r2 = r0+x*b.at(0), r1+x*b.at(8), r2+x*b.at(16)
		s0, s1, s2 = s0+y*b.at(0), s1+y*b.at(8), s2+y*b.at(16)
		t0, t1, t2 = t0+z*b.at(0), t1+z*b.at(8), t2+z*b.at(16)
		if k--; k == 0 {
			break
		}
	}
	sums[0][0], sums[0][1], sums[0][2] = r0, r1, r2
	sums[1][0], sums[1][1], sums[1][2] = s0, s1, s2
	sums[2][0], sums[2][1], sums[2][2] = t0, t1, t2
}

// stripSteps is the number of steps in a turn of [sumStrips].
const stripSteps = 6

// sumStrips is sumNine for whole strips of a factor, where nearly all of its work lies. Their strides are
// known, so the addresses cost nothing.
func sumStrips(sums *[goRows][3]float64, k int, left, right unsafe.Pointer) {
	type steps = [(stripSteps-1)*Tile + 3]float64
	var r0, r1, r2, s0, s1, s2, t0, t1, t2 float64
	for at := 0; at < 8*Tile*k; at += 8 * Tile * stripSteps {
		a, b := (*steps)(unsafe.Add(left, at)), (*steps)(unsafe.Add(right, at))
		x, y, z := a[0], a[1], a[2]
		r0, r1, r2 = r0+x*b[0], r1+x*b[1], r2+x*b[2]
		s0, s1, s2 = s0+y*b[0], s1+y*b[1], s2+y*b[2]
		t0, t1, t2 = t0+z*b[0], t1+z*b[1], t2+z*b[2]

		x, y, z = a[24], a[25], a[26]
		r0, r1, r2 = r0+x*b[24], r1+x*b[25], r2+x*b[26]
		s0, s1, s2 = s0+y*b[24], s1+y*b[25], s2+y*b[26]
		t0, t1, t2 = t0+z*b[24], t1+z*b[25], t2+z*b[26]

		x, y, z = a[48], a[49], a[50]
		r0, r1, r2 = r0+x*b[48], r1+x*b[49], r2+x*b[50]
		s0, s1, s2 = s0+y*b[48], s1+y*b[49], s2+y*b[50]
		t0, t1, t2 = t0+z*b[48], t1+z*b[49], t2+z*b[50]

		x, y, z = a[72], a[73], a[74]
		r0, r1, r2 = r0+x*b[72], r1+x*b[73], r2+x*b[74]
		s0, s1, s2 = s0+y*b[72], s1+y*b[73], s2+y*b[74]
		t0, t1, t2 = t0+z*b[72], t1+z*b[73], t2+z*b[74]

		x, y, z = a[96], a[97], a[98]
		r0, r1, r2 = r0+x*b[96], r1+x*b[97], r2+x*b[98]
		s0, s1, s2 = s0+y*b[96], s1+y*b[97], s2+y*b[98]
		t0, t1, t2 = t0+z*b[96], t1+z*b[97], t2+z*b[98]

		x, y, z = a[120], a[121], a[122]
		r0, r1, r2 = r0+x*b[120], r1+x*b[121], r2+x*b[122]
		s0, s1, s2 = s0+y*b[120], s1+y*b[121], s2+y*b[122]
		t0, t1, t2 = t0+z*b[120], t1+z*b[121], t2+z*b[122]
	}
	sums[0][0], sums[0][1], sums[0][2] = r0, r1, r2
	sums[1][0], sums[1][1], sums[1][2] = s0, s1, s2
	sums[2][0], sums[2][1], sums[2][2] = t0, t1, t2
}

// sumThree multiplies three rows of a by one column of b.
func sumThree(sums *[3]float64, k int, a operand, second, third int, b operand) {
	var r, s, t float64
	for ; ; a, b = a.next(), b.next() {
		x := b.at(0)
		r, s, t = r+a.at(0)*x, s+a.at(second)*x, t+a.at(third)*x
		if k--; k == 0 {
			break
		}
	}
	sums[0], sums[1], sums[2] = r, s, t
}

func addBlockGo(m, n int, a []float64, lda int, c []float64, ldc int) {
	for i := range m {
		to := c[i*ldc:][:n]
		for j, v := range a[i*lda:][:n] {
			to[j] += v
		}
	}
}

func convertGo[To, From float32 | float64](to []To, from []From) {
	for i, v := range from {
		to[i] = To(v)
	}
}

// Tile is the largest order that InvertFactor takes.
const Tile = 24

// InvertFactor overwrites the symmetric n×n matrix a = LLᵀ with L⁻¹, zeros
// included. Entry (i, j) is a[j*n+i], and only i ≥ j is read. It returns the
// first column whose pivot is not above its floor, or -1.
func InvertFactor(n int, a, floor []float64) int {
	var l [Tile * Tile]float64
	for j := range n {
		column := l[j*n+j : (j+1)*n]
		copy(column, a[j*n+j:])
		Mul(Subtract, 1, n-j, j, l[j:], 0, n, l[j:], n, column, 0)
		if !(column[0] > floor[j]) {
			return j
		}
		scale := 1 / math.Sqrt(column[0])
		for i := range column {
			column[i] *= scale
		}
		column[0] = scale
	}
	for j := n - 1; j >= 0; j-- {
		column, scale := a[j*n:(j+1)*n], l[j*n+j]
		clear(column)
		if below := n - j - 1; below > 0 {
			Mul(SetMinus, 1, below, below, l[j*n+j+1:], 0, 1, a[(j+1)*n+j+1:], n, column[j+1:], 0)
		}
		column[j] = 1
		for i := j; i < n; i++ {
			column[i] *= scale
		}
	}
	return -1
}
