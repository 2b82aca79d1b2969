package verify

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/models"
	"gonum.org/v1/gonum/spatial/r2"
)

var bothMethods = []solution.Settings{{Method: models.Plate}, {Method: models.Grillage, Mesh: 200}}

// Statics: once the far end has lifted, the strip is a span with an overhang.
func TestAStripLiftsOffItsFarWall(t *testing.T) {
	const strip = deck + `panels: {P: {layup: deck, rect: [0, 0, 8, 1]}}
supports: {W1: {line: [[0, 0], [0, 1]], lift_off: true}, W2: {line: [[4, 0], [4, 1]], lift_off: true},
  W3: {line: [[8, 0], [8, 1]], lift_off: true}}
combinations: {U: {limit: ultimate, factors: {G: 1, Q: 1.5}}}
cases: {G: {kind: permanent, loads: [{q: 0.2}]}, Q: {kind: imposed, loads: [{q: %g, rect: [0, 0, 4, 1]}]}}`
	for _, settings := range bothMethods {
		r := runWith(t, fmt.Sprintf(strip, 5.0), settings)
		near(t, "middle wall", r.Reactions["W2"].Max, 16.6, 1e-4)
		if far := r.Reactions["W3"]; math.Abs(far.Min) > 1e-3 || far.Lift < 1 || r.warns("tension") {
			t.Errorf("%s: %+v, %q", settings.Method, far, r.Warnings)
		}
		_, err := Run(t.Context(), solve(t, fmt.Sprintf(strip, -5.0), settings))
		if err == nil || !strings.Contains(err.Error(), "panel P tips over under U") {
			t.Errorf("%s: got %v", settings.Method, err)
		}
	}
}

func TestRandomFloorsNeitherPullNorPenetrate(t *testing.T) {
	for seed := range uint64(6) {
		random := rand.New(rand.NewPCG(seed, 1))
		text := deck + fmt.Sprintf(`panels: {P: {layup: deck, rect: [0, 0, 6, 2]}}
supports:
  W: {line: [[0.1, 0], [0.1, 2]], lift_off: true%s}
  M: {line: [[%.1f, 0], [%.1[2]f, 2]], lift_off: true}
  A: {at: [5.8, 0.2], size: 0.2, contact: %s, lift_off: true}
  B: {at: [5.8, 1.8], lift_off: true, k: 20000}
cases:
  G: {kind: permanent, loads: [{q: 0.5}, {settlement: %.1f, support: B}]}
  Q: {kind: imposed, loads: [{q: 12, rect: [0.5, 0, 2.5, %.1f]}]}`, []string{"", ", width: 0.2"}[random.IntN(2)],
			3.2+random.Float64(), []string{"uniform", "bedded", "rigid"}[seed%3], random.Float64(), 1+random.Float64())
		s, err := Settle(t.Context(), solve(t, text, bothMethods[seed%2]))
		if err != nil || len(s.Solved()) == 0 {
			t.Fatalf("seed %d: nothing lifts: %v", seed, err)
		}
		for _, l := range s.Lifted.Loadings {
			rest := s.Load.Sum(l.Weights)
			for _, support := range s.Supports() {
				rest -= support.R.Sum(l.Weights)
				if r := support.R.Sum(l.Weights); r < -1 {
					t.Fatalf("seed %d: %s pulls by %g N", seed, support.Name, -r)
				}
			}
			for _, touch := range s.Touches {
				force, gap := touch.Force.Sum(l.Weights), touch.Gap.Sum(l.Weights)
				if force < -0.1 || gap < -1e-5 || force > 0.1 && gap > 1e-5 || math.Abs(rest) > 1 {
					t.Fatalf("seed %d: %g N across %g mm, and %g N out of balance", seed, force, gap, rest)
				}
			}
		}
	}
}

// Held down, the far wall would pull under the permanent load alone, and the middle one carry more than it does.
func TestTheMissingPermanentCombinationLiftsOffToo(t *testing.T) {
	const strip = deck + `panels: {P: {layup: deck, rect: [0, 0, 6, 1]}}
supports: {W1: {line: [[0, 0], [0, 1]]}, W2: {line: [[5, 0], [5, 1]]}, W3: {line: [[6, 0], [6, 1]], lift_off: true}}
combinations: {U: {limit: ultimate, factors: {G: 1.35, Q: 1.5}}}
cases: {G: {kind: permanent, loads: [{q: 2}]}, Q: {kind: imposed, loads: [{q: %g}]}}`
	for q, want := range map[float64]bool{2: false, 0.1: true} {
		if r := run(t, fmt.Sprintf(strip, q)); r.warns("permanent loads alone") != want {
			t.Errorf("q = %g: %q", q, r.Warnings)
		}
	}
}

// Statics: an overhang lifts the far end of a span off its first support, whatever that is, and the middle one
// then takes what the moments about the last leave it.
func TestEveryKindOfSupportLetsGo(t *testing.T) {
	const (
		one     = "panels: {P: {layup: deck, rect: [0, 0, 6, 1]}}\n"
		two     = "panels: {P: {layup: deck, rect: [0, 0, 6, 0.5]}, R: {layup: deck, rect: [0, 0.5, 6, 1]}}\n"
		onWalls = ", M: {line: [[2, 0], [2, 1]]}, E: {line: [[6, 0], [6, 1]]}}\n"
	)
	for name, floor := range map[string]string{
		"pier":               one + "supports: {A: {at: [0.2, 0.5], size: [0.2, 0.9], contact: pier, lift_off: true}" + onWalls,
		"shared head":        two + "supports: {A: {at: [0.2, 0.5], size: 0.3, lift_off: true}" + onWalls,
		"shared bedded head": two + "supports: {A: {at: [0.2, 0.5], size: 0.3, contact: bedded, k_rot: 500, lift_off: true}" + onWalls,
		"beam on a column": one + "beams: {B: {line: [[0, 0.5], [1.5, 0.5]], section: [100, 200], material: GL24h}}\n" +
			"supports: {A: {at: [0.2, 0.5], size: 0.2, lift_off: true}" + onWalls,
		"beam on a wall": one + "beams: {B: {line: [[-0.5, 0.5], [1.5, 0.5]], section: [100, 200], material: GL24h}}\n" +
			"supports: {A: {line: [[-0.4, 0], [-0.4, 1]], width: 0.2, lift_off: true}" + onWalls,
	} {
		for _, settings := range bothMethods {
			s, err := Settle(t.Context(), solve(t, deck+floor+`combinations: {U: {limit: ultimate, factors: {G: 1, Q: 1.5}}}
cases: {G: {kind: permanent, loads: [{q: 0.3}]}, Q: {kind: imposed, loads: [{q: 6, rect: [2, 0, 6, 1]}]}}`, settings))
			if err != nil {
				t.Fatal(name, err)
			}
			v := New(s)
			v.reactions()
			v.lifts()
			near(t, name+": middle wall", v.report.Reactions["M"].Max, 1.8*3/4+18, 1e-3)
			if first := v.report.Reactions["A"]; math.Abs(first.Max) > 1e-2 || first.Lift < 1 {
				t.Errorf("%s, %s: %+v", name, settings.Method, first)
			}
		}
	}
}

func TestASmallAreaLoadKeepsItsBearingWhenTheSlabLifts(t *testing.T) {
	r := run(t, deck+`panels: {P: {layup: deck, rect: [0, 0, 5, 1]}}
supports: {W1: {line: [[0, 0], [0, 1]]}, W2: {line: [[4, 0], [4, 1]]}, W3: {line: [[5, 0], [5, 1]], lift_off: true}}
cases: {G: {kind: permanent, loads: [{q: 0.5}, {name: post, q: 1000, rect: [2, 0.45, 2.1, 0.55]}]}}`)
	if r.Reactions["W3"].Lift < 1 || r.Checks["bearing"]["post"].Utilisation < 0.2 {
		t.Errorf("%+v, %+v", r.Reactions["W3"], r.Checks["bearing"]["post"])
	}
}

func TestAWallThatOnlyPushesCannotClampABalcony(t *testing.T) {
	r := run(t, deck+`panels: {P: {layup: deck, rect: [0, 0, 2, 1]}}
supports: {W: {line: [[0.1, 0], [0.1, 1]], width: 0.2, k_rot: 5000, lift_off: true}}
`+uniform)
	if !r.warns("needs anchors") {
		t.Errorf("%q", r.Warnings)
	}
}

// The head may tilt until one rim touches the slab, which would double the gap at the other.
func TestAHeadThatHangsFreeLiftsAsFarAsTheSlabRises(t *testing.T) {
	s, err := Settle(t.Context(), solve(t, deck+`panels: {P: {layup: deck, rect: [0, 0, 6, 0.5]}, R: {layup: deck, rect: [0, 0.5, 6, 1]}}
supports:
  A: {at: [0.2, 0.5], size: 0.3, contact: bedded, lift_off: true}
  M: {line: [[2, 0], [2, 1]]}
  E: {line: [[6, 0], [6, 1]]}
cases: {G: {kind: permanent, loads: [{q: 0.3}, {q: 9, rect: [2, 0, 6, 1]}]}}`, solution.Settings{}))
	if err != nil {
		t.Fatal(err)
	}
	weights := s.CaseWeights()[0]
	var rise float64
	for i, state := range s.Field.At(0, r2.Vec{X: 200, Y: 490}, nil) {
		rise -= weights[i] * state.W
	}
	lift := s.Lifts(weights)[0]
	near(t, "lift", lift.Gap, rise, 0.01)
	near(t, "lifted", lift.Share, 1, 1e-9)
}
