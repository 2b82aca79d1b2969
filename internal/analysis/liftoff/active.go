package liftoff

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// tipping is the gap, in mm, beyond which a floor counts as tipping over.
const tipping = 1000

var (
	errTips      = errors.New("the floor tips over")
	errUnsettled = errors.New("the contact does not settle")
)

// An activeSet finds gaps g ≥ 0 with forces r + S g ≥ 0, one of which is 0 at each touch (Lawson and Hanson
// 1974). It starts from the last answer. S is singular where the floor can move freely; a pivot is then kept
// just above 0, so that the gaps grow until one closes or the floor tips.
type activeSet struct {
	column func(touch int) ([]float64, error) // of S
	aside  []int                              // the touches that it leaves alone

	gaps    []float64   // at every touch
	forces  []float64   // likewise
	open    []int       // the touches that are free
	columns [][]float64 // theirs
	lower   [][]float64 // the rows of the Cholesky factor of S among them
	halfway []float64   // −L⁻¹r among them, which is kept up with the factor
}

// solve sets the gaps for the forces r of the floor that is held down. A pull up to tolerance counts as none.
func (a *activeSet) solve(ctx context.Context, r []float64, tolerance float64) error {
	a.halfway = a.halfway[:0]
	for _, touch := range a.open {
		a.halfway = append(a.halfway, -r[touch])
	}
	a.forward(a.halfway)
	for range 100 + 20*len(r) {
		closed := a.advance()
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case !(floats.Max(a.gaps) <= tipping):
			return errTips
		case closed >= 0:
			a.close(closed)
			continue
		}
		a.forces = append(a.forces[:0], r...)
		for i, touch := range a.open {
			floats.AddScaled(a.forces, a.gaps[touch], a.columns[i])
		}
		for _, touch := range a.open {
			a.forces[touch] = 0
		}
		pulls := floats.ScaleTo(make([]float64, len(r)), -1, a.forces)
		for _, touch := range a.aside {
			pulls[touch] = 0
		}
		pulling := above(pulls, tolerance)
		if pulling == nil {
			return nil
		}
		if err := a.release(pulling, r); err != nil {
			return err
		}
	}
	return errUnsettled
}

// A contact is the answer for one loading.
type contact struct {
	open   []int
	gaps   []float64 // at the open touches
	forces []float64 // at every touch
}

func (c contact) gapAt(touch int) float64 {
	if i := slices.Index(c.open, touch); i >= 0 {
		return c.gaps[i]
	}
	return 0
}

func (c contact) allGaps(touches int) []float64 {
	gaps := make([]float64, touches)
	for i, touch := range c.open {
		gaps[touch] = c.gaps[i]
	}
	return gaps
}

// contact returns a copy of the last answer.
func (a *activeSet) contact() contact {
	c := contact{open: slices.Clone(a.open), forces: slices.Clone(a.forces)}
	for _, touch := range a.open {
		c.gaps = append(c.gaps, a.gaps[touch])
	}
	return c
}

// firm reports whether the floor is held so well with the open touches free that their inverse keeps eight digits.
func (a *activeSet) firm() bool {
	for i, row := range a.lower {
		if row[i]*row[i] < 1e-8*a.columns[i][a.open[i]] {
			return false
		}
	}
	return true
}

// forward solves L y = b in place.
func (a *activeSet) forward(b []float64) {
	for i, row := range a.lower {
		b[i] = (b[i] - floats.Dot(row[:i], b[:i])) / row[i]
	}
}

// backward solves Lᵀx = y in place.
func (a *activeSet) backward(y []float64) {
	for i, row := range slices.Backward(a.lower) {
		y[i] /= row[i]
		floats.AddScaled(y[:i], -y[i], row[:i])
	}
}

// advance moves the gaps towards those that free all open touches of force. It returns the place among them of
// the first to close on the way, or -1.
func (a *activeSet) advance() (closed int) {
	target := slices.Clone(a.halfway)
	a.backward(target)
	step, closed := 1.0, -1
	for i, touch := range a.open {
		if gap := a.gaps[touch]; target[i] < 0 && gap/(gap-target[i]) < step {
			step, closed = gap/(gap-target[i]), i
		}
	}
	for i, touch := range a.open {
		a.gaps[touch] = max((1-step)*a.gaps[touch]+step*target[i], 0)
	}
	return closed
}

// release frees some touches that pull, the hardest first. It stops at a later one that would leave the floor
// nearly free to move, since only the pull that is left by then can say whether it does.
func (a *activeSet) release(pulling []int, r []float64) error {
	const (
		most  = 32 // more would often close again
		loose = 1e-4
	)
	for n, touch := range pulling[:min(len(pulling), most)] {
		column, err := a.column(touch)
		if err != nil {
			return err
		}
		row := make([]float64, len(a.open), len(a.open)+1)
		for i, other := range a.open {
			row[i] = column[other]
		}
		a.forward(row)
		pivot := max(column[touch]-floats.Dot(row, row), 1e-14*column[touch], 1e-9)
		frees := !(pivot > loose*column[touch])
		if n == 0 || !frees {
			a.open, a.columns = append(a.open, touch), append(a.columns, column)
			a.halfway = append(a.halfway, (-r[touch]-floats.Dot(row, a.halfway))/math.Sqrt(pivot))
			a.lower = append(a.lower, append(row, math.Sqrt(pivot)))
		}
		if frees {
			break
		}
	}
	return nil
}

// close takes one row out of the factor, and turns the rest back into a triangle.
func (a *activeSet) close(place int) {
	a.gaps[a.open[place]] = 0
	a.open, a.columns = slices.Delete(a.open, place, place+1), slices.Delete(a.columns, place, place+1)
	a.lower = slices.Delete(a.lower, place, place+1)
	turns := make([]rotation, 0, len(a.lower)-place)
	for i := place; i < len(a.lower); i++ {
		row := a.lower[i]
		turn(row[place:], turns)
		length := math.Hypot(row[i], row[i+1])
		turns = append(turns, rotation{row[i] / length, row[i+1] / length})
		row[i], a.lower[i] = length, row[:i+1]
	}
	turn(a.halfway[place:], turns)
	a.halfway = a.halfway[:len(a.open)]
}

type rotation struct{ cos, sin float64 }

// turn applies each rotation to its own place in a row and the next.
func turn(row []float64, turns []rotation) {
	carried := row[0]
	for k, by := range turns {
		row[k], carried = by.cos*carried+by.sin*row[k+1], by.cos*row[k+1]-by.sin*carried
	}
	row[len(turns)] = carried
}
