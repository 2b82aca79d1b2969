package dense

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// integers returns small whole numbers, whose sums are exact in any order.
func integers(random *rand.Rand, n int) []float64 {
	v := make([]float64, n)
	for i := range v {
		v[i] = float64(random.IntN(19) - 9)
	}
	return v
}

// eachShape covers both sides of every block size. Rows are padded, so that a stray write shows.
func eachShape(t *testing.T, test func(random *rand.Rand, m, n, ld int) (got, want []float64)) {
	eachKernel(t, func(t *testing.T) {
		random := rand.New(rand.NewPCG(1, 1))
		for m := range 19 {
			for n := range 51 {
				if got, want := test(random, m, n, n+random.IntN(3)); !slices.Equal(got, want) {
					t.Fatalf("%d×%d:\ngot  %v\nwant %v", m, n, got, want)
				}
			}
		}
	})
}

func TestMul(t *testing.T) {
	for _, mode := range []Mode{Set, SetMinus, Add, Subtract} {
		eachShape(t, func(random *rand.Rand, m, n, ld int) (got, want []float64) {
			k := random.IntN(7)
			aRow, aCol := k+1, 1
			if random.IntN(2) == 0 {
				aRow, aCol = 1, m+1
			}
			a, b, got := integers(random, (m+1)*(k+1)), integers(random, k*ld), integers(random, m*ld+9)
			want = slices.Clone(got)
			for i := range m {
				for j := range n {
					sum, old := 0.0, want[i*ld+j]
					for p := range k {
						sum += a[i*aRow+p*aCol] * b[p*ld+j]
					}
					want[i*ld+j] = []float64{Set: sum, SetMinus: -sum, Add: old + sum, Subtract: old - sum}[mode]
				}
			}
			Mul(mode, m, n, k, a, aRow, aCol, b, ld, got, ld)
			return got, want
		})
	}
}

// The Go kernel has a path of its own for these strides.
func TestMulOnTheStripsOfAFactor(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		random := rand.New(rand.NewPCG(5, 5))
		for _, size := range [][3]int{{Tile, Tile, 6}, {Tile, Tile, 48}, {Tile, Tile, 25}, {22, 23, 12}} {
			m, n, k := size[0], size[1], size[2]
			a, b, got := integers(random, (k-1)*Tile+m), integers(random, (k-1)*Tile+n), integers(random, m*n)
			want := slices.Clone(got)
			for i := range want {
				for p := range k {
					want[i] -= a[p*Tile+i/n] * b[p*Tile+i%n]
				}
			}
			if Mul(Subtract, m, n, k, a, 1, Tile, b, Tile, got, n); !slices.Equal(got, want) {
				t.Errorf("%v:\ngot  %v\nwant %v", size, got, want)
			}
		}
	})
}

// Whole numbers would hide a product that is made in single precision.
func TestMulAgreesWithThePlainKernel(t *testing.T) {
	eachShape(t, func(random *rand.Rand, m, n, ld int) (got, want []float64) {
		k, mode := 1+random.IntN(30), Mode(random.IntN(4))
		a, b, got := make([]float64, m*k), make([]float64, k*ld), make([]float64, m*ld+9)
		for _, values := range [][]float64{a, b, got} {
			for i := range values {
				values[i] = 2*random.Float64() - 1
			}
		}
		want = slices.Clone(got)
		MulAhead(1<<30, mode, m, n, k, a, 1, m, b, ld, got, ld)
		mulGo(mode, m, n, k, a, 1, m, b, ld, want, ld)
		for i := range got {
			if math.Abs(got[i]-want[i]) < 1e-14 {
				got[i] = want[i]
			}
		}
		return got, want
	})
}

func TestAddBlock(t *testing.T) {
	eachShape(t, func(random *rand.Rand, m, n, ld int) (got, want []float64) {
		a, b, got := integers(random, m*n), integers(random, n*(m+1)), integers(random, m*ld+9)
		want = slices.Clone(got)
		for i := range m {
			for j := range n {
				want[i*ld+j] += a[i*n+j] + b[j*(m+1)+i]
			}
		}
		AddBlock(m, n, a, n, got, ld)
		AddTransposed(m, n, b, m+1, got, ld)
		return got, want
	})
}

func TestMulLower(t *testing.T) {
	eachShape(t, func(random *rand.Rand, m, n, ld int) (got, want []float64) {
		l, got := integers(random, m*m), integers(random, m*ld+9)
		for j := range m {
			clear(l[j*m:][:j])
		}
		want = slices.Clone(got)
		Mul(Set, m, n, m, l, 1, m, got, ld, want, ld)
		MulLower(m, n, l, got, ld)
		return got, want
	})
}

func TestNarrowAndWiden(t *testing.T) {
	eachShape(t, func(random *rand.Rand, _, n, _ int) (got, want []float64) {
		from, single := integers(random, n), make([]float32, n)
		got, want = make([]float64, n+1), make([]float64, n+1)
		for i := range from {
			from[i] /= 7
			want[i] = float64(float32(from[i]))
		}
		Narrow(single, from)
		Widen(got, single)
		return got, want
	})
}

func TestAddColumnDots(t *testing.T) {
	eachShape(t, func(random *rand.Rand, m, n, _ int) (got, want []float64) {
		n++
		a, b, got := integers(random, m*n), integers(random, m*n), integers(random, n+9)
		want = slices.Clone(got)
		for i := range a {
			want[i%n] += a[i] * b[i]
		}
		AddColumnDots(got[:n], a, b)
		return got, want
	})
}

func TestInvertFactor(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		random := rand.New(rand.NewPCG(2, 2))
		for n := 1; n <= Tile; n++ {
			a, half, whole := make([]float64, n*n), make([]float64, n*n), make([]float64, n*n)
			Gram(n+5, n, integers(random, (n+5)*n), a)
			inverse, floor := slices.Clone(a), make([]float64, n)
			for j := range n {
				for i := range j {
					inverse[j*n+i] = math.NaN() // not to be read
				}
			}
			if column := InvertFactor(n, inverse, floor); column >= 0 {
				t.Fatalf("order %d: pivot %d fails", n, column)
			}
			Mul(Set, n, n, n, inverse, 1, n, a, n, half, n)
			Mul(Set, n, n, n, half, n, 1, inverse, n, whole, n)
			for i := range n {
				whole[i*n+i]--
			}
			if worst := max(slices.Max(whole), -slices.Min(whole)); !(worst < 1e-12) {
				t.Errorf("order %d: L⁻¹AL⁻ᵀ differs from I by %g", n, worst)
			}
			a[n/2*(n+1)] = -1
			if column := InvertFactor(n, a, floor); column != n/2 {
				t.Errorf("order %d: pivot %d fails, want %d", n, column, n/2)
			}
		}
	})
}

func TestShortSliceIsCaughtBeforeTheKernel(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("no panic")
		}
	}()
	Gram(4, 4, make([]float64, 16), make([]float64, 15))
}

func BenchmarkTile(b *testing.B) {
	const depth = 192
	random := rand.New(rand.NewPCG(3, 3))
	left, right, c := integers(random, depth*Tile), integers(random, depth*Tile), make([]float64, Tile*Tile)
	for b.Loop() {
		Mul(Subtract, Tile, Tile, depth, left, 1, Tile, right, Tile, c, Tile)
	}
	b.ReportMetric(2*Tile*Tile*depth*float64(b.N)/float64(b.Elapsed()), "GFLOP/s")
}
