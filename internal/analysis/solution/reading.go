package solution

import (
	"github.com/cltfem/cltfem/layup"
	"github.com/cltfem/cltfem/postproc"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
)

// A Reading is a weighted sum of the field over points of one slab, for every state. It serves one goroutine.
type Reading interface {
	// Clear forgets the points.
	Clear()
	// Add takes in a global point, and reports whether the panel has a state there.
	Add(panel int, p r2.Vec, weight float64) bool
	// AddTo adds a multiple of a quantity's sum to a vector.
	AddTo(sum Vector, factor float64, q Quantity)
}

// A Quantity is one entry of a [postproc.State].
type Quantity struct {
	Kind         Kind
	Entry, Layer int
}

// A Kind is a field of a state, or of one of its layers.
type Kind int

// The kinds of quantity.
const (
	Deflection   Kind = iota
	Moment            // of both planes
	OwnMoment         // of plane A
	ShearForce        // of both planes
	CoreShear         // the shear force of plane B, from its shear strain
	TopStress         // in a layer
	BottomStress      // likewise
	ShearStress       // at its centre
)

// Of returns the quantity in a state of a section.
func (q Quantity) Of(s *postproc.State, section *layup.Section) float64 {
	switch q.Kind {
	case Moment:
		return s.M[q.Entry]
	case OwnMoment:
		return s.MA[q.Entry]
	case ShearForce:
		return s.V[q.Entry]
	case CoreShear:
		return section.S[q.Entry] * (s.Slope[q.Entry] - s.Theta[q.Entry])
	case TopStress:
		return s.Layers[q.Layer].Top[q.Entry]
	case BottomStress:
		return s.Layers[q.Layer].Bottom[q.Entry]
	case ShearStress:
		return s.Layers[q.Layer].Shear[q.Entry]
	}
	return s.W
}

// A Linear field can be read and combined without finding each state at each point.
type Linear interface {
	// NewReading returns nil if this field has no faster way than its states.
	NewReading() Reading
	// Combined returns the field with one state for each set of weights.
	Combined(weights [][]float64) postproc.Field
}

// NewReading returns an empty reading of the solution.
func (s *Solution) NewReading() Reading {
	if linear, ok := s.Field.(Linear); ok {
		if reading := linear.NewReading(); reading != nil {
			return reading
		}
	}
	return &stateReading{solution: s}
}

// Superpose returns the sum of each state's values times its weight.
func Superpose(states [][]float64, weights []float64) []float64 {
	sum := make([]float64, len(states[0]))
	for a, weight := range weights {
		if weight != 0 {
			floats.AddScaled(sum, weight, states[a])
		}
	}
	return sum
}

// Combined returns a field, and weights on its states, that give the same sums as some weights on the
// solution's states. It has as few states as it can.
func (s *Solution) Combined(weights [][]float64) (postproc.Field, [][]float64) {
	linear, ok := s.Field.(Linear)
	if !ok || len(weights) >= len(s.Load) {
		return s.Field, weights
	}
	each := make([][]float64, len(weights))
	for i := range each {
		each[i] = make([]float64, len(weights))
		each[i][i] = 1
	}
	return linear.Combined(weights), each
}

// A stateReading asks the field for its states, as any method allows.
type stateReading struct {
	solution *Solution
	section  *layup.Section
	states   [][]postproc.State // by point; those beyond the weights are spare
	weights  []float64
}

func (r *stateReading) Clear() { r.weights = r.weights[:0] }

func (r *stateReading) Add(panel int, p r2.Vec, weight float64) bool {
	i := len(r.weights)
	if i == len(r.states) {
		r.states = append(r.states, nil)
	}
	if r.states[i] = r.solution.At(panel, p, r.states[i]); len(r.states[i]) == 0 {
		return false
	}
	r.section, r.weights = r.solution.Floor.Panels[panel].Section, append(r.weights, weight)
	return true
}

func (r *stateReading) AddTo(sum Vector, factor float64, q Quantity) {
	for i, weight := range r.weights {
		for a := range r.states[i] {
			sum[a] += factor * weight * q.Of(&r.states[i][a], r.section)
		}
	}
}
