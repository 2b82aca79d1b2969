package liftoff

import (
	"cmp"
	"context"
	"slices"
)

// above returns the places of the values above least, largest first.
func above(values []float64, least float64) (places []int) {
	for i, value := range values {
		if value > least {
			places = append(places, i)
		}
	}
	slices.SortStableFunc(places, func(a, b int) int { return cmp.Compare(values[b], values[a]) })
	return places
}

// climb changes some switches singly, and then the first of them in pairs, while that adds more than least to a value.
func (s *Search) climb(
	ctx context.Context, r *Range, t *trial, choose func(*trial) choice, value func(*trial) float64, least float64,
) *trial {
	highest := value(t)
	step := func(p pattern) {
		next := s.try(ctx, r, p)
		if found := value(next); found > highest+least {
			t, highest = next, found
		}
	}
	for before := (*trial)(nil); t != before; {
		before = t
		c := choose(t)
		for _, i := range c.switches {
			step(t.pattern.flipped(i))
		}
		for n := 1; n < min(c.grave, mostPaired) && t == before; n++ {
			for _, i := range c.switches[:n] {
				step(t.pattern.flipped(i).flipped(c.switches[n]))
			}
		}
	}
	return t
}

// A choice holds the switches that a climb tries, by the need to try them. The first few may matter much.
type choice struct {
	switches []int
	grave    int
}

const (
	mostPaired = 8
	// Shares of a value: the least that counts as a gain, and the doubts from which a switch is tried alone, and in pairs
	// and from other starts. A doubt is at least four times the loss that was seen.
	gain, slight, grave = 1e-4, 1e-3, 1e-2
)

// doubted returns the switches whose doubts matter to a value of some size.
func doubted(doubts []float64, size float64) choice {
	return choice{above(doubts, slight*size), len(above(doubts, grave*size))}
}

func (c choice) always(*trial) choice { return c }

// highest returns up to n of some trials, those with the highest value first.
func highest(trials []*trial, n int, value func(*trial) float64) (best []*trial) {
	var values []float64
	for _, t := range trials {
		v, place := value(t), len(best)
		for place > 0 && v > values[place-1] {
			place--
		}
		if place < n {
			best, values = slices.Insert(best, place, t), slices.Insert(values, place, v)
			best, values = best[:min(len(best), n)], values[:min(len(best), n)]
		}
	}
	return best
}
