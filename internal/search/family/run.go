package family

import "math/big"

// run leaves B_1 of the meek numbers from place t. Each move takes the leading one off the binary digits of 1 - t,
// so once the digits repeat, a period of them stands for all.
func (s *Search) run(t number) *Fact {
	return s.at("run", t, func(f *Fact) {
		rest := one.Sub(t)
		f.moves = new(big.Int).Sub(big.NewInt(1), rest.CeilLog2())
		f.Number = s.WithoutLeadingOnes(rest, new(big.Int).Add(f.moves, big.NewInt(1))).ShiftBig(f.moves).Neg()
	})
}

// WithoutLeadingOnes takes so many ones off the front of x > 0, whose digits are read as never ending: 1 is 0.111...
func (s *Search) WithoutLeadingOnes(x number, ones *big.Int) number {
	start, top := x, x.CeilLog2()
	log, left := top, new(big.Int).Set(ones)
	for taken := int64(1); left.Sign() > 0; taken++ {
		s.meter.Line(0, x)
		x = x.Sub(one.ShiftBig(log).Shift(-1))
		log = x.CeilLog2()
		left.Sub(left, big.NewInt(1))
		if period := new(big.Int).Sub(log, top); x.Equal(start.ShiftBig(period)) {
			periods, _ := new(big.Int).QuoRem(left, big.NewInt(taken), left)
			x = x.ShiftBig(period.Mul(period, periods))
			log = x.CeilLog2()
		}
	}
	return x
}
