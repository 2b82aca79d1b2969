// Package locate finds the cells of a plan that lie at a point or in a box.
//
// Cells must be convex and turn from x towards y, and the plan must not change once
// it is indexed. A point on an edge gets the lowest-numbered cell of its panel there.
package locate

import (
	"math"
	"slices"

	"github.com/cltfem/cltfem/internal/geometry/geom"
	"github.com/cltfem/cltfem/mesh"
	"gonum.org/v1/gonum/spatial/r2"
)

// reach is how far outside the mesh a point is still given a cell: the mesher
// moves an outline by less.
const reach = 8.0

// rounding is the distance that must not decide between cells. Shear forces jump from
// cell to cell, and the last digits of a point on an edge differ between processors.
const rounding = 1e-6

// An Index sorts the cells of a plan into square buckets. It is safe for
// concurrent use.
type Index struct {
	Plan          *mesh.Plan
	origin        r2.Vec
	bucket        float64
	columns, rows int
	start         []int32 // bucket b holds cells[start[b]:start[b+1]]
	cells         []int32
	bounds        []r2.Box
}

// New indexes a plan that has at least one cell.
func New(plan *mesh.Plan) *Index {
	all := geom.Bounds(plan.Nodes...)
	size := all.Size()
	x := &Index{Plan: plan, origin: all.Min, bounds: make([]r2.Box, len(plan.Cells))}
	x.bucket = max(math.Sqrt(size.X*size.Y/float64(2*len(plan.Cells))), max(size.X, size.Y)/float64(len(plan.Cells)))
	x.columns, x.rows = int(size.X/x.bucket)+1, int(size.Y/x.bucket)+1
	x.start = make([]int32, x.columns*x.rows+1)
	var corners [4]r2.Vec
	for c := range plan.Cells {
		x.bounds[c] = geom.Bounds(plan.Corners(corners[:0], c)...)
		x.eachBucket(geom.Grow(x.bounds[c], reach), func(b int) { x.start[b+1]++ })
	}
	for b := 1; b < len(x.start); b++ {
		x.start[b] += x.start[b-1]
	}
	x.cells = make([]int32, x.start[len(x.start)-1])
	next := slices.Clone(x.start)
	for c := range plan.Cells {
		x.eachBucket(geom.Grow(x.bounds[c], reach), func(b int) {
			x.cells[next[b]] = int32(c)
			next[b]++
		})
	}
	return x
}

func (x *Index) bucketOf(p r2.Vec) (column, row int) {
	column = int(min(max((p.X-x.origin.X)/x.bucket, 0), float64(x.columns-1)))
	row = int(min(max((p.Y-x.origin.Y)/x.bucket, 0), float64(x.rows-1)))
	return column, row
}

func (x *Index) eachBucket(box r2.Box, visit func(bucket int)) {
	left, first := x.bucketOf(box.Min)
	right, last := x.bucketOf(box.Max)
	for row := first; row <= last; row++ {
		for column := left; column <= right; column++ {
			visit(row*x.columns + column)
		}
	}
}

// Within returns, in ascending order, the cells whose bounds overlap a box.
func (x *Index) Within(box r2.Box) []int {
	var found []int
	x.eachBucket(box, func(b int) {
		for _, c := range x.cells[x.start[b]:x.start[b+1]] {
			if geom.Overlap(x.bounds[c], box) {
				found = append(found, int(c))
			}
		}
	})
	slices.Sort(found)
	return slices.Compact(found)
}

// Find returns the cell of a panel that holds p, or the nearest if p lies a few
// millimetres outside. It returns -1 if there is none.
func (x *Index) Find(panel int, p r2.Vec) int {
	column, row := x.bucketOf(p)
	b := row*x.columns + column
	candidates := x.cells[x.start[b]:x.start[b+1]]
	for _, c := range candidates {
		if box := &x.bounds[c]; p.X >= box.Min.X-rounding && p.X <= box.Max.X+rounding &&
			p.Y >= box.Min.Y-rounding && p.Y <= box.Max.Y+rounding &&
			x.Plan.Cells[c].Panel == panel && x.holds(int(c), p, -1e-6) {
			return int(c)
		}
	}
	nearest, gap := -1, reach
	var corners [4]r2.Vec
	for _, c := range candidates {
		if x.Plan.Cells[c].Panel != panel || geom.BoxDistance(p, x.bounds[c]) >= gap {
			continue
		}
		if d := (geom.Region{x.Plan.Corners(corners[:0], int(c))}).EdgeDistance(p); d < gap {
			nearest, gap = int(c), d-rounding
		}
	}
	return nearest
}

// FindFrom is [Index.Find], and quicker if p lies well inside a given cell, such as that of the point before.
func (x *Index) FindFrom(cell, panel int, p r2.Vec) int {
	if x.Plan.Cells[cell].Panel == panel && x.holds(cell, p, 1e-2) {
		return cell
	}
	return x.Find(panel, p)
}

// holds reports whether p spans at least some area with each side of a cell, counted twice, in mm².
func (x *Index) holds(cell int, p r2.Vec, least float64) bool {
	nodes := x.Plan.Cells[cell].Nodes
	a := x.Plan.Nodes[nodes[len(nodes)-1]]
	for _, node := range nodes {
		b := x.Plan.Nodes[node]
		if r2.Cross(r2.Sub(b, a), r2.Sub(p, a)) < least {
			return false
		}
		a = b
	}
	return true
}
