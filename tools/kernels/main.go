// Command kernels writes the assembly kernels of package dense. It is a module
// of its own, so that the product does not depend on avo.
package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// widest is the number of vectors in a row of a kernel's block.
const widest = 3

func main() {
	build.ConstraintExpr("!purego")
	for _, set := range []instructions{{"AVX512", 8, [...]int{1: 8, 8, 8}}, {"AVX2", 4, [...]int{1: 8, 6, 4}}} {
		for vectors := 1; vectors <= widest; vectors++ {
			mul(set, vectors)
			addBlock(set, vectors)
		}
	}
	convert("widen", "func(to *float64, from *float32, n int)", 8, 4, func(to, from operand.Mem) {
		v := build.YMM()
		build.VCVTPS2PD(from, v)
		build.VMOVUPD(v, to)
	})
	convert("narrow", "func(to *float32, from *float64, n int)", 4, 8, func(to, from operand.Mem) {
		v := build.XMM()
		build.VCVTPD2PSY(from, v)
		build.VMOVUPS(v, to)
	})
	build.Generate()
}

// convert writes a loop over n values, a positive multiple of 16.
func convert(name, signature string, toSize, fromSize int, four func(to, from operand.Mem)) {
	begin(name+"AVX2", signature)
	to, from, n := argument("to"), argument("from"), argument("n")
	build.Label("loop")
	build.PREFETCHT0(at(from, 2048))
	for i := 0; i < 16; i += 4 {
		four(at(to, i*toSize), at(from, i*fromSize))
	}
	build.ADDQ(operand.U32(16*toSize), to)
	build.ADDQ(operand.U32(16*fromSize), from)
	build.SUBQ(operand.U32(16), n)
	build.JNZ(operand.LabelRef("loop"))
	end()
}

func addBlock(set instructions, vectors int) {
	begin(fmt.Sprintf("addBlock%sx%d", set.name, vectors), "func(m int, a *float64, lda int, c *float64, ldc int, mask *int64)")
	m, a, lda, c, ldc := argument("m"), argument("a"), stride("lda"), argument("c"), stride("ldc")
	addRows := func(r row, loop string) {
		build.Label(loop)
		sums := make([]reg.VecVirtual, vectors)
		for v := range sums {
			sums[v] = r.load(c, v)
			build.VADDPD(r.load(a, v), sums[v], sums[v])
		}
		for v, sum := range sums {
			r.store(sum, c, v)
		}
		build.ADDQ(lda, a)
		build.ADDQ(ldc, c)
		build.DECQ(m)
		build.JNZ(operand.LabelRef(loop))
	}
	set.eachRow(vectors, func(r row, name string) {
		r.eachEnd(name+"loop", addRows)
		end()
	})
}

func begin(name, signature string) {
	build.TEXT(name, build.NOSPLIT, signature)
	build.Pragma("noescape")
}

func end() {
	build.VZEROUPPER()
	build.RET()
}

func argument(name string) reg.Register { return build.Load(build.Param(name), build.GP64()) }

// stride loads an argument that counts values, in bytes.
func stride(name string) reg.Register {
	r := argument(name)
	build.SHLQ(operand.U8(3), r)
	return r
}

func at(base reg.Register, offset int) operand.Mem { return operand.Mem{Base: base, Disp: offset} }

func address(name string) operand.Mem {
	basic, err := build.Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	return basic.Addr
}
