package verify

import (
	"fmt"
	"math"
	"slices"

	"github.com/cltfem/cltfem/design"
	"github.com/cltfem/cltfem/internal/analysis/solution"
	"github.com/cltfem/cltfem/internal/verify/effects"
	"github.com/cltfem/cltfem/internal/verify/inplane"
	"github.com/cltfem/cltfem/internal/verify/kinds"
	"github.com/cltfem/cltfem/internal/verify/rules"
	"gonum.org/v1/gonum/spatial/r2"
)

// A shearMode is one way to fail under shear in the plane, with the utilisation per unit of each force.
type shearMode struct {
	rule                    shearRule
	flow, twisting, rolling float64
	slope                   [2]float64
}

// shearMode takes the number of one of the utilisations that the rules give.
func (r *planeReader) shearMode(index int, rule shearRule) *shearMode {
	per := func(at inplane.Forces) float64 {
		gross, net, crossings := r.strengths.InPlane().Utilisations(&r.section, at)
		return [3]float64{gross, net, crossings}[index]
	}
	return &shearMode{
		rule: rule, flow: per(inplane.Forces{Nxy: 1}), twisting: per(inplane.Forces{Twisting: 1}),
		rolling: per(inplane.Forces{Rolling: [2]float64{1, 0}}),
		slope:   [2]float64{per(inplane.Forces{Gradient: [2]float64{1, 0}}), per(inplane.Forces{Gradient: [2]float64{0, 1}})},
	}
}

// shear checks the gross section, the net section and the crossings, each at its own place. The plate's twisting
// is the same stress, so it adds to all three.
func (r *planeReader) shear(heads *loadedHeads) *design.Check {
	gross := r.shearMode(0, (*inplane.Strengths).GrossSection)
	parts := map[string]*design.Check{inplane.Gross: r.shearIn(gross, gross)}
	if parts[inplane.Gross] == nil {
		return nil
	}
	if r.section.Open {
		parts[inplane.Net] = r.shearIn(r.shearMode(1, (*inplane.Strengths).NetSection), gross)
	}
	if r.section.HasCrossings() {
		crossings := r.shearMode(2, (*inplane.Strengths).GluedCrossings)
		parts[inplane.Crossings] = r.crossingsAtHeads(crossings, heads, r.shearIn(crossings, gross))
	}
	return inplane.Worst(parts)
}

// plateShear holds the plate's stresses around a point. One that is not checked there has no effect.
type plateShear struct {
	twisting solution.Vector
	// rolling is weighted so that it counts as in its own check: less among screws and towards a head.
	rolling [2]term
}

// readPlateShear reads what a mode needs.
func (r *planeReader) readPlateShear(m *shearMode, p r2.Vec, density int) (read plateShear) {
	for i := range r.s.components {
		c := &r.s.components[i]
		if c.kind != kinds.Twisting && (c.kind != kinds.RollingShearField || m.rolling == 0) {
			continue
		}
		if stress := r.plateMean(c, p, density); c.kind == kinds.Twisting {
			read.twisting = stress.effect
		} else {
			read.rolling[c.axis] = stress
		}
	}
	return read
}

// A plateSpot is where and how a stress of the plate was read.
type plateSpot struct {
	c       *component
	at      r2.Vec
	density int
}

// plateMean returns a component's mean around a point. It has no effect where that is not checked.
func (r *planeReader) plateMean(c *component, p r2.Vec, density int) term {
	stress, known := r.plateMeans[plateSpot{c, p, density}]
	if !known {
		if j, _ := r.mean(r.s, c, p, density); j.utilisation >= 0 {
			stress = term{slices.Clone(r.gathered(j.gauge)), j.weights}
		}
		r.plateMeans[plateSpot{c, p, density}] = stress
	}
	return stress
}

// judgeShear adds the plate's stresses to the forces in the plane that were read last.
func (r *planeReader) judgeShear(m *shearMode, plate *plateShear) sum {
	flow, twisting := either(r.forces[shearFlow], m.flow), either(plate.twisting, m.twisting)
	if m.rolling == 0 {
		return r.severestSum(flow, twisting)
	}
	var along [2]sum
	for axis, rolling := range plate.rolling {
		rolling.weights = [2]float64{m.rolling * rolling.weights[0], m.rolling * rolling.weights[1]}
		along[axis] = r.severestSum(flow, twisting, either(r.forces[slopeX+axis], m.slope[axis]), rolling)
	}
	if along[1].utilisation > along[0].utilisation*(1+1e-9) {
		return along[1]
	}
	return along[0]
}

// scannedShear returns a bound on a mode's utilisation at the scan's points, which hold twisting against the gross section.
func (r *planeReader) scannedShear(m, gross *shearMode) []float64 {
	bound, across := make([]float64, len(r.s.points)), make([]float64, len(r.s.points))
	for c, component := range r.s.components {
		for i, stress := range r.s.stress[c] {
			if component.kind == kinds.Twisting {
				bound[i] = stress * m.twisting / gross.twisting
			} else if component.kind == kinds.RollingShearField && m.rolling > 0 {
				across[i] = max(across[i], stress+m.slope[component.axis]*r.scanned[slopeX+int(component.axis)][0][i])
			}
		}
	}
	for i := range bound {
		bound[i] += across[i] + m.flow*r.scanned[shearFlow][0][i]
	}
	return bound
}

func (r *planeReader) shearIn(m, gross *shearMode) *design.Check {
	p, ok := r.top(hill{
		height: func(p r2.Vec, density int) float64 {
			if !r.readMeans(p) {
				return -1
			}
			return r.judgeShear(m, new(r.readPlateShear(m, p, density))).utilisation
		},
		inPlane: func() float64 { return r.judgeShear(m, new(plateShear)).utilisation },
		scanned: r.scannedShear(m, gross),
	})
	if !ok {
		return nil
	}
	r.readMeans(p)
	plate := r.readPlateShear(m, p, fine)
	l, at := r.arrangeShear(m, &plate)
	check := m.rule(l.Strengths.InPlane(), &r.section, at)
	if crest := r.crest(p); crest > 1.0005 {
		check.Notes = append(check.Notes, fmt.Sprintf("The slab is a narrow strip here, so n_xy is %.2f times its mean.", crest))
	}
	if at.Rolling != [2]float64{} {
		check.Notes = append(check.Notes, "The rolling shear counts as in `rolling_shear_field`: less among screws, and fading towards a bearing.")
	}
	return r.place(check, p, l)
}

// arrangeShear returns the severest loading for what was read last, and the forces under it.
func (r *planeReader) arrangeShear(m *shearMode, plate *plateShear) (effects.Loading, inplane.Forces) {
	worst := r.judgeShear(m, plate)
	l := r.ultimate.Arrange(worst.effect, worst.Outcome)
	at := inplane.Forces{Nxy: r.forces[shearFlow].Sum(l.Weights), Twisting: plate.twisting.Sum(l.Weights)}
	for axis, rolling := range plate.rolling {
		stress := rolling.effect.Sum(l.Weights)
		at.Rolling[axis] = max(rolling.weights[0]*stress, -rolling.weights[1]*stress)
		if slope := r.forces[slopeX+axis].Sum(l.Weights); math.Abs(slope)*m.slope[axis] > 1e-6*worst.utilisation {
			at.Gradient[axis] = slope
		}
	}
	return l, at
}

// strengthInRollingShear returns the design value that the crossings have under a loading.
func (r *planeReader) strengthInRollingShear(s rules.Strengths) float64 {
	return s.InPlane().Design(s.InPlane().OfRolling(&r.section))
}
