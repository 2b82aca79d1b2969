package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// instructions describes a vector extension.
type instructions struct {
	name  string
	lanes int             // values in a vector
	rows  [widest + 1]int // by the vectors in a row, of the largest block whose sums fit the registers
}

func (set instructions) vector() reg.VecVirtual {
	if set.lanes == 8 {
		return build.ZMM()
	}
	return build.YMM()
}

// A row is some vectors side by side. Of the last, only the lanes in mask count.
type row struct {
	instructions
	vectors int
	mask    reg.Register // nil if all count
	last    int          // the lanes that count, within [row.eachEnd] on AVX2
}

// eachRow writes a kernel's body for the argument mask, which points to a -1 for each lane that counts. Masks are slow
// on AVX2, so whole vectors have a body of their own. Three of them leave no register for a mask, and are always whole.
func (set instructions) eachRow(vectors int, write func(r row, name string)) {
	r := row{instructions: set, vectors: vectors}
	if set.lanes == 4 && vectors == widest {
		write(r, "")
		return
	}
	if set.lanes == 4 {
		build.CMPQ(at(argument("mask"), 8*(set.lanes-1)), operand.U8(0))
		build.JEQ(operand.LabelRef("masked"))
		write(r, "whole")
		build.Label("masked")
	}
	lanes := set.vector()
	build.VMOVUPD(at(argument("mask"), 0), lanes)
	r.mask = lanes
	if set.lanes == 8 {
		r.mask = build.K()
		build.VPTESTMQ(lanes, lanes, r.mask)
	}
	write(r, "")
}

func (r row) load(base reg.Register, v int) reg.VecVirtual {
	from, to := at(base, 8*r.lanes*v), r.vector()
	switch {
	case r.mask == nil || v < r.vectors-1:
		build.VMOVUPD(from, to)
	case r.lanes == 8:
		build.VMOVUPD_Z(from, r.mask, to)
	default:
		build.VMASKMOVPD(from, r.mask, to)
	}
	return to
}

// eachEnd writes code that stores rows. On AVX2 it does so for each length of the last vector, and chooses among
// them, because a masked store takes some twenty cycles on many AMD processors.
func (r row) eachEnd(name string, write func(r row, name string)) {
	if r.lanes == 8 || r.mask == nil {
		write(r, name)
		return
	}
	mask := argument("mask")
	for r.last = r.lanes - 1; r.last > 1; r.last-- {
		shorter := fmt.Sprint(name, "below", r.last)
		build.CMPQ(at(mask, 8*(r.last-1)), operand.U8(0))
		build.JEQ(operand.LabelRef(shorter))
		write(r, fmt.Sprint(name, "of", r.last))
		build.JMP(operand.LabelRef(name + "done"))
		build.Label(shorter)
	}
	write(r, name+"of1")
	build.Label(name + "done")
}

// store may overwrite from.
func (r row) store(from reg.VecVirtual, base reg.Register, v int) {
	to := at(base, 8*r.lanes*v)
	switch {
	case r.mask == nil || v < r.vectors-1:
		build.VMOVUPD(from, to)
	case r.lanes == 8:
		build.VMOVUPD(from, r.mask, to)
	case r.last == 1:
		build.VMOVSD(from.AsX(), to)
	default:
		build.VMOVUPD(from.AsX(), to)
		if r.last == 3 {
			build.VEXTRACTF128(operand.U8(1), from, from.AsX())
			build.VMOVSD(from.AsX(), to.Offset(16))
		}
	}
}
