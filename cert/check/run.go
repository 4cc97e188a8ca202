package check

import "math/big"

func init() { rules["meek.run"] = rule{meek.kind("leave"), 0, 1, leaveByRun} }

// leaveByRun yields meek.leave(1, t) at once. With 1 - t = u/2^k and u in (1/2, 1], it takes k + 1 moves, and they
// land at -2^(k+1) times what is left of 1 - t when its leading binary one has been taken off k + 2 times.
// If the digits of u come back, all further whole periods are skipped.
func leaveByRun(s *step) value {
	t := s.Numbers[0]
	require(t.Sign() >= 0 && t.Less(one), "wanted a position in [0, 1), found %.200s", t)
	s.Numbers = []number{one, t}
	log := one.Sub(t).CeilLog2()
	s.moves = new(big.Int).Sub(bigOne, log)
	first := halved(one.Sub(t), log)
	u, shift, left := first, new(big.Int), new(big.Int).Add(s.moves, bigOne)
	for taken := int64(1); left.Sign() > 0; taken++ {
		s.spend(lineWork + s.weighNumber(u) + bitsWork(left.BitLen()+shift.BitLen()))
		u = u.Shift(1).Sub(one)
		log = u.CeilLog2()
		u = halved(u, log)
		shift.Add(shift, log)
		left.Sub(left, bigOne)
		if u.Equal(first) {
			periods, _ := new(big.Int).QuoRem(left, big.NewInt(taken), left)
			shift.Mul(shift, periods.Add(periods, bigOne))
		}
	}
	return value{Number: halved(u.ShiftBig(shift), s.moves).Neg()}
}
