//go:build !purego

package dense

import "golang.org/x/sys/cpu"

//go:generate go run -C ../../../tools/kernels . -out ../../internal/numeric/dense/kernels_amd64.s -stubs ../../internal/numeric/dense/kernels_amd64.go -pkg dense
//go:generate go run -C ../../../tools/kernels ./neon ../../internal/numeric/dense/kernels_arm64.s

// lanes is the number of values in a vector: 8 with AVX-512, 4 with AVX2, or else 1.
var lanes = widestLanes()

func widestLanes() int {
	switch {
	case !cpu.X86.HasAVX2 || !cpu.X86.HasFMA:
		return 1
	case cpu.X86.HasAVX512F && cpu.X86.HasAVX512DQ:
		return 8
	}
	return 4
}

// masks[8-n:] marks the first n lanes.
var masks = [16]int64{-1, -1, -1, -1, -1, -1, -1, -1}

// mul takes c in slices of up to three vectors' width.
func mul(ahead int, mode Mode, m, n, k int, a []float64, aRow, aCol int, b []float64, ldb int, c []float64, ldc int) {
	if lanes == 1 {
		mulGo(mode, m, n, k, a, aRow, aCol, b, ldb, c, ldc)
		return
	}
	sign, keep, pace := mode.sign(), mode.keeps(), 0
	if ahead != 0 {
		pace = 8 // bytes for each row of a block, which is what a step reads of a
	}
	for j := 0; j < n; {
		switch left := n - j; {
		case lanes == 8 && left > 16:
			mulAVX512x3(m, k, &a[0], aRow, aCol, &b[j], ldb, &c[j], ldc, &masks[max(24-left, 0)], sign, keep, ahead, 8*pace)
			j += 24
		case lanes == 8 && left > 8:
			mulAVX512x2(m, k, &a[0], aRow, aCol, &b[j], ldb, &c[j], ldc, &masks[16-left], sign, keep, ahead, 8*pace)
			return
		case lanes == 8:
			mulAVX512x1(m, k, &a[0], aRow, aCol, &b[j], ldb, &c[j], ldc, &masks[8-left], sign, keep, ahead, 8*pace)
			return
		case left >= 12:
			mulAVX2x3(m, k, &a[0], aRow, aCol, &b[j], ldb, &c[j], ldc, nil, sign, keep, ahead, 4*pace)
			j += 12
		case left > 4:
			mulAVX2x2(m, k, &a[0], aRow, aCol, &b[j], ldb, &c[j], ldc, &masks[max(12-left, 0)], sign, keep, ahead, 6*pace)
			j += 8
		default:
			mulAVX2x1(m, k, &a[0], aRow, aCol, &b[j], ldb, &c[j], ldc, &masks[8-left], sign, keep, ahead, 8*pace)
			return
		}
	}
}

func addBlock(m, n int, a []float64, lda int, c []float64, ldc int) {
	if lanes == 1 {
		addBlockGo(m, n, a, lda, c, ldc)
		return
	}
	for j := 0; j < n; {
		switch left := n - j; {
		case lanes == 8 && left > 16:
			addBlockAVX512x3(m, &a[j], lda, &c[j], ldc, &masks[max(24-left, 0)])
			j += 24
		case lanes == 8 && left > 8:
			addBlockAVX512x2(m, &a[j], lda, &c[j], ldc, &masks[16-left])
			return
		case lanes == 8:
			addBlockAVX512x1(m, &a[j], lda, &c[j], ldc, &masks[8-left])
			return
		case left >= 12:
			addBlockAVX2x3(m, &a[j], lda, &c[j], ldc, nil)
			j += 12
		case left > 4:
			addBlockAVX2x2(m, &a[j], lda, &c[j], ldc, &masks[max(12-left, 0)])
			j += 8
		default:
			addBlockAVX2x1(m, &a[j], lda, &c[j], ldc, &masks[8-left])
			return
		}
	}
}

func mulLower(m, n int, l, b []float64, ldb int) {
	rows := lanes
	if lanes == 1 {
		rows = goRows
	}
	mulLowerInBlocks(rows, m, n, l, b, ldb)
}

func widen(to []float64, from []float32) {
	whole := len(from) &^ 15
	if lanes > 1 && whole > 0 {
		widenAVX2(&to[0], &from[0], whole)
		to, from = to[whole:], from[whole:]
	}
	convertGo(to, from)
}

func narrow(to []float32, from []float64) {
	whole := len(from) &^ 15
	if lanes > 1 && whole > 0 {
		narrowAVX2(&to[0], &from[0], whole)
		to, from = to[whole:], from[whole:]
	}
	convertGo(to, from)
}
