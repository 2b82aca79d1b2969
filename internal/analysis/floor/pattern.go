package floor

import (
	"slices"

	"github.com/cltfem/cltfem/internal/geometry/geom"
	"github.com/cltfem/cltfem/models"
	"gonum.org/v1/gonum/spatial/r2"
)

// A Piece is what one bay has of a patterned load, with the slivers that the load has in others.
// Bays that are far apart may share one: see [Floor.shareDistant].
type Piece struct {
	Bays      []int
	Named     []int         // those of them that have more than a sliver
	Triangles geom.Region   // of an area load: it acts within them
	Lines     []models.Line // of a line load
	names     []string      // of its load's pieces, by bay; every check of a large floor lists hundreds
	size      float64       // the area or length that is loaded
}

// splitPatterns makes an action of each bay that a patterned load covers.
func (f *Floor) splitPatterns() error {
	var actions []Action
	moved, counts := make([]int, len(f.Actions)), make([]int, len(f.Model.Cases))
	for a, action := range f.Actions {
		pieces, err := f.pieces(&action)
		if err != nil {
			return err
		}
		moved[a] = len(actions)
		counts[action.Case] += max(len(pieces), 1)
		if len(pieces) < 2 {
			actions = append(actions, action)
			continue
		}
		names := make([]string, len(f.Bays))
		for _, piece := range pieces {
			names[piece.Named[0]] = action.Name + " at " + f.Bays[piece.Named[0]].Name
		}
		for _, piece := range f.shareDistant(pieces) {
			piece.names = names
			actions = append(actions, Action{Name: names[piece.Named[0]], Case: action.Case, Loads: action.Loads, Piece: piece})
		}
	}
	f.Actions = actions
	for i := len(f.Model.Columns); i < len(f.Bearings); i++ {
		f.Bearings[i].Action = moved[f.Bearings[i].Action]
	}
	for i, c := range f.Model.Cases {
		if c.Pattern && counts[i] == 1 {
			f.warn("case %s: the pattern has one piece, which acts in full or not at all; "+
				"give it several loads if parts of it may act alone", c.Name)
		}
	}
	return nil
}

// Pattern names the pieces of patterned cases that have a factor, load by load and bay by bay.
func (f *Floor) Pattern(factors []float64) (names []string) {
	var bays []int
	for a, action := range f.Actions {
		acts := factors[a] != 0 && f.Model.Cases[action.Case].Pattern
		if action.Piece == nil {
			if acts {
				names = append(names, action.Name)
			}
			continue
		}
		if acts {
			bays = append(bays, action.Piece.Named...)
		}
		if a+1 < len(f.Actions) && f.Actions[a+1].Piece != nil && slices.Equal(f.Actions[a+1].Loads, action.Loads) {
			continue
		}
		slices.Sort(bays)
		names = slices.Grow(names, len(bays))
		for _, b := range bays {
			names = append(names, action.Piece.names[b])
		}
		bays = bays[:0]
	}
	return names
}

// pieces divides an action among the bays, if it is a patterned area load or line load.
func (f *Floor) pieces(action *Action) ([]*Piece, error) {
	if !f.Model.Cases[action.Case].Pattern || len(action.Loads) == 0 {
		return nil, nil
	}
	load := action.Loads[0]
	if load.SelfWeight || load.Bearing != nil {
		return nil, nil
	}
	if f.Bays == nil {
		bays, err := f.findBays()
		if err != nil {
			return nil, load.Place.Errorf("load %s is patterned, but %v; join supports that nearly meet, or move them apart",
				load.Name, err)
		}
		f.Bays = bays
	}
	if load.Line != nil {
		const shortest = 450 // mm
		return gather(f.linePieces(*load.Line), func(p *Piece) bool { return p.size >= shortest }), nil
	}
	const least = 0.05 // of a bay
	covers := func(p *Piece) bool { return p.size >= least*f.Bays[p.Bays[0]].Slab.Area() }
	return gather(f.areaPieces(load.Outline), covers), nil
}

// gather gives the largest piece those that are too small to stand alone.
func gather(all []*Piece, stands func(*Piece) bool) (kept []*Piece) {
	var largest *Piece
	for _, p := range all {
		if largest == nil || p.size > largest.size*(1+1e-6) {
			largest = p
		}
	}
	for _, p := range all {
		if p == largest || stands(p) {
			kept = append(kept, p)
			continue
		}
		largest.Bays = append(largest.Bays, p.Bays...)
		largest.Triangles, largest.Lines = append(largest.Triangles, p.Triangles...), append(largest.Lines, p.Lines...)
	}
	return kept
}

// areaPieces returns a piece for each bay that an outline may touch. A nil one covers them all.
func (f *Floor) areaPieces(outline []r2.Vec) (pieces []*Piece) {
	bounds := geom.Bounds(outline...)
	for b, bay := range f.Bays {
		piece := &Piece{Bays: []int{b}, Named: []int{b}, Triangles: slices.Concat(bay.Slab, bay.Beside), size: bay.Slab.Area()}
		if outline != nil {
			apart := func(triangle []r2.Vec) bool { return !geom.Overlap(bounds, geom.Bounds(triangle...)) }
			piece.Triangles, piece.size = slices.DeleteFunc(piece.Triangles, apart), 0
			for _, triangle := range bay.Slab {
				if !apart(triangle) {
					piece.size += geom.Area(geom.ClipConvex(outline, triangle))
				}
			}
		}
		if len(piece.Triangles) > 0 {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

// linePieces cuts a line where it passes from bay to bay. Along a border it goes to the first of the two.
func (f *Floor) linePieces(line models.Line) (pieces []*Piece) {
	untaken := [][2]float64{{0, 1}}
	for b, bay := range f.Bays {
		piece := &Piece{Bays: []int{b}, Named: []int{b}}
		for _, triangle := range bay.Slab {
			for _, taken := range (geom.Region{triangle}).ClipSegment(line[0], line[1], Play/2) {
				var left [][2]float64
				for _, free := range untaken {
					piece.add(line, max(free[0], taken[0]), min(free[1], taken[1]))
					left = append(left, [2]float64{free[0], min(free[1], taken[0])}, [2]float64{max(free[0], taken[1]), free[1]})
				}
				untaken = slices.DeleteFunc(left, func(s [2]float64) bool { return s[1] <= s[0] })
			}
		}
		if piece.Lines != nil {
			pieces = append(pieces, piece)
		}
	}
	for i := 0; i < len(untaken) && pieces != nil; i++ { // these pass beside the floor
		pieces[0].add(line, untaken[i][0], untaken[i][1])
	}
	return pieces
}

// add takes a stretch of a line, given in shares of its length.
func (p *Piece) add(line models.Line, from, to float64) {
	if to > from {
		p.Lines = append(p.Lines, models.Line{geom.Lerp(line[0], line[1], from), geom.Lerp(line[0], line[1], to)})
		p.size += (to - from) * geom.Distance(line[0], line[1])
	}
}

// Along returns what a piece has of its load's line, or of a part of it. A nil piece has it all.
func (p *Piece) Along(line models.Line) (parts []models.Line) {
	if p == nil {
		return []models.Line{line}
	}
	onto := func(at r2.Vec) r2.Vec { return geom.Lerp(line[0], line[1], geom.Nearest(at, line[0], line[1])) }
	for _, own := range p.Lines {
		if part := (models.Line{onto(own[0]), onto(own[1])}); part[0] != part[1] {
			parts = append(parts, part)
		}
	}
	return parts
}
