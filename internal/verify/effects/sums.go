package effects

import (
	"cmp"
	"math"
	"slices"

	"github.com/cltfem/cltfem/internal/analysis/floor"
	"github.com/cltfem/cltfem/internal/analysis/solution"
	"gonum.org/v1/gonum/floats"
)

// sums forms combinations by superposition. Each action takes its high factor where
// it is unfavourable and its low one where it is not, so n patterned loads cost n
// terms and not 2ⁿ.
type sums struct {
	envelopes []*Envelope
	cases     []int // of each action; those of a case are neighbours
}

// Sums returns the effects of a solution whose states are a floor's actions. It
// returns nil if there is no envelope.
func Sums(actions []floor.Action, envelopes []*Envelope) Effects {
	if len(envelopes) == 0 {
		return nil
	}
	s := &sums{envelopes: envelopes}
	for _, action := range actions {
		s.cases = append(s.cases, action.Case)
	}
	if slices.ContainsFunc(actions, func(a floor.Action) bool { return a.Settles }) {
		return settling{s, actions}
	}
	return s
}

func (s *sums) Each() (each []Effects) {
	for i := range s.envelopes {
		each = append(each, &sums{s.envelopes[i : i+1], s.cases})
	}
	return each
}

func (s *sums) Severest(effect solution.Vector, sense Sense) Outcome {
	// The actions of a case share their factors, so they are added up first.
	type caseSum struct {
		index              int
		positive, negative float64
	}
	var store [8]caseSum
	terms := store[:0]
	for a := 0; a < len(effect); {
		index := s.cases[a]
		var sum, size float64 // a branch on each sign could not be foreseen
		for ; a < len(effect) && s.cases[a] == index; a++ {
			sum, size = sum+effect[a], size+math.Abs(effect[a])
		}
		if size != 0 {
			terms = append(terms, caseSum{index, (sum + size) / 2, (sum - size) / 2})
		}
	}
	worstAt, sign, value, severity := -1, 0, 0.0, 0.0
	for i, e := range s.envelopes {
		var most, least float64
		highs := e.High
		lows := e.Low[:len(highs)]
		for t := range terms {
			term := &terms[t]
			high, low := highs[term.index], lows[term.index]
			most += high*term.positive + low*term.negative
			least -= high*term.negative + low*term.positive
		}
		// This is [Outcome.offer], in registers.
		if found := most * sense[0] / e.scale; sense[0] > 0 && (worstAt < 0 || found > severity) {
			worstAt, sign, value, severity = i, 0, most, found
		}
		if found := least * sense[1] / e.scale; sense[1] > 0 && (worstAt < 0 || found > severity) {
			worstAt, sign, value, severity = i, 1, least, found
		}
	}
	if worstAt < 0 {
		return Outcome{}
	}
	return Outcome{s.envelopes[worstAt], Signs[sign], value, severity, 0}
}

// Arrange leaves out, if it may, an action whose effect is only rounding.
func (s *sums) Arrange(effect solution.Vector, o Outcome) Loading {
	weights, noise := make([]float64, len(s.cases)), 1e-9*floats.Norm(effect, math.Inf(1))
	for a, c := range s.cases {
		var value float64
		if effect != nil {
			value = o.Sign * effect[a]
		}
		weights[a] = o.Low[c]
		if value > noise || value >= -noise && o.Low[c] != 0 {
			weights[a] = o.High[c]
		}
	}
	return Loading{Envelope: o.Envelope, Weights: weights, Factors: weights}
}

func (s *sums) Demands(force, relief solution.Vector, mostGain float64) (found []Demand) {
	for _, sign := range Signs {
		least, counts := leastDemand(s, force, sign, mostGain)
		if !counts {
			continue
		}
		for i := range s.envelopes {
			one := sums{s.envelopes[i : i+1], s.cases}
			if o := one.Severest(force, Towards(sign)); o.Severity >= least {
				found = s.appendTrades(found, s.Arrange(force, o), force, relief, sign, least*o.scale)
			}
		}
	}
	return found
}

// appendTrades appends a loading with the largest force, and those that follow from
// it when actions are switched in the order of least force lost for each unit of
// relief, until the force falls below least.
func (s *sums) appendTrades(found []Demand, l Loading, force, relief solution.Vector, sign, least float64) []Demand {
	type trade struct {
		action              int
		weight, lost, eased float64
	}
	var trades []trade
	d := Demand{Loading: l}
	for a, weight := range l.Weights {
		d.Force += weight * force[a]
		d.Relief += min(weight, 1) * relief[a]
		other := l.Low[s.cases[a]] + l.High[s.cases[a]] - weight
		if eased := (min(weight, 1) - min(other, 1)) * relief[a]; eased > 1e-6 {
			trades = append(trades, trade{a, other, sign * (weight - other) * force[a], eased})
		}
	}
	found = append(found, d)
	slices.SortStableFunc(trades, func(a, b trade) int { return cmp.Compare(a.lost/a.eased, b.lost/b.eased) })
	for _, t := range trades {
		d.Force, d.Relief = d.Force-sign*t.lost, d.Relief-t.eased
		if sign*d.Force < least {
			break
		}
		d.Weights = slices.Clone(d.Weights)
		d.Weights[t.action] = t.weight
		d.Factors, d.Traded = d.Weights, true
		found = append(found, d)
	}
	return found
}
