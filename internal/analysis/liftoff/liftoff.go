// Package liftoff solves loadings one by one on supports that only push.
//
// A method solves each action with the slab held down. A gap at a touch is one more right-hand side for the same
// factor, and is asked for only where a support pulls. The gaps of all loadings then become a few further states
// of the solution, so that each loading is again a weighted sum of states.
package liftoff

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/system/wording"
	"github.com/cltfem/cltfem/models"
	"gonum.org/v1/gonum/floats"
)

// mostEntries bounds the stiffness between the touches, to 800 MB.
const mostEntries = 1e8

// A Solver collects the loadings of one solution that has touches.
type Solver struct {
	held     *solution.Solution
	forces   [][]float64 // by action, at each touch of the slab held down
	columns  map[int][]float64
	set      activeSet
	core     *core       // in place of the set, or nil
	basis    [][]float64 // orthonormal sets of gaps
	loadings []solution.Loading
	warnings []string
}

// New returns a solver for a solution whose states are the floor's actions.
func New(ctx context.Context, held *solution.Solution) *Solver {
	s := &Solver{held: held, columns: map[int][]float64{}}
	for a := range held.Floor.Actions {
		s.forces = append(s.forces, make([]float64, len(held.Touches)))
		for i, touch := range held.Touches {
			s.forces[a][i] = touch.Force[a]
		}
	}
	s.set.gaps = make([]float64, len(held.Touches))
	s.set.column = func(touch int) ([]float64, error) { return s.column(ctx, touch) }
	return s
}

// column returns the forces under a gap at one touch. Its neighbours are solved with it, as they tend to follow.
func (s *Solver) column(ctx context.Context, touch int) ([]float64, error) {
	const reach = 12
	if known := s.columns[touch]; known != nil {
		return known, nil
	}
	touches := s.held.Touches
	if len(s.columns)*len(touches) > mostEntries {
		return nil, models.Place{}.Errorf("the slab lifts off at too many points; give lift_off to fewer supports")
	}
	var wanted []int
	for i := max(touch-reach, 0); i < min(touch+reach, len(touches)); i++ {
		if s.columns[i] == nil && touches[i].Support == touches[touch].Support {
			wanted = append(wanted, i)
		}
	}
	found, err := s.held.Contacts.Stiffness(ctx, wanted)
	for i, column := range found {
		s.columns[wanted[i]] = column
	}
	return s.columns[touch], err
}

// Tolerance returns the pull, in N, that is only rounding under some factors on the actions.
func Tolerance(held *solution.Solution, factors []float64) float64 {
	return 0.01 + 1e-8*math.Abs(held.Load.Sum(factors))
}

// A tip is the error of a floor that tips over.
type tip struct{ error }

func (t tip) Unwrap() error { return t.error }

// contact solves the contact under some factors. It is empty if nothing lifts.
func (s *Solver) contact(ctx context.Context, name func() string, factors []float64) (contact, error) {
	forces, tolerance := solution.Superpose(s.forces, factors), Tolerance(s.held, factors)
	if floats.Min(forces) >= -tolerance {
		return contact{}, nil
	}
	if s.core != nil {
		if found, err := s.core.solve(ctx, factors, tolerance); !errors.Is(err, errCore) {
			return found, err
		}
		s.core = nil
	}
	switch err := s.set.solve(ctx, forces, tolerance); {
	case errors.Is(err, errTips):
		return contact{}, s.tipsOver(name())
	case errors.Is(err, errUnsettled):
		return contact{}, fmt.Errorf("under %s %w, so no result is given; give the supports a k or a width", name(), err)
	case err != nil:
		return contact{}, err
	}
	return s.set.contact(), nil
}

// condense makes a core of the touches that are open now, if they are many.
func (s *Solver) condense() {
	if len(s.set.open) < leastCore || !s.set.firm() {
		return
	}
	s.core = newCore(s.set, s.forces)
	s.restart()
}

func (s *Solver) restart() {
	s.set = activeSet{column: s.set.column, gaps: make([]float64, len(s.set.gaps))}
}

// Add solves one loading, and returns the touches that it opens. The name is for errors.
func (s *Solver) Add(ctx context.Context, name string, envelope int, factors []float64) (open []int, err error) {
	found, err := s.contact(ctx, func() string { return name }, factors)
	if err != nil {
		return nil, err
	}
	loading := solution.Loading{Envelope: envelope, Factors: factors, Weights: slices.Clone(factors)}
	if len(found.open) > 0 {
		loading.Weights = append(loading.Weights, s.coordinates(found, Tolerance(s.held, factors))...)
	}
	s.loadings = append(s.loadings, loading)
	return found.open, nil
}

// tipsOver names what lifts farthest, and starts the active set afresh.
func (s *Solver) tipsOver(name string) error {
	f, touch := s.held.Floor, s.held.Touches[floats.MaxIdx(s.set.gaps)]
	s.restart()
	what, panel, support := "a beam", touch.Panel, f.SupportAt(touch.Support)
	if panel < 0 {
		panel = f.PanelAt(touch.At)
	}
	if panel >= 0 {
		what = "panel " + f.Panels[panel].Name
	}
	return tip{support.Place.Errorf("%s tips over under %s: it lifts off %s, and nothing holds it down; "+
		"anchor it there and remove lift_off, or add weight or a support", what, name, support.Name)}
}

// coordinates returns the gaps of a contact in the basis, which grows if what is left of them would cause a force.
func (s *Solver) coordinates(c contact, tolerance float64) []float64 {
	rest, weights := c.allGaps(len(s.held.Touches)), make([]float64, len(s.basis))
	for range 2 { // the second pass takes out the rounding of the first
		for i, gaps := range s.basis {
			share := floats.Dot(rest, gaps)
			weights[i] += share
			floats.AddScaled(rest, -share, gaps)
		}
	}
	size := floats.Norm(rest, 2)
	if size < 1e-6 {
		forces := make([]float64, len(rest))
		for touch, gap := range rest {
			if gap != 0 {
				floats.AddScaled(forces, gap, s.columns[touch])
			}
		}
		if floats.Norm(forces, math.Inf(1)) < tolerance {
			return weights
		}
	}
	floats.Scale(1/size, rest)
	s.basis = append(s.basis, rest)
	return append(weights, size)
}

// AddCases solves the permanent cases together, which must stand, and then each case by itself. It returns the
// touches that the permanent cases open.
func (s *Solver) AddCases(ctx context.Context) (open []int, err error) {
	f := s.held.Floor
	permanent, all := make([]float64, len(f.Model.Cases)), slices.Repeat([]float64{1}, len(f.Actions))
	var names, held []string
	for c, given := range f.Model.Cases {
		if given.Kind == models.Permanent {
			permanent[c], names = 1, append(names, given.Name)
		}
	}
	open, err = s.Add(ctx, "the permanent load ("+wording.List(names, 6)+")", -1, f.Weights(permanent))
	if err != nil {
		return nil, err
	}
	for c, given := range f.Model.Cases {
		_, err := s.Add(ctx, "case "+given.Name, -1, f.CaseWeights(c))
		if _, tips := errors.AsType[tip](err); tips && names != nil {
			held = append(held, given.Name)
		} else if err != nil {
			return nil, err
		}
	}
	if _, err := s.Add(ctx, "the sum of the cases", -1, all); err != nil && !errors.As(err, new(tip)) {
		return nil, err
	}
	if held != nil {
		s.warnings = append(s.warnings, "without the other cases the floor would tip over under "+
			wording.List(held, 6)+", whose own results are therefore given with the slab held down")
	}
	return open, nil
}

// Solution returns the solution with the states that its loadings need.
func (s *Solver) Solution(ctx context.Context) (*solution.Solution, error) {
	solved, err := s.opened(ctx, s.basis, s.loadings)
	if err != nil {
		return nil, err
	}
	solved.Warnings = slices.Concat(s.held.Warnings, s.warnings)
	if s.basis != nil {
		solved.Warnings = append(solved.Warnings,
			wording.Note("the slab lifts off, so each load case is solved by itself, and the cases do not add up to a combination"))
	}
	return solved, nil
}

// opened returns the solution with a state for each of some sets of gaps, and with loadings on the first of them.
func (s *Solver) opened(ctx context.Context, gaps [][]float64, loadings []solution.Loading) (_ *solution.Solution, err error) {
	solved := new(*s.held)
	if gaps != nil {
		if solved, err = s.held.Contacts.Open(ctx, gaps); err != nil {
			return nil, err
		}
		solved.Floor, solved.Plane = s.held.Floor, s.held.Plane
		solved.FillImplied()
	}
	for i := range loadings {
		l := &loadings[i]
		l.Weights = append(l.Weights, make([]float64, solved.States()-len(l.Weights))...)
	}
	solved.Lifted = &solution.Lifted{Loadings: loadings}
	return solved, nil
}

// Cases returns a solution in which each load case is solved by itself, if the slab may lift off.
func Cases(ctx context.Context, held *solution.Solution) (*solution.Solution, error) {
	if held.Touches == nil {
		return held, nil
	}
	s := New(ctx, held)
	if _, err := s.AddCases(ctx); err != nil {
		return nil, err
	}
	return s.Solution(ctx)
}

// Apart returns a solution in which each of some weights of another is a loading with one state of gaps to itself,
// and the new weights.
func Apart(ctx context.Context, s *solution.Solution, weights [][]float64) (*solution.Solution, [][]float64, error) {
	actions := len(s.Floor.Actions)
	if s.States() == actions {
		return s, weights, nil
	}
	var sets [][]float64
	var loadings []solution.Loading
	for i, w := range weights {
		gaps, own := make([]float64, len(s.Touches)), make([]float64, len(weights))
		for t, touch := range s.Touches {
			gaps[t] = touch.Gap.Sum(w)
		}
		own[i] = 1
		sets = append(sets, gaps)
		loadings = append(loadings, solution.Loading{Envelope: -1, Factors: w[:actions], Weights: slices.Concat(w[:actions], own)})
	}
	apart, err := (&Solver{held: s}).opened(ctx, sets, loadings)
	if err != nil {
		return nil, nil, err
	}
	apart.Warnings, weights = s.Warnings, nil
	for _, l := range loadings {
		weights = append(weights, l.Weights)
	}
	return apart, weights, nil
}
