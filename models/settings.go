package models

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cltfem/cltfem/internal/input/units"
	"github.com/cltfem/cltfem/internal/input/yamlfile"
	"github.com/cltfem/cltfem/layup"
)

var analysisShape = yamlfile.Object("the analysis",
	key{Name: "method", Shape: yamlfile.Words(Plate, Grillage, Solid), Default: string(Plate), Help: "How the slab is modelled."},
	key{Name: "mesh", Shape: yamlfile.Number(units.Plan.Within(1e-5, 5)), Help: "Largest cell, or the grillage's raster. It can only make the plate's mesh finer. Left out, the program chooses."},
	key{Name: "smeared_screws", Shape: yamlfile.Bool(), Default: "false", Help: "Whether the screws stiffen the plate or grillage. The checks always use the slab without them."},
	key{Name: "full_edge_beams", Shape: yamlfile.Bool(), Default: "false", Help: "Whether the [grillage's](grillage.md#beams) beams along an edge are as wide as the others, and not half as wide."},
)

func (r *reader) analysis(f fields) Analysis {
	mesh := f.Get("mesh")
	a := Analysis{Method: Method(r.noted(f.Get("method")).Word()), Mesh: mesh.Number(), SmearedScrews: f.Get("smeared_screws").Bool()}
	a.FullEdgeBeams = f.Get("full_edge_beams").Bool()
	if mesh.Given() {
		a.MeshPlace = Place(mesh.Place)
	}
	return a
}

func (a *Analysis) entries() mapping {
	return mapping{
		optional("method", &a.Method), optional("mesh", &a.Mesh),
		optional("smeared_screws", &a.SmearedScrews), optional("full_edge_beams", &a.FullEdgeBeams),
	}
}

var (
	kModNumber   = yamlfile.Number(units.Number.Within(0.1, 2))
	loadFactor   = yamlfile.Number(units.Number.Within(0.5, 3))
	spanDivisor  = units.Number.Within(20, 5000)
	divisorShape = yamlfile.Either(yamlfile.Number(spanDivisor), yamlfile.String("a share such as L/300"))

	kModShape = yamlfile.Object("values of k_mod by duration",
		key{Name: string(PermanentDuration), Shape: kModNumber, Default: "0.6", Help: "For permanent loads."},
		key{Name: string(LongTerm), Shape: kModNumber, Default: "0.7", Help: "For long-term loads."},
		key{Name: string(MediumTerm), Shape: kModNumber, Default: "0.8", Help: "For medium-term loads."},
		key{Name: string(ShortTerm), Shape: kModNumber, Default: "0.9", Help: "For short-term loads."},
		key{Name: string(Instantaneous), Shape: kModNumber, Default: "1.1", Help: "For instantaneous loads."},
	)
	limitsShape = yamlfile.Object("the limits",
		key{Name: "instant", Shape: divisorShape, Default: "300", Help: "The span divided by this is the largest instant deflection. Under CSA-O86 and the NDS it is that of the variable loads, and the default is 360."},
		key{Name: "final", Shape: divisorShape, Default: "250", Help: "The span divided by this is the largest final deflection. The default is 180 under CSA-O86, and 240 under the NDS."},
		key{Name: "quasi_permanent", Shape: divisorShape, Help: "The span divided by this is the largest deflection under the lasting loads, with creep. Left out, that is not checked."},
		key{Name: "span", Shape: yamlfile.Number(units.Plan.Within(0.1, 50)), Help: "Span for those limits. Left out, it is found from the supports."},
		key{Name: "frequency", Shape: yamlfile.Number(units.Frequency.Within(1, 50)), Default: "8", Help: "Least first frequency. With footfall the default is 4.5. The span rule replaces it unless it is given."},
		key{Name: "point_deflection", Shape: yamlfile.Number(units.Length.Within(0.01, 20)), Default: "0.25", Help: "Largest deflection under 1 kN. With footfall the default is 1. The span rule replaces it unless it is given."},
	)
	kC90Number = yamlfile.Number(units.Number.Within(0.5, 4))
	kC90Shape  = yamlfile.Object("values of k_c_90 by position",
		key{Name: "interior", Shape: kC90Number, Required: true, Help: "With a thickness of slab on all sides."},
		key{Name: "edge", Shape: kC90Number, Required: true, Help: "At an edge of the panel, and on a wall within it."},
		key{Name: "corner", Shape: kC90Number, Required: true, Help: "At a corner, on a wall along an edge, and in beams."},
	)
	designShape = yamlfile.Object("the design settings",
		key{Name: "code", Shape: yamlfile.Words(EN1995, CSAO86, NDSASD, NDSLRFD), Default: string(EN1995), Help: "The [rule set](rule-sets.md), which decides which of the other keys there are."},
		key{Name: "service_class", Shape: yamlfile.Count(1, 3), Default: "1", Help: "1 or 2. CLT is not fit for class 3."},
		key{Name: "rolling_shear", Shape: yamlfile.Words(Perimeter, Simplified, Peak, InSolid), Default: string(Perimeter), Help: "Source of the stress at a bearing: the control perimeter, the hand method, the peak, or a solid around each head that may govern."},
		key{Name: "k_mod", Shape: yamlfile.Either(kModNumber, kModShape), Help: "Factor on strength: one number, or one for each duration."},
		key{Name: "k_def", Shape: yamlfile.Number(units.Number.Within(0, 5)), Help: "Creep factor. Left out, it is 0.8 in service class 1 and 1.0 in class 2."},
		key{Name: "gamma_M", Shape: yamlfile.Number(units.Number.Within(1, 3)), Default: "1.25", Help: "Partial factor of the material."},
		key{Name: "gamma_G", Shape: loadFactor, Default: "1.35", Help: "Partial factor of unfavourable permanent loads."},
		key{Name: "gamma_G_inf", Shape: loadFactor, Default: "1", Help: "Partial factor of favourable permanent loads."},
		key{Name: "gamma_Q", Shape: loadFactor, Default: "1.5", Help: "Partial factor of variable loads."},
		key{Name: "expression", Shape: yamlfile.Words(Eq610, Eq610ab, Eq610abPermanent), Default: string(Eq610), Help: "Equations of EN 1990 for the ultimate combinations. The last has the permanent loads alone in 6.10a."},
		key{Name: "xi", Shape: yamlfile.Number(units.Number.Within(0.7, 1)), Help: "Factor on gamma_G in Eq. 6.10b, which needs it."},
		key{Name: "k_c_90", Shape: yamlfile.Either(kC90Number, kC90Shape), Default: "1", Help: "Factor on the compressive strength across the grain: one number, or one for each position."},
		key{Name: "k_r_pu", Shape: yamlfile.Number(units.Number.Within(1, 2)), Help: "Factor on the rolling-shear strength on a control perimeter, in place of k_R,90."},
		key{Name: "k_def_joints", Shape: yamlfile.Number(units.Number.Within(0.1, 10)), Help: "Creep factor of the joints' slip. Left out, it is k_def."},
		key{Name: "gamma_M_beams", Shape: yamlfile.Number(units.Number.Within(1, 3)), Help: "Partial factor of beams. Left out, it is gamma_M; if that is 1.25 or more, solid timber has at least 1.3."},
		key{Name: "k_cr", Shape: yamlfile.Number(units.Number.Within(0.2, 1)), Help: "Share of a beam's width that carries shear. Left out, it is 0.67."},
		key{Name: "f_v_ref", Shape: yamlfile.Number(units.Stress.Within(0.5, 10)), Help: "In place of k_cr, which is then this over the beam's f_v_k, up to 1."},
		key{Name: "f_v_xy_k", Shape: yamlfile.Number(units.Stress.Within(0.3, 20)), Help: "Most shear strength of the gross section in the plane. Left out, it is 3.5."},
		key{Name: "f_v_net_k", Shape: yamlfile.Number(units.Stress.Within(0.3, 20)), Help: "Shear strength of the net section, where edges are not glued. Left out, it is 5.5, from memory of the drafts of EN 1995-1-1."},
		key{Name: "f_tor_k", Shape: yamlfile.Number(units.Stress.Within(0.3, 20)), Help: "Torsional strength of the glued crossings, in a layup with a board_width. Left out, it is 2.5."},
		key{Name: "twisting_with", Shape: yamlfile.Words("shear", "rolling_shear_field"), Help: "A check whose utilisation is added to that of `twisting`, panel by panel. Left out, none is."},
		key{Name: "k_creep", Shape: yamlfile.Number(units.Number.Within(1, 5)), Default: "2", Help: "Under CSA-O86 and the NDS, the factor on the deflection of long-term loads."},
		key{Name: "asce", Shape: yamlfile.Words("7-16", "7-22"), Default: "7-16", Help: "Under the NDS, the edition of the combinations. It must be that of the snow load."},
		key{Name: "bearing_spread", Shape: yamlfile.Number(units.Length.Within(1, 200).OrZero()), Default: "30", Help: "Length added to a contact area on each side, along the grain."},
		key{Name: "limits", Shape: limitsShape, Help: "Limits on deflection and vibration."},
	)
)

// europeanKeys are the design settings that only EN1995 has.
var europeanKeys = []string{
	"service_class", "k_mod", "k_def", "gamma_M", "gamma_G", "gamma_G_inf", "gamma_Q", "expression", "xi", "k_c_90",
	"k_def_joints", "gamma_M_beams", "k_cr", "f_v_ref", "f_v_xy_k", "f_v_net_k", "f_tor_k", "twisting_with", "bearing_spread",
}

func (r *reader) design(f fields) Design {
	limits := f.Get("limits").Map()
	d := Design{Code: r.code, KRPu: f.Get("k_r_pu").Number(), Span: limits.Get("span").Number()}
	usual := [2]float64{300, 250}
	switch r.code {
	case EN1995:
		r.refuseForeign(f, "k_creep", "asce")
		r.europeanDesign(f, &d)
	case CSAO86:
		r.refuseForeign(f, append(slices.Clone(europeanKeys), "asce")...)
		d.KCreep, usual = r.noted(f.Get("k_creep")).Number(), [2]float64{360, 180}
	default:
		r.refuseForeign(f, europeanKeys...)
		d.KCreep, d.ASCE, usual = r.noted(f.Get("k_creep")).Number(), r.noted(f.Get("asce")).Word(), [2]float64{360, 240}
	}
	d.RollingShear = RollingShearRule(r.noted(f.Get("rolling_shear")).Word())
	limit := func(key string, usual float64) float64 {
		v := limits.Get(key)
		if v.Given() {
			return divisor(v)
		}
		if usual > 0 {
			r.noteDefault(v, usual)
		}
		return usual
	}
	d.InstantLimit, d.FinalLimit, d.QuasiPermanentLimit = limit("instant", usual[0]), limit("final", usual[1]), limit("quasi_permanent", 0)
	d.Frequency = r.vibrationLimit(limits.Get("frequency"), 4.5)
	d.PointDeflection = r.vibrationLimit(limits.Get("point_deflection"), 1)
	return d
}

// usualKDef is the creep factor of each service class.
var usualKDef = map[int]float64{1: 0.8, 2: 1}

func serviceClass(v value) int {
	class := v.Count()
	if class == 3 {
		v.Errorf("CLT is not fit for service class 3; keep the slab dry, and give 1 or 2")
	}
	return class
}

func (r *reader) europeanDesign(f fields, d *Design) {
	class, kDef := r.noted(f.Get("service_class")), f.Get("k_def")
	d.ServiceClass = serviceClass(class)
	r.noteLeftOut(f.Get("k_mod"))
	d.KMod, d.GammaM = r.kMod(f.Get("k_mod")), r.noted(f.Get("gamma_M")).Number()
	if v := f.Get("k_c_90"); v.Is(yamlfile.Mapping) {
		by := v.Map()
		d.KC90, d.KC90Edge, d.KC90Corner = by.Get("interior").Number(), by.Get("edge").Number(), by.Get("corner").Number()
	} else {
		v.Form = kC90Number
		d.KC90 = r.noted(v).Number()
	}
	d.BearingSpread = r.noted(f.Get("bearing_spread")).Number()
	d.KDef = kDef.NumberOr(usualKDef[d.ServiceClass])
	r.noteDefault(kDef, d.KDef)
	for _, choice := range d.europeanChoices() {
		*choice.field.(*float64) = f.Get(choice.key).Number()
	}
	d.TwistingWith = f.Get("twisting_with").Word()
	twistsCrossings := func(l layup.Layup) bool { return l.BoardWidth > 0 && !l.EdgeGlued }
	if r.layupsAreSound && !slices.ContainsFunc(r.model.Layups, twistsCrossings) {
		f.Refuse("has no effect, since no layup with unglued edges has a board_width; give that, or leave it out", "f_tor_k")
	}
	if f.Has("k_cr") {
		f.Refuse("does not go with k_cr; keep one", "f_v_ref")
	}
	if d.KDefJoints > 0 && d.KDefJoints < d.KDef {
		f.Get("k_def_joints").Errorf("joints creep at least as the slab does; give %g or more", d.KDef)
	}
	r.loadFactors(f, d)
}

func (r *reader) loadFactors(f fields, d *Design) {
	const given = "has no effect, since the file gives its combinations; put the factor there"
	for i, factor := range []*float64{&d.GammaG[0], &d.GammaG[1], &d.GammaQ} {
		name := [...]string{"gamma_G", "gamma_G_inf", "gamma_Q"}[i]
		*factor = f.Get(name).Number()
		r.noteLeftOut(f.Get(name))
		if len(r.model.Combinations) == 0 {
			r.noted(f.Get(name))
		} else {
			f.Refuse(given, name)
		}
	}
	expression := f.Get("expression")
	if expression.Given() {
		d.Expression = Expression(expression.Word())
	}
	switch two := d.Expression == Eq610ab || d.Expression == Eq610abPermanent; {
	case len(r.model.Combinations) > 0:
		f.Refuse(given, "expression", "xi")
	case !two:
		f.Refuse("is for Eq. 6.10b; add `expression: eq-6.10ab`, or remove it", "xi")
	case !f.Has("xi"):
		expression.Errorf("Eq. 6.10b needs its factor on gamma_G; add xi, from your national annex")
	}
}

// europeanChoices binds the numbers that are 0 if they are left out.
func (d *Design) europeanChoices() mapping {
	return mapping{
		optional("xi", &d.Xi), optional("k_def_joints", &d.KDefJoints), optional("gamma_M_beams", &d.GammaMBeams),
		optional("k_cr", &d.KCr), optional("f_v_ref", &d.FvRef), optional("f_v_xy_k", &d.FvXY), optional("f_tor_k", &d.FTor),
		optional("f_v_net_k", &d.FvNet),
	}
}

// entries takes no factor of 0 for one that is left out, if the code has it. A Design that was not started
// from the defaults is then refused, and cannot pass with a forgotten KDef.
func (d *Design) entries(combinationsGiven bool) mapping {
	var kMod mapping
	for _, duration := range slices.Sorted(maps.Keys(d.KMod)) {
		kMod = append(kMod, always(string(duration), nil).as(d.KMod[duration]))
	}
	european, american := always, optional
	if !d.Code.european() {
		european, american = optional, always
	}
	gamma := func(key string, factor *float64) entry {
		usual, _ := units.Number.Parse(designShape.Key(key).Default)
		if !combinationsGiven {
			return european(key, factor)
		}
		return optional(key, factor).unless(*factor == usual).mendedBy("leave it at 0")
	}
	kC90 := european("k_c_90", &d.KC90)
	if d.KC90Edge != 0 || d.KC90Corner != 0 {
		kC90 = kC90.as(mapping{always("interior", &d.KC90), always("edge", &d.KC90Edge), always("corner", &d.KC90Corner)})
	}
	return append(mapping{
		optional("code", &d.Code).unless(d.Code == EN1995),
		european("service_class", &d.ServiceClass),
		optional("rolling_shear", &d.RollingShear),
		european("k_mod", &d.KMod).as(kMod).inAnyForm(),
		european("k_def", &d.KDef),
		european("gamma_M", &d.GammaM),
		gamma("gamma_G", &d.GammaG[0]), gamma("gamma_G_inf", &d.GammaG[1]), gamma("gamma_Q", &d.GammaQ),
		kC90,
		european("bearing_spread", &d.BearingSpread),
		always("limits", nil).as(mapping{
			always("instant", &d.InstantLimit), always("final", &d.FinalLimit), optional("span", &d.Span),
			always("frequency", &d.Frequency), always("point_deflection", &d.PointDeflection),
			optional("quasi_permanent", &d.QuasiPermanentLimit),
		}),
		optional("expression", &d.Expression), optional("k_r_pu", &d.KRPu), optional("twisting_with", &d.TwistingWith),
		american("k_creep", &d.KCreep), optional("asce", &d.ASCE),
	}, d.europeanChoices()...)
}

func (r *reader) kMod(v value) map[Duration]float64 {
	kMod := map[Duration]float64{}
	if !v.Is(yamlfile.Scalar) {
		v.Form = kModShape
	}
	f := v.Map()
	for _, duration := range durations {
		if v.Is(yamlfile.Scalar) {
			kMod[duration] = v.Number()
		} else {
			kMod[duration] = r.noted(f.Get(string(duration))).Number()
		}
	}
	return kMod
}

// divisor reads 300, L/300 or 1/300.
func divisor(v value) float64 {
	text := v.Text()
	if above, below, ok := strings.Cut(text, "/"); ok && strings.Contains(" l 1 span ", fmt.Sprintf(" %s ", strings.ToLower(strings.TrimSpace(above)))) {
		text = below
	}
	return v.NumberIn(text, spanDivisor)
}
