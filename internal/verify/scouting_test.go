package verify

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cltfem/cltfem/internal/analysis/solution"
)

var liftSeeds = flag.Int("lift-seeds", 2, "the number of random floors on which the search for patterns is tried")

// randomLifting returns a light floor with eight or nine patterned bays on supports that lift off: a strip on
// walls, or for every fourth seed a slab on columns. Half of those are hinged panels that share bedded heads.
func randomLifting(seed int) string {
	random := rand.New(rand.NewPCG(uint64(seed), 7))
	lines := func(bays int, least, spread float64) []float64 {
		at := []float64{0.1}
		for range bays {
			at = append(at, at[len(at)-1]+least+spread*random.Float64())
		}
		return at
	}
	if seed%8 == 7 {
		return deck + fmt.Sprintf(`grid:
  x: {spacing: %.2f, bays: 4}
  y: {spacing: %.2f, bays: 2}
  columns: {size: 0.25, contact: bedded, lift_off: true}
  panels: {layup: deck, bays: [2, 1], stagger: 1, overhang: 0.125}
cases:
  G: {kind: permanent, loads: [{q: %.2f}]}
  Q: {kind: imposed, category: C, pattern: true, loads: [{q: 3}]}
`, 2+2*random.Float64(), 1.5+random.Float64(), 0.5+2*random.Float64())
	}
	var supports strings.Builder
	xs, width := lines(8, 1, 4), 0.6
	if seed%4 == 3 {
		xs = lines(3, 1, 2.5)
		ys := lines(3, 0.8, 1.5)
		width = ys[3] + 0.1
		for i := range 16 {
			fmt.Fprintf(&supports, "  C%d: {at: [%.2f, %.2f], size: 0.18, lift_off: true}\n", i, xs[i/4], ys[i%4])
		}
	} else {
		for i, x := range xs {
			fmt.Fprintf(&supports, "  W%d: {line: [[%.2f, 0], [%.2[2]f, 0.6]], width: 0.1, lift_off: %t}\n", i, x, random.IntN(8) > 0)
		}
	}
	return deck + fmt.Sprintf(`panels: {P: {layup: deck, rect: [0, 0, %.2f, %.2f]}}
supports:
%scases:
  G: {kind: permanent, loads: [{q: %.2f}]}
  Q: {kind: imposed, category: C, pattern: true, loads: [{q: [%.1f, %.1f], along: x}]}
`, xs[len(xs)-1]+0.1, width, &supports, 0.2+0.6*random.Float64(), 3+5*random.Float64(), 3+5*random.Float64())
}

// The reference solves every pattern.
func TestTheSearchFindsThePatternsThatGovern(t *testing.T) {
	for seed := range *liftSeeds {
		held := solve(t, randomLifting(seed), solution.Settings{})
		var reports [2]*Report
		for i, most := range [2]int{mostSwitched, 12} {
			s, err := New(held).settle(t.Context(), most)
			if err == nil {
				reports[i], err = Static(t.Context(), s)
			}
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
		}
		found, all := reports[0], reports[1]
		for kind, checks := range all.Checks {
			for where, want := range checks {
				near(t, fmt.Sprint("seed ", seed, ": ", kind, " ", where), found.Checks[kind][where].Utilisation, want.Utilisation, 0.005)
			}
		}
		for name, want := range all.Reactions {
			got, name := found.Reactions[name], fmt.Sprint("seed ", seed, ": ", name)
			near(t, name+" max", got.Max, want.Max, 0.005)
			near(t, name+" range", got.Max-got.Min, want.Max-want.Min, 0.005)
			near(t, name+" lift", got.Lift+0.01, want.Lift+0.01, 0.005)
		}
	}
}
