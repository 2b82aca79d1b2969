// Package floor works out, once, the geometry that every method and check
// shares: what the openings leave of each panel, where panels meet, each panel's
// part of each bearing, what the beams rest on, the screws, and the actions to solve for.
package floor

import (
	"fmt"
	"slices"

	"github.com/cltfem/cltfem/internal/geometry/geom"
	"github.com/cltfem/cltfem/layup"
	"github.com/cltfem/cltfem/models"
	"gonum.org/v1/gonum/spatial/r2"
)

// A Floor is a model made ready for analysis, in N and mm. Points are global
// unless they are said to be in a panel's frame.
type Floor struct {
	Model     *models.Model
	Panels    []Panel // in the model's order
	Slabs     []Slab
	Joints    []Joint
	Walls     []Wall    // as the model's
	WallEnds  []WallEnd // of all walls and piers
	KnifeEnds []WallEnd // of the walls without a width, among themselves
	Notches   []r2.Vec  // re-entrant corners at the ends of joints
	Bearings  []Bearing // the model's columns in order, then its point loads
	Beams     []Beam    // in the model's order
	Seats     []Seat
	Hinges    []Hinge
	Screws    []ScrewGroup
	Bays      []Bay // nil unless a load is patterned
	Actions   []Action
	Warnings  []string
	InFire    bool // it is what the model's fire leaves

	settling []string // the supports that some action moves
}

// A Panel is a panel less its openings.
type Panel struct {
	Name    string
	Region  geom.Region
	Bounds  r2.Box
	Slab    int
	Frame   geom.Frame     // the result axes
	Local   geom.Region    // Region in Frame
	Section *layup.Section // turned into Frame, so its top layer may run along Y
}

// An Action is what is solved for: a load case, one load of a patterned case, or its piece in one bay.
type Action struct {
	Name  string // of the case, or of the patterned load and its first bay
	Case  int
	Loads []*models.Load
	Piece *Piece // nil if the loads act in full

	// Settlements do not creep, so they are an action of their own. It follows the one before it, and is
	// switched with it, if that holds the other loads of a case that is not patterned.
	Settles, Follows bool
}

// Validated prepares a model that comes from a user. The floor's Model is a validated copy,
// and only that may be used from then on.
func Validated(m *models.Model) (*Floor, error) {
	valid, err := m.Validated()
	if err != nil {
		return nil, err
	}
	return New(valid)
}

// New prepares a model that is known to be valid.
func New(m *models.Model) (*Floor, error) {
	f := &Floor{Model: m}
	for _, panel := range m.Panels {
		if err := f.addPanel(panel); err != nil {
			return nil, err
		}
	}
	for c := range m.Cases {
		f.addActions(c)
	}
	steps := []func() error{
		f.findJoints, f.findSlabs, f.placeBeams, f.placeWalls, f.placeBearings, f.findWallEnds, f.placeScrews,
		f.splitPatterns, f.implyBearings,
		f.checkSupports, f.preparePlane,
	}
	for _, step := range steps {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return f, nil
}

func (f *Floor) addPanel(p models.Panel) error {
	region, err := geom.Subtract(p.Outline, f.Holes(&p))
	if err != nil {
		return p.Place.Errorf("panel %s: %v; check its outline and the openings", p.Name, err)
	}
	// An opening that stops within a millimetre of the edge leaves no slab there.
	region = slices.DeleteFunc(region, func(ring []r2.Vec) bool {
		area := geom.Area(ring)
		return area > 0 && area < geom.Touch*r2.Norm(geom.Bounds(ring...).Size())
	})
	if len(region) == 0 {
		return p.Place.Errorf("the openings leave nothing of panel %s; remove the panel or make them smaller", p.Name)
	}
	axis, alongY := geom.ResultAxes(p.Grain)
	stack := p.Layup
	if alongY {
		stack = stack.Turned()
	}
	section, err := stack.Section()
	if err != nil {
		return p.Place.Errorf("layup %s of panel %s: %v", stack.Name, p.Name, err)
	}
	panel := Panel{Name: p.Name, Region: region, Bounds: region.Bounds(), Section: section}
	panel.Frame = geom.Frame{Origin: panel.Bounds.Min, X: axis}
	panel.Local = panel.Frame.LocalRegion(region)
	f.Panels = append(f.Panels, panel)
	return nil
}

func (f *Floor) addActions(index int) {
	c := &f.Model.Cases[index]
	whole, settling := Action{Name: c.Name, Case: index}, Action{Name: c.Name, Case: index, Settles: true}
	for i := range c.Loads {
		loads, settles := []*models.Load{&c.Loads[i]}, c.Loads[i].Settlement != 0
		switch {
		case c.Pattern:
			f.Actions = append(f.Actions, Action{Name: c.Loads[i].Name, Case: index, Loads: loads, Settles: settles})
		case settles:
			settling.Loads = append(settling.Loads, loads...)
		default:
			whole.Loads = append(whole.Loads, loads...)
		}
	}
	if len(whole.Loads) > 0 || len(c.Loads) == 0 || len(c.InPlane) > 0 {
		f.Actions, settling.Follows = append(f.Actions, whole), true
	}
	if len(settling.Loads) > 0 {
		f.Actions = append(f.Actions, settling)
	}
}

// ForceLines returns the walls, piers, beams and line loads: the lines on which a force enters.
func (f *Floor) ForceLines() (lines []models.Line) {
	lines = f.WallLines()
	for _, beam := range f.Model.Beams {
		lines = append(lines, beam.Line)
	}
	for _, c := range f.Model.Cases {
		for _, load := range c.Loads {
			if load.Line != nil {
				lines = append(lines, *load.Line)
			}
		}
	}
	return lines
}

// Weights spreads one factor for each case over the actions.
func (f *Floor) Weights(factors []float64) []float64 {
	weights := make([]float64, len(f.Actions))
	for a, action := range f.Actions {
		weights[a] = factors[action.Case]
	}
	return weights
}

// CaseWeights returns the weights of the actions that make up one case.
func (f *Floor) CaseWeights(index int) []float64 {
	factors := make([]float64, len(f.Model.Cases))
	factors[index] = 1
	return f.Weights(factors)
}

// PanelAt returns the panel at a point, or -1. On a joint it is the first by name.
func (f *Floor) PanelAt(p r2.Vec) int {
	for _, margin := range []float64{1e-4, geom.Touch} {
		found := -1
		for i := range f.Panels {
			if panel := &f.Panels[i]; panel.Holds(p, margin) && (found < 0 || panel.Name < f.Panels[found].Name) {
				found = i
			}
		}
		if found >= 0 {
			return found
		}
	}
	return -1
}

// Holds reports whether a global point lies on the panel, or within a margin of it.
func (p *Panel) Holds(at r2.Vec, margin float64) bool {
	return geom.NearBox(at, p.Bounds, margin) && p.Region.Contains(at, margin)
}

func (f *Floor) warn(format string, args ...any) {
	f.Warnings = append(f.Warnings, fmt.Sprintf(format, args...))
}
