package element

// A direction is a point or a step in barycentric coordinates.
type direction struct{ l0, l1, l2 float64 }

func (d direction) times(factor float64) direction {
	return direction{factor * d.l0, factor * d.l1, factor * d.l2}
}

// addCubic, addQuartic and addQuintic add to a net the transpose of [lower] on one of a degree less, written out for speed.
func addCubic(sum *[10]float64, net *[6]float64, d direction) {
	sum[0] += d.l0 * net[0]
	sum[1] += d.l0*net[1] + d.l1*net[0]
	sum[2] += d.l0*net[2] + d.l2*net[0]
	sum[3] += d.l0*net[3] + d.l1*net[1]
	sum[4] += d.l0*net[4] + d.l1*net[2] + d.l2*net[1]
	sum[5] += d.l0*net[5] + d.l2*net[2]
	sum[6] += d.l1 * net[3]
	sum[7] += d.l1*net[4] + d.l2*net[3]
	sum[8] += d.l1*net[5] + d.l2*net[4]
	sum[9] += d.l2 * net[5]
}

func addQuartic(sum *[15]float64, net *[10]float64, d direction) {
	sum[0] += d.l0 * net[0]
	sum[1] += d.l0*net[1] + d.l1*net[0]
	sum[2] += d.l0*net[2] + d.l2*net[0]
	sum[3] += d.l0*net[3] + d.l1*net[1]
	sum[4] += d.l0*net[4] + d.l1*net[2] + d.l2*net[1]
	sum[5] += d.l0*net[5] + d.l2*net[2]
	sum[6] += d.l0*net[6] + d.l1*net[3]
	sum[7] += d.l0*net[7] + d.l1*net[4] + d.l2*net[3]
	sum[8] += d.l0*net[8] + d.l1*net[5] + d.l2*net[4]
	sum[9] += d.l0*net[9] + d.l2*net[5]
	sum[10] += d.l1 * net[6]
	sum[11] += d.l1*net[7] + d.l2*net[6]
	sum[12] += d.l1*net[8] + d.l2*net[7]
	sum[13] += d.l1*net[9] + d.l2*net[8]
	sum[14] += d.l2 * net[9]
}

func addQuintic(sum *[21]float64, net *[15]float64, d direction) {
	sum[0] += d.l0 * net[0]
	sum[1] += d.l0*net[1] + d.l1*net[0]
	sum[2] += d.l0*net[2] + d.l2*net[0]
	sum[3] += d.l0*net[3] + d.l1*net[1]
	sum[4] += d.l0*net[4] + d.l1*net[2] + d.l2*net[1]
	sum[5] += d.l0*net[5] + d.l2*net[2]
	sum[6] += d.l0*net[6] + d.l1*net[3]
	sum[7] += d.l0*net[7] + d.l1*net[4] + d.l2*net[3]
	sum[8] += d.l0*net[8] + d.l1*net[5] + d.l2*net[4]
	sum[9] += d.l0*net[9] + d.l2*net[5]
	sum[10] += d.l0*net[10] + d.l1*net[6]
	sum[11] += d.l0*net[11] + d.l1*net[7] + d.l2*net[6]
	sum[12] += d.l0*net[12] + d.l1*net[8] + d.l2*net[7]
	sum[13] += d.l0*net[13] + d.l1*net[9] + d.l2*net[8]
	sum[14] += d.l0*net[14] + d.l2*net[9]
	sum[15] += d.l1 * net[10]
	sum[16] += d.l1*net[11] + d.l2*net[10]
	sum[17] += d.l1*net[12] + d.l2*net[11]
	sum[18] += d.l1*net[13] + d.l2*net[12]
	sum[19] += d.l1*net[14] + d.l2*net[13]
	sum[20] += d.l2 * net[14]
}
