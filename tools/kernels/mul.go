package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A product is the state of c = sign·a·b, plus c if keep, for a few vectors' width of c.
type product struct {
	row
	name                                     string // before its labels
	a, aRow, aRow3, aCol, ldb, c, ldc, ahead reg.Register
}

// mul writes a kernel that goes down c in blocks of rows, and holds each block in
// registers. It prefetches from a[ahead] on, moving pace bytes with each step.
func mul(set instructions, vectors int) {
	begin(fmt.Sprintf("mul%sx%d", set.name, vectors),
		"func(m, k int, a *float64, aRow, aCol int, b *float64, ldb int, c *float64, ldc int, mask *int64, sign float64, keep bool, ahead, pace int)")
	set.eachRow(vectors, mulRows)
}

func mulRows(r row, name string) {
	p := product{r, name, argument("a"), stride("aRow"), build.GP64(), stride("aCol"), stride("ldb"), argument("c"), stride("ldc"), stride("ahead")}
	build.ADDQ(p.a, p.ahead)
	build.LEAQ(operand.Mem{Base: p.aRow, Index: p.aRow, Scale: 2}, p.aRow3)
	m := argument("m")
	for rows := r.rows[r.vectors]; rows > 0; rows-- {
		build.Label(fmt.Sprint(name, "rows", rows))
		build.CMPQ(m, operand.U8(rows))
		build.JLT(operand.LabelRef(fmt.Sprint(name, "rows", rows-1)))
		p.block(rows)
		if rows == r.rows[r.vectors] {
			next := operand.Mem{Base: p.a, Index: p.aRow, Scale: uint8(rows)}
			if rows%3 == 0 {
				next.Index, next.Scale = p.aRow3, uint8(rows/3)
			}
			build.LEAQ(next, p.a)
			build.SUBQ(operand.U8(rows), m)
			build.JNZ(operand.LabelRef(fmt.Sprint(name, "rows", rows)))
		}
		end()
	}
	build.Label(name + "rows0")
	end()
}

func (p product) block(rows int) {
	label := func(name string) string { return fmt.Sprint(p.name, name, rows) }
	sums := make([][]reg.VecVirtual, rows)
	for i := range sums {
		for range p.vectors {
			sum := p.vector()
			build.VXORPD(sum, sum, sum)
			sums[i] = append(sums[i], sum)
		}
	}
	k, b := argument("k"), argument("b")
	if p.vectors == widest {
		// The rows of c come from memory while a long sum is made.
		build.CMPQ(k, operand.U8(24))
		build.JLT(operand.LabelRef(label("start")))
		row := build.GP64()
		build.MOVQ(p.c, row)
		for range rows {
			for offset := 0; offset < 8*p.lanes*p.vectors; offset += 64 {
				build.PREFETCHT0(at(row, offset))
			}
			build.ADDQ(p.ldc, row)
		}
		build.Label(label("start"))
	}
	var fours []reg.Register // the addresses of rows 0 and 4 of a
	for i := 0; i < rows; i += 4 {
		fours = append(fours, build.GP64())
		if i == 0 {
			build.MOVQ(p.a, fours[0])
		} else {
			build.LEAQ(operand.Mem{Base: p.a, Index: p.aRow, Scale: 4}, fours[1])
		}
	}

	build.Label(label("step"))
	right := make([]reg.VecVirtual, p.vectors)
	for v := range right {
		right[v] = p.load(b, v)
	}
	for i := range sums {
		base := fours[i/4]
		entry := [4]operand.Mem{
			{Base: base}, {Base: base, Index: p.aRow, Scale: 1},
			{Base: base, Index: p.aRow, Scale: 2}, {Base: base, Index: p.aRow3, Scale: 1},
		}[i%4]
		left := p.vector()
		build.VBROADCASTSD(entry, left)
		for v, sum := range sums[i] {
			build.VFMADD231PD(right[v], left, sum)
		}
	}
	for _, base := range fours {
		build.ADDQ(p.aCol, base)
	}
	build.PREFETCHT1(at(p.ahead, 0))
	build.ADDQ(address("pace"), p.ahead)
	build.ADDQ(p.ldb, b)
	build.DECQ(k)
	build.JNZ(operand.LabelRef(label("step")))

	sign := p.vector()
	build.VBROADCASTSD(address("sign"), sign)
	build.CMPB(address("keep"), operand.U8(0))
	build.JEQ(operand.LabelRef(label("set")))
	// All loads come before any store, since a masked store delays a load that it overlaps.
	old := build.GP64()
	build.MOVQ(p.c, old)
	for i := range sums {
		for v, sum := range sums[i] {
			build.VFMADD213PD(p.load(old, v), sign, sum)
		}
		build.ADDQ(p.ldc, old)
	}
	build.JMP(operand.LabelRef(label("store")))
	build.Label(label("set"))
	for i := range sums {
		for _, sum := range sums[i] {
			build.VMULPD(sign, sum, sum)
		}
	}
	build.Label(label("store"))
	p.eachEnd(label("store"), func(r row, _ string) {
		for i := range sums {
			for v, sum := range sums[i] {
				r.store(sum, p.c, v)
			}
			build.ADDQ(p.ldc, p.c)
		}
	})
}
