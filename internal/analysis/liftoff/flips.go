package liftoff

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// flips holds some trials, and the pairs of them that differ in one switch. They show what each switch does to a
// value in whichever contact the slab was.
type flips struct {
	trials []*trial
	pairs  [][][2]int // by switch, the places of the trials that have it low and high
}

func findFlips(trials []*trial, switches int) flips {
	f, place := flips{trials, make([][][2]int, switches)}, map[string]int{}
	for i, t := range trials {
		place[string(t.pattern)] = i
	}
	for i, t := range trials {
		for s, high := range t.pattern {
			if other, known := place[string(t.pattern.flipped(s))]; known && high == 1 {
				f.pairs[s] = append(f.pairs[s], [2]int{other, i})
			}
		}
	}
	return f
}

func (f flips) values(value func(*trial) float64) []float64 {
	values := make([]float64, len(f.trials))
	for i, t := range f.trials {
		values[i] = value(t)
	}
	return values
}

// change returns the middle and the width of what a switch was seen to add to the trials' values.
func (f flips) change(values []float64, s int) (middle, width float64) {
	if f.pairs[s] == nil {
		return 0, 0
	}
	lowest, highest := math.Inf(1), math.Inf(-1)
	for _, pair := range f.pairs[s] {
		added := values[pair[1]] - values[pair[0]]
		lowest, highest = min(lowest, added), max(highest, added)
	}
	return (lowest + highest) / 2, highest - lowest
}

// judge returns the pattern that likely has the highest value, and how much each switch may be wrong in it.
// A switch that takes less than least away stays high, so that distant loads do not make patterns differ.
func (f flips) judge(values []float64, least float64) (guess pattern, doubts []float64) {
	const margin = 2 // on the width, which was seen in these trials only
	guess, doubts = make(pattern, len(f.pairs)), make([]float64, len(f.pairs))
	for s := range f.pairs {
		middle, width := f.change(values, s)
		if middle > -least {
			guess[s] = 1
		}
		doubts[s] = margin*width - math.Abs(middle)
	}
	return guess, doubts
}

// starts returns the guess with the doubtful switches of the best trials. Each is valued as if it had the others too.
func (f flips) starts(values []float64, guess pattern, doubtful []int) (from []pattern) {
	adjusted := slices.Clone(values)
	for s := range f.pairs {
		if slices.Contains(doubtful, s) {
			continue
		}
		middle, _ := f.change(values, s)
		for i, t := range f.trials {
			adjusted[i] -= middle * float64(t.pattern[s])
		}
	}
	for range min(starts, len(adjusted)) {
		best := floats.MaxIdx(adjusted)
		from, adjusted[best] = append(from, guess.taking(doubtful, f.trials[best].pattern)), math.Inf(-1)
	}
	return from
}
