package lanczos

import (
	"context"
	"math"

	"github.com/cltfem/cltfem/internal/numeric/dense"
	"github.com/cltfem/cltfem/internal/system/memory"
	"github.com/cltfem/cltfem/internal/system/parallel"
	"gonum.org/v1/gonum/floats"
)

const (
	rowsAtOnce = 512
	// lost is the squared length, relative to the longest before orthogonalising,
	// below which a new direction is only rounding.
	lost = 1e-13
)

// A block is some vectors, row-major.
type block struct {
	width  int
	values []float64
}

// A basis is blocks of vectors x that are orthonormal in M. Memory is what
// costs time here, so it keeps M·x of all, but x of the last two blocks only.
type basis struct {
	Problem
	ctx      context.Context
	massX, x []block
	w, massW []float64 // the block being made
	left     float64   // the most that a vector of the last block may have of an old one; 0 or NaN if unknown
}

func newBasis(ctx context.Context, p Problem) *basis {
	n := p.Size * p.Width
	return &basis{Problem: p, ctx: ctx, w: memory.Floats[float64](n), massW: memory.Floats[float64](n)}
}

// extend appends what is new in F·forces as a block, which may be narrower or
// empty. It returns F·forces as factors on the last two blocks and on the new one.
func (b *basis) extend(forces block) (near, added []float64, err error) {
	width := forces.width
	w, massW := block{width, b.w[:b.Size*width]}, block{width, b.massW[:b.Size*width]}
	if err := b.Flexibility(w.values, forces.values, width); err != nil {
		return nil, nil, err
	}
	near = b.products(b.massX[len(b.massX)-len(b.x):], w)
	b.combine(w, dense.Subtract, b.x, near)
	if err := b.Mass(massW.values, w.values, width); err != nil {
		return nil, nil, err
	}
	squares, axes, longest, err := b.orthogonalise(w, massW, near)
	if err != nil {
		return nil, nil, err
	}
	kept := 0
	for kept < width && squares[kept] > lost*longest {
		kept++
	}
	added, turn := make([]float64, kept*width), make([]float64, width*kept)
	for j := range kept {
		length := math.Sqrt(squares[j])
		for i := range width {
			added[j*width+i], turn[i*kept+j] = axes[i*width+j]*length, axes[i*width+j]/length
		}
	}
	b.append(w, massW, turn, kept)
	return near, added, b.ctx.Err()
}

// orthogonalise takes the old vectors out of M·w, unless a bound shows that little of them is there (Simon 1984).
// It returns w's squared lengths along its principal axes, and the largest before anything was taken out.
// What is left of them may stay in w: every product has a factor M·x, which is clean.
func (b *basis) orthogonalise(w, massW block, near []float64) (squares, axes []float64, longest float64, err error) {
	const mostLeft = 1e-7
	for _, factor := range near {
		longest = max(longest, factor*factor)
	}
	if b.left > 0 && b.left < mostLeft/10 {
		if squares, axes, err = b.principalAxes(w, massW); err != nil {
			return nil, nil, 0, err
		}
		longest = max(longest, squares[0])
		if b.left *= 3 * math.Sqrt(longest/squares[w.width-1]); b.left < mostLeft {
			return squares, axes, longest, nil
		}
	}
	old := b.products(b.massX, w)
	b.combine(massW, dense.Subtract, b.massX, old)
	if squares, axes, err = b.principalAxes(w, massW); err != nil {
		return nil, nil, 0, err
	}
	b.left = floats.Norm(old, math.Inf(1)) / math.Sqrt(squares[w.width-1])
	return squares, axes, max(longest, squares[0]), nil
}

func (b *basis) principalAxes(w, massW block) (squares, axes []float64, err error) {
	gram, columns := b.products([]block{massW}, w), make([][]float64, w.width)
	for j := range columns {
		columns[j] = gram[j*w.width:][:w.width]
	}
	if err := b.ctx.Err(); err != nil {
		return nil, nil, err
	}
	return largestOf(columns, w.width)
}

// append adds the block w·turn.
func (b *basis) append(w, massW block, turn []float64, width int) {
	x, massX := block{width: width}, block{width, memory.Floats[float64](b.Size * width)}
	if len(b.x) == 2 {
		x.values, b.x = b.x[0].values, b.x[1:]
	} else {
		x.values = memory.Floats[float64](b.Size * width)
	}
	b.combine(x, dense.Set, []block{w}, turn)
	b.combine(massX, dense.Set, []block{massW}, turn)
	b.x, b.massX = append(b.x, x), append(b.massX, massX)
}

func (b *basis) eachRange(work func(from, to int)) {
	_ = parallel.Ranges(b.ctx, b.Size, rowsAtOnce, work) // the callers look at the context
}

// products returns the scalar products of the vectors in blocks, as rows, with those of w.
func (b *basis) products(blocks []block, w block) []float64 {
	const rangesInPart = 8
	size := 0
	for _, v := range blocks {
		size += v.width * w.width
	}
	parts := make([]float64, (b.Size/(rangesInPart*rowsAtOnce)+1)*size)
	_ = parallel.Ranges(b.ctx, b.Size, rangesInPart*rowsAtOnce, func(from, to int) { // as in eachRange
		part := parts[from/(rangesInPart*rowsAtOnce)*size:]
		for _, v := range blocks {
			left, right := v.values[from*v.width:], w.values[from*w.width:]
			dense.MulAhead(1024, dense.Set, v.width, w.width, to-from, left, 1, v.width, right, w.width, part, w.width)
			part = part[v.width*w.width:]
		}
	})
	for at := size; at < len(parts); at += size {
		dense.AddBlock(1, size, parts[at:], 0, parts, 0)
	}
	return parts[:size]
}

// combine enters the vectors of blocks, times factors, into y.
func (b *basis) combine(y block, mode dense.Mode, blocks []block, factors []float64) {
	b.eachRange(func(from, to int) {
		rows := factors
		for _, v := range blocks {
			left, sum := v.values[from*v.width:], y.values[from*y.width:]
			dense.MulAhead(512, mode, to-from, y.width, v.width, left, v.width, 1, rows, y.width, sum, y.width)
			rows = rows[v.width*y.width:]
		}
	})
}
