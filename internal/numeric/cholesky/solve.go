package cholesky

import (
	"context"
	"slices"

	"github.com/cltfem/cltfem/internal/numeric/dense"
)

// Solve sets x to A⁻¹b. Both are row-major with width columns, and may be the same.
func (l *Factor) Solve(ctx context.Context, x, b []float64, width int) error {
	team := make([]*buffers, workers())
	for i := range team {
		team[i] = l.takeBuffers()
	}
	passed := make([][]float64, len(l.fronts))
	err := l.climb(ctx, len(team), func(worker int, i int32) {
		f, free := &l.fronts[i], team[worker]
		rows := free.take((f.restRow() + f.rest) * width)
		l.gather(rows, b, f.pivotNodes, width)
		clear(rows[f.restRow()*width:])
		for _, c := range f.children {
			l.addPassed(rows, c, passed[c], width, free)
		}
		l.forward(f, rows, width, free)
		l.scatter(x, rows, f.pivotNodes, width)
		passed[i] = rows
	})
	for _, free := range team {
		l.spare.Put(free)
	}
	if err != nil {
		return err
	}
	return l.solveTransposed(ctx, x, width)
}

// solveTransposed overwrites x with L⁻ᵀx.
func (l *Factor) solveTransposed(ctx context.Context, x []float64, width int) error {
	return l.descend(ctx, l.roots, func(t *task) {
		free := l.takeBuffers()
		defer l.spare.Put(free)
		for i := t.last; i >= t.first && ctx.Err() == nil; i-- {
			f := &l.fronts[i]
			rows := l.rowsOf(f, x, width, free)
			l.backward(f, rows, width, free)
			l.scatter(x, rows, f.pivotNodes, width)
			free.release(rows)
		}
	})
}

// rowsOf returns a front's rows of x, in a buffer.
func (l *Factor) rowsOf(f *front, x []float64, width int, free *buffers) []float64 {
	rows := free.take((f.restRow() + f.rest) * width)
	l.gather(rows, x, f.pivotNodes, width)
	l.gather(rows[f.restRow()*width:], x, f.restNodes, width)
	return rows
}

func (l *Factor) takeBuffers() *buffers {
	if b, ok := l.spare.Get().(*buffers); ok {
		return b
	}
	return new(buffers)
}

func (l *Factor) gather(rows, x []float64, nodes []int32, width int) {
	for _, v := range nodes {
		rows = rows[copy(rows, x[int(l.first[v])*width:int(l.first[v+1])*width]):]
	}
}

func (l *Factor) scatter(x, rows []float64, nodes []int32, width int) {
	for _, v := range nodes {
		rows = rows[copy(x[int(l.first[v])*width:int(l.first[v+1])*width], rows):]
	}
}

// addPassed adds the rest rows of a child to its parent's rows, and frees them.
func (l *Factor) addPassed(rows []float64, child int32, passed []float64, width int, free *buffers) {
	c := &l.fronts[child]
	rest := passed[c.restRow()*width:]
	for _, r := range c.runs {
		dense.AddBlock(int(r.length), width, rest[int(r.from)*width:], width, rows[int(r.to)*width:], width)
	}
	free.release(passed)
}

// stripValues returns strip s of f and its height. A rounded factor is widened into wide.
func (l *Factor) stripValues(f *front, s int, wide []float64) ([]float64, int) {
	offset, height := f.strip(s)
	if l.rounded == nil {
		return l.values[f.offset+offset:], height
	}
	dense.Widen(wide, l.rounded[f.offset+offset:][:height*min(f.pivots, (s+1)*tile)])
	return wide, height
}

// ahead is how far from the strip in use a solve fetches L: at least the next strip.
func (l *Factor) ahead(f *front) int {
	if l.rounded != nil {
		return 0
	}
	return max(f.pivots, 96) * tile
}

// forward solves with the front's columns of L.
func (l *Factor) forward(f *front, rows []float64, width int, free *buffers) {
	wide, old, ahead := free.take(tile*f.pivots), free.take(tile*width), l.ahead(f)
	for s := range strips(f.pivots) + strips(f.rest) {
		strip, height := l.stripValues(f, s, wide)
		own, known := rows[s*tile*width:], min(s*tile, f.pivots)
		dense.MulAhead(ahead, dense.Subtract, height, width, known, strip, 1, height, rows, width, own, width)
		if known < f.pivots {
			copy(old, own[:height*width])
			inverse := strip[known*height:]
			dense.MulAhead(ahead, dense.Set, height, width, height, inverse, 1, height, old, width, own, width)
		}
	}
	free.release(old)
	free.release(wide)
}

// backward solves with the front's rows of Lᵀ.
func (l *Factor) backward(f *front, rows []float64, width int, free *buffers) {
	wide, old, ahead := free.take(tile*f.pivots), free.take(tile*width), -l.ahead(f)
	for s := strips(f.pivots) + strips(f.rest) - 1; s >= 0; s-- {
		strip, height := l.stripValues(f, s, wide)
		own, before := rows[s*tile*width:], min(s*tile, f.pivots)
		if before < f.pivots {
			copy(old, own[:height*width])
			inverse := strip[before*height:]
			dense.MulAhead(ahead, dense.Set, height, width, height, inverse, height, 1, old, width, own, width)
		}
		dense.MulAhead(ahead, dense.Subtract, before, width, height, strip, height, 1, own, width, rows, width)
	}
	free.release(old)
	free.release(wide)
}

// An Entry is a value at an unknown.
type Entry struct {
	Unknown int
	Value   float64
}

func (a *Analysis) nodeOf(unknown int) int32 {
	after, _ := slices.BinarySearch(a.first, int32(unknown)+1)
	return int32(after - 1)
}
