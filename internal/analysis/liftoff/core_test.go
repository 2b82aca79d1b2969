package liftoff

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/cltfem/cltfem/internal/analysis/solution"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// randomContact returns a set on a random stiffness, and the forces of six actions, of which the first is the largest.
func randomContact(random *rand.Rand, n int) (set activeSet, stiffness *mat.Dense, forces [][]float64) {
	draw := func(n int, size float64) []float64 {
		values := make([]float64, n)
		for i := range values {
			values[i] = size * random.NormFloat64()
		}
		return values
	}
	root, stiffness := mat.NewDense(n, 2*n, draw(2*n*n, 10)), new(mat.Dense)
	stiffness.Mul(root, root.T())
	forces = [][]float64{draw(n, 1000)}
	for range 5 {
		forces = append(forces, draw(n, 100))
	}
	column := func(touch int) ([]float64, error) { return stiffness.RawRowView(touch), nil }
	return activeSet{column: column, gaps: make([]float64, n)}, stiffness, forces
}

// The conditions of contact have one solution, so they need no reference.
func TestACoreKeepsTheContactExactAsItShrinks(t *testing.T) {
	const n, tolerance = 300, 1e-6
	random := rand.New(rand.NewPCG(1, 1))
	set, stiffness, forces := randomContact(random, n)
	if err := set.solve(t.Context(), forces[0], tolerance); err != nil {
		t.Fatal(err)
	}
	first, c := len(set.open), newCore(set, forces)
	for range 40 {
		factors := []float64{1, 0, 0, 0, 0, 0}
		for a := range factors[1:] {
			factors[a+1] = float64(random.IntN(3) - 1)
		}
		found, err := c.solve(t.Context(), factors, tolerance)
		if err != nil {
			t.Fatal(err)
		}
		gaps, held := found.allGaps(n), solution.Superpose(forces, factors)
		for i, gap := range gaps {
			force := held[i] + floats.Dot(stiffness.RawRowView(i), gaps)
			if gap < 0 || force < -2*tolerance || gap > 0 && math.Abs(force) > tolerance || math.Abs(force-found.forces[i]) > tolerance {
				t.Fatalf("under %v touch %d has the gap %g and the force %g, given as %g", factors, i, gap, force, found.forces[i])
			}
		}
	}
	if left := len(c.own.open); left > first-10 {
		t.Errorf("the core kept %d of %d touches, so little was tested", left, first)
	}
	if _, err := c.solve(t.Context(), []float64{-1, 0, 0, 0, 0, 0}, tolerance); !errors.Is(err, errCore) {
		t.Errorf("a load that closes the core gives %v", err)
	}
}
