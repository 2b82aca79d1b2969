package liftoff

import (
	"context"
	"errors"
	"slices"

	"github.com/cltfem/cltfem/internal/analysis/solution"
	"gonum.org/v1/gonum/floats"
)

// leastCore is the number of open touches from which a core pays.
const leastCore = 100

// A core holds the touches that every loading so far has left open, as it does half of a bedded head that panels
// share. They are condensed out of the contact, so that a loading costs only what the others do.
//
// Its vectors are mixed: they hold the gap at its own touches, which are free of force, and the force at the others.
type core struct {
	own     activeSet         // of which only the factor is used
	rest    activeSet         // on the mixed vectors
	actions [][]float64       // mixed
	columns map[int][]float64 // mixed, under a gap at another touch
}

// newCore takes over the open touches of a set. The forces are those of each action on the floor that is held down.
func newCore(set activeSet, forces [][]float64) *core {
	c := &core{own: set, columns: map[int][]float64{}}
	for _, held := range forces {
		c.actions = append(c.actions, c.mixed(held))
	}
	c.rest = activeSet{column: c.column, aside: c.own.open, gaps: make([]float64, len(set.gaps))}
	return c
}

// mixed returns what becomes of the forces on the floor that is held down when the core's touches are let go.
func (c *core) mixed(held []float64) []float64 {
	gaps, mixed := make([]float64, len(c.own.open)), slices.Clone(held)
	for i, touch := range c.own.open {
		gaps[i] = -held[touch]
	}
	c.own.forward(gaps)
	c.own.backward(gaps)
	for i, gap := range gaps {
		floats.AddScaled(mixed, gap, c.own.columns[i])
	}
	for i, touch := range c.own.open {
		mixed[touch] = gaps[i]
	}
	return mixed
}

func (c *core) column(touch int) ([]float64, error) {
	if c.columns[touch] == nil {
		held, err := c.own.column(touch)
		if err != nil {
			return nil, err
		}
		c.columns[touch] = c.mixed(held)
	}
	return c.columns[touch], nil
}

// errCore means that the core cannot tell. Its gaps may go below 0 on the way, so the floor may only seem to tip.
var errCore = errors.New("the contact has to be solved whole")

// solve returns the contact under some factors on the actions.
func (c *core) solve(ctx context.Context, factors []float64, tolerance float64) (contact, error) {
	for {
		r := solution.Superpose(c.actions, factors)
		if err := c.rest.solve(ctx, r, tolerance); errors.Is(err, errTips) || errors.Is(err, errUnsettled) {
			return contact{}, errCore
		} else if err != nil {
			return contact{}, err
		}
		found := c.rest.contact()
		closing := slices.DeleteFunc(slices.Clone(c.own.open), func(touch int) bool { return c.rest.forces[touch] >= 0 })
		if len(closing) == 0 {
			for _, touch := range c.own.open {
				found.open, found.gaps = append(found.open, touch), append(found.gaps, found.forces[touch])
				found.forces[touch] = 0
			}
			if slices.ContainsFunc(found.gaps, func(gap float64) bool { return gap > tipping }) {
				return contact{}, errCore
			}
			return found, nil
		}
		if len(c.own.open)-len(closing) < leastCore/2 {
			return contact{}, errCore
		}
		for _, touch := range closing {
			c.giveUp(touch)
		}
		c.rest = activeSet{column: c.column, aside: c.own.open, gaps: c.rest.gaps}
		for _, touch := range found.open {
			if err := c.rest.release([]int{touch}, r); err != nil {
				return contact{}, err
			}
		}
	}
}

// giveUp takes a touch out of the core. In each mixed vector, it gets the force that closes its gap.
func (c *core) giveUp(touch int) {
	pull := make([]float64, len(c.rest.gaps))
	pull[touch] = -1
	pushed := c.mixed(pull) // by a unit force at the touch
	shut := func(mixed []float64) {
		force := -mixed[touch] / pushed[touch]
		floats.AddScaled(mixed, force, pushed)
		mixed[touch] = force
	}
	for _, mixed := range c.actions {
		shut(mixed)
	}
	for _, mixed := range c.columns {
		shut(mixed)
	}
	c.own.close(slices.Index(c.own.open, touch))
}
