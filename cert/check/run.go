package check

import "math/big"

func init() { rules["meek.run"] = rule{meek.kind("leave"), 0, 1, leaveByRun} }

// leaveByRun yields meek.leave(1, t) at once.
func leaveByRun(s *step) value {
	t := s.Numbers[0]
	require(t.Sign() >= 0 && t.Less(one), "wanted a position in [0, 1), found %.200s", t)
	moves, landing := s.run(one.Sub(t))
	s.Numbers, s.moves = []number{one, t}, moves
	return value{Number: landing.Neg()}
}

// run leaves B_1 from a distance u/2^k before its end, with u in (1/2, 1]. That takes k + 1 moves. They land before its
// start, by 2^(k+1) times what is left of the distance when its leading binary one has been taken off k + 2 times.
// If the digits of u come back, all further whole periods are skipped.
func (s *step) run(distance number) (moves *big.Int, landing number) {
	log := distance.CeilLog2()
	moves = new(big.Int).Sub(bigOne, log)
	first := halved(distance, log)
	u, shift, left := first, new(big.Int), new(big.Int).Add(moves, bigOne)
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
	return moves, halved(u.ShiftBig(shift), moves)
}
