package floor

import (
	"math"
	"slices"

	"github.com/cltfem/cltfem/internal/geometry/geom"
	"github.com/cltfem/cltfem/models"
	"gonum.org/v1/gonum/spatial/r2"
)

// A Prop is the axis of something that the slab spans between. That of a square column has no length.
type Prop struct {
	Name         string
	Line         models.Line
	Column, Beam bool
}

// Props is a set of props.
type Props []Prop

// A Foot is a point of a prop.
type Foot struct {
	*Prop
	At r2.Vec
}

// Props returns the columns and walls, and the beams if asked.
func (f *Floor) Props(beams bool) (all Props) {
	for b, column := range f.Model.Columns {
		frame, size := geom.Frame{Origin: column.At, X: r2.Vec{X: 1}}, f.Bearings[b].Size
		if panel := f.PanelAt(column.At); panel >= 0 {
			frame.X = f.Panels[panel].Frame.X
		} else if parts := f.Bearings[b].Parts; len(parts) > 0 {
			frame.X = f.Panels[parts[0].Panel].Frame.X
		}
		all = append(all, Prop{Name: column.Name, Line: axisOf(frame, size), Column: true})
	}
	for _, wall := range f.Model.Walls {
		line, along := wall.Line, r2.Sub(wall.Line[1], wall.Line[0])
		if size := (r2.Vec{X: r2.Norm(along), Y: wall.Width}); size.X < 2*size.Y {
			line = axisOf(geom.Frame{Origin: geom.Lerp(line[0], line[1], 0.5), X: r2.Unit(along)}, size)
		}
		all = append(all, Prop{Name: wall.Name, Line: line})
	}
	for i := 0; beams && i < len(f.Beams); i++ {
		b := &f.Beams[i]
		for _, under := range b.Under {
			all = append(all, Prop{Name: b.Name, Line: models.Line{b.At(under[0]), b.At(under[1])}, Beam: true})
		}
	}
	return all
}

// axisOf returns the axis of a rectangle around a frame's origin. It grows from the centre
// of a square to the whole length of a rectangle that is twice as long as wide.
func axisOf(frame geom.Frame, size r2.Vec) models.Line {
	half := func(long, short float64) float64 { return min(max(long-short, 0), long/2) }
	end := r2.Vec{X: half(size.X, size.Y), Y: half(size.Y, size.X)}
	return models.Line{frame.Global(r2.Scale(-1, end)), frame.Global(end)}
}

// FootOf returns the point of the prop that is nearest to another.
func (p *Prop) FootOf(at r2.Vec) Foot {
	return Foot{p, geom.Lerp(p.Line[0], p.Line[1], geom.Nearest(at, p.Line[0], p.Line[1]))}
}

// Distance returns how far a point lies from the prop.
func (p *Prop) Distance(at r2.Vec) float64 { return math.Sqrt(p.squaredDistance(at)) }

func (p *Prop) squaredDistance(at r2.Vec) float64 {
	foot := p.Line[0]
	if foot != p.Line[1] { // most are columns
		foot = p.FootOf(at).At
	}
	x, y := foot.X-at.X, foot.Y-at.Y
	return x*x + y*y
}

// Nearest returns the foot that is nearest to p.
func (all Props) Nearest(p r2.Vec) (nearest Foot, distance float64) {
	found, least := -1, math.Inf(1)
	for i := range all {
		if squared := all[i].squaredDistance(p); squared < least {
			found, least = i, squared
		}
	}
	if found >= 0 {
		nearest = all[found].FootOf(p)
	}
	return nearest, math.Sqrt(least)
}

// Within returns the props that come within a distance of p.
func (all Props) Within(p r2.Vec, distance float64) (near Props) {
	for i := range all {
		if all[i].Distance(p) <= distance {
			near = append(near, all[i])
		}
	}
	return near
}

// Around returns the props that may be nearest to some point of a box.
func (all Props) Around(box r2.Box) Props {
	_, r := all.Nearest(box.Center())
	return all.Within(box.Center(), r+r2.Norm(box.Size()))
}

// A Link is a straight way from one prop to another.
type Link struct {
	Ends   [2]Foot
	Length float64
}

// At returns the point a share of the way along the link.
func (l *Link) At(share float64) r2.Vec { return geom.Lerp(l.Ends[0].At, l.Ends[1].At, share) }

// Links returns the shortest ways from some feet to each other prop, each once. It leaves
// out those whose middle lies nearer to a prop than a share of their length.
func (all Props) Links(starts []Foot, clear float64) (links []Link) {
	seen := map[models.Line]bool{}
	for _, from := range starts {
		blocker := 0 // the prop that stood in the last way often stands in the next
		for k := range all {
			to := all[k].FootOf(from.At)
			link := Link{[2]Foot{from, to}, geom.Distance(from.At, to.At)}
			middle := link.At(0.5)
			blocks := func(p *Prop) bool { return p.Distance(middle) < clear*link.Length }
			if link.Length < geom.Touch {
				continue
			}
			if i := indexAround(all, blocker, blocks); i >= 0 {
				blocker = i
				continue
			}
			if a, b := geom.Round(from.At), geom.Round(to.At); !seen[models.Line{a, b}] && !seen[models.Line{b, a}] {
				seen[models.Line{a, b}], links = true, append(links, link)
			}
		}
	}
	return links
}

// indexAround is like [slices.IndexFunc], but searches outwards from an index.
func indexAround(all Props, from int, is func(*Prop) bool) int {
	for step := range max(from+1, len(all)-from) {
		if i := from + step; i < len(all) && is(&all[i]) {
			return i
		}
		if i := from - step; step > 0 && i >= 0 && is(&all[i]) {
			return i
		}
	}
	return -1
}

// Ends returns the ends of each prop.
func (all Props) Ends() (feet []Foot) {
	for i := range all {
		for _, end := range slices.Compact(slices.Clone(all[i].Line[:])) {
			feet = append(feet, Foot{&all[i], end})
		}
	}
	return feet
}
