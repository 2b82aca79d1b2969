package verify

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"

	"github.com/cltfem/cltfem/internal/analysis/liftoff"
	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/verify/effects"
	"github.com/cltfem/cltfem/models"
)

// A rival is an effect that may govern a check, if weight × (sign × effect − less) is the largest of its contest.
type rival struct {
	effect             solution.Vector
	sign, weight, less float64
	in                 int      // the envelope that governed it in the first round, or -1
	climate            *climate // of a deflection in an area that has its own creep
}

// A contest holds the places that compete for one check.
type contest struct {
	limit  models.Limit
	rivals []rival
}

// A scouting is a first round of the checks on a floor that lifts off. It collects what they read, so that the
// pattern which governs each can be searched for. It is safe for concurrent use.
type scouting struct {
	mutex    sync.Mutex
	contests []contest
	named    []effects.Loading // those that govern in this round
}

// enter copies the rivals of a check. A nil scouting does nothing.
func (s *scouting) enter(limit models.Limit, rivals ...rival) {
	if s == nil || len(rivals) == 0 {
		return
	}
	for i := range rivals {
		rivals[i].effect = slices.Clone(rivals[i].effect)
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.contests = append(s.contests, contest{limit, rivals})
}

func (s *scouting) name(l effects.Loading) {
	if s != nil {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		s.named = append(s.named, l)
	}
}

// enterSags enters the places of one check of deflection.
func (v surveyor) enterSags(sags []sag) {
	if v.scouting == nil {
		return
	}
	var rivals []rival
	for _, s := range sags {
		if s.Envelope == nil || s.span.length <= 0 {
			continue
		}
		r := rival{effect: s.w, sign: s.Sign, weight: 1 / s.span.length, in: -1}
		if s.Limit == models.Characteristic { // the check may leave out the permanent loads
			r.less = v.instant.Severest(s.w, effects.Towards(s.Sign)).Value - s.Value
		} else {
			r.climate = v.climates[v.panel.creeping.at(s.at)]
		}
		rivals = append(rivals, r)
	}
	v.scouting.enter(v.limit.effects.Severest(nil, effects.Either).Limit, rivals...)
}

// scout makes the checks on a solution from [liftoff.Search.Explore].
func (v *Verifier) scout(ctx context.Context, rough *solution.Solution) (*Verifier, error) {
	first := newVerifier(rough, v.rules, nil)
	first.scouting, first.envelopes = &scouting{}, nil
	governs := func(e *effects.Envelope, effect solution.Vector, sign float64) {
		first.scouting.enter(e.Limit, rival{effect: effect, sign: sign, weight: 1, in: slices.Index(first.envelopes, e.Origin())})
	}
	first.combine(func(envelopes []*effects.Envelope) effects.Effects {
		if solved := first.solved(envelopes); solved != nil {
			return effects.Scout(first.heldDown(envelopes), solved, governs)
		}
		return first.heldDown(envelopes)
	})
	scans, err := first.static(ctx)
	if err != nil || first.ultimate == nil {
		return first, err
	}
	first.enterLines()
	_, err = each(ctx, len(scans), func(p int) bool { first.newReader().enterSummits(scans[p]); return true })
	return first, err
}

// rivalShare is the share of the largest value from which a summit competes. The first round may be that far out.
const rivalShare = 0.5

// enterSummits enters the summits of each stress in a panel.
func (r *reader) enterSummits(s *scan) {
	for index := range s.components {
		c := &s.components[index]
		var rivals []rival
		for _, i := range s.summits(s.stress[index], rivalShare*slices.Max(s.stress[index])) {
			if r.read(s.index, s.Frame.Global(s.points[i])); s.field != nil {
				r.addRims(s.field, s.points[i], 1)
			}
			r.begin(c)
			r.gather(c, 1)
			if j := r.judge(c, noGain); j.Severity > 0 {
				rivals = append(rivals, rival{effect: slices.Clone(r.gathered(j.gauge)), sign: j.Sign, weight: s.stress[index][i] / j.Severity, in: -1})
			}
		}
		r.scouting.enter(models.Ultimate, rivals...)
	}
}

// enterLines enters the summits of the forces along walls, joints and beams.
func (v *Verifier) enterLines() {
	along := func(line solution.Line, effect func(*solution.Station) solution.Vector, sign float64) {
		values := make([]float64, len(line.Stations)+2)
		for i := range line.Stations {
			values[i+1] = v.ultimate.Severest(effect(&line.Stations[i]), effects.Towards(sign)).Severity
		}
		var rivals []rival
		least := rivalShare * slices.Max(values)
		for i := range line.Stations {
			if value := values[i+1]; value > least && value > values[i] && value >= values[i+2] {
				rivals = append(rivals, rival{effect: effect(&line.Stations[i]), sign: sign, weight: 1, in: -1})
			}
		}
		v.scouting.enter(models.Ultimate, rivals...)
	}
	for _, wall := range v.s.Walls {
		along(wall.Line, shearAt, 1)
	}
	for _, beam := range v.s.Beams {
		along(beam.Pressure, shearAt, 1)
	}
	for _, sign := range signs {
		for j, joint := range v.s.Joints {
			if v.floor.Joints[j].Fastened != nil {
				along(joint, shearAt, sign)
			}
		}
		for _, beam := range v.s.Beams {
			along(beam.Line, shearAt, sign)
			along(beam.Line, momentAt, sign)
		}
	}
}

// A winner is the loading that governs a rival.
type winner struct {
	solution.Loading
	rival
	value, severity float64
}

const (
	keptWinners = 3    // of each contest, since its check takes means where the rivals are points
	nearWinner  = 0.85 // the share of the best down to which they are kept
)

// mayPlace reports whether a severity would be kept among some winners.
func mayPlace(winners []winner, severity float64) bool {
	var ahead int
	for _, w := range winners {
		if w.severity > 0 && severity < nearWinner*w.severity {
			return false
		} else if w.severity > severity {
			ahead++
		}
	}
	return ahead < keptWinners
}

// governing returns the factors that govern the contests of a first round, for each envelope that has a range.
func (v *Verifier) governing(ctx context.Context, search *liftoff.Search, ranges []*liftoff.Range) [][][]float64 {
	const alike = 0.001 // a loading that is kept already stands for one that is no more severe than this
	pools := make([][]solution.Loading, len(ranges))
	keep := func(w winner) {
		enough := func(l solution.Loading) bool {
			return w.sign*w.effect.Sum(l.Weights) >= w.value-alike*math.Abs(w.value)
		}
		if !slices.ContainsFunc(pools[w.Envelope], enough) {
			pools[w.Envelope] = append(pools[w.Envelope], w.Loading)
		}
	}
	for _, l := range v.s.Solved() {
		pools[l.Envelope] = append(pools[l.Envelope], l)
	}
	contests := v.scouting.contests
	slices.SortFunc(contests, func(a, b contest) int { // they came from several cores
		return cmp.Or(cmp.Compare(a.limit, b.limit), slices.CompareFunc(a.rivals, b.rivals, func(a, b rival) int {
			return cmp.Or(slices.Compare(a.effect, b.effect), cmp.Compare(a.sign, b.sign), cmp.Compare(a.weight, b.weight),
				a.in-b.in)
		}))
	})
	for _, c := range contests {
		var winners []winner
		for _, r := range c.rivals {
			var each []winner
			for i, e := range v.envelopes {
				if ranges[i] != nil && e.Limit == c.limit && v.climateOf(e) == r.climate {
					severity := func(value float64) float64 { return r.weight * e.Severity(value-r.less) }
					l, value := search.Severest(ctx, ranges[i], r.effect, r.sign, func(value float64) bool {
						beaten := func(w winner) bool { return w.severity > severity(value) && w.value > value }
						return (i == r.in || !slices.ContainsFunc(each, beaten)) && mayPlace(winners, severity(value))
					})
					l.Envelope = i
					each = append(each, winner{l, r, value, severity(value)})
				}
			}
			if each == nil {
				break
			}
			winners = append(winners, slices.MaxFunc(each, func(a, b winner) int { return cmp.Compare(a.severity, b.severity) }))
			if len(c.rivals) == 1 { // a check may weigh the durations in its own way, or not at all
				keep(slices.MaxFunc(each, func(a, b winner) int { return cmp.Compare(a.value, b.value) }))
				if i := slices.IndexFunc(each, func(w winner) bool { return w.Envelope == r.in }); i >= 0 {
					keep(each[i])
				}
			}
		}
		slices.SortStableFunc(winners, func(a, b winner) int { return cmp.Compare(b.severity, a.severity) })
		for i, w := range winners[:min(len(winners), keptWinners)] {
			if i == 0 || w.severity >= nearWinner*winners[0].severity {
				keep(w)
			}
		}
	}
	found := make([][][]float64, len(ranges))
	for i, pool := range pools {
		for _, l := range pool {
			found[i] = append(found[i], l.Factors)
		}
	}
	// A check may trade its force against a relief, which no single effect shows.
	for _, l := range v.scouting.named {
		if i := slices.Index(v.envelopes, l.Envelope); l.Traded && ranges[i] != nil {
			found[i] = append(found[i], l.Factors)
		}
	}
	for i := range found {
		slices.SortFunc(found[i], slices.Compare)
		found[i] = slices.CompactFunc(found[i], slices.Equal)
	}
	return found
}
