package export

import "github.com/fusecert/fusecert/cert"

// A spelling is how Coq writes a kind of statement.
type spelling struct {
	fact     string // its constructor in Checker/Facts.v
	relation string // its meaning by Statement.v, as a format for the arguments and then any value but a truth
}

// Comparisons of huge numbers are spelled in comparisons.go.
var spellings = map[cert.Kind]spelling{
	cert.KindFusible:     {"Fusible", "fusible %s"},
	cert.KindValue:       {"Value", "value_is %s %s"},
	cert.KindFuse:        {"Fuse", "fuse_is %s %s %s"},
	cert.KindValid:       {"Valid", "valid_fuse %s %s"},
	cert.KindHeight:      {"Height", "has_height %s %s"},
	cert.KindHmin:        {"Hmin", "hmin_is %s %s"},
	cert.KindHmax:        {"Hmax", "hmax_is %s %s"},
	cert.KindCountHeight: {"CountHeight", "count_height_is %s %s"},
	cert.KindSucc:        {"Succ", "succ_is fusible %s %s"},
	cert.KindWeakSucc:    {"WeakSucc", "weaksucc_is %s %s"},
	cert.KindPred:        {"Pred", "pred_is %s %s"},
	cert.KindGap:         {"Gap", "gap_is fusible %s %s"},
	cert.KindGapBound:    {"GapBound", "gap_at_most %s %s"},
	cert.KindLimit:       {"Limit", "limit %s"},
	cert.KindOrd:         {"Ord", "ord_is %s %s"},
	cert.KindFus:         {"Fus", "fus_is %s %s"},

	cert.KindConjectureAll: {"ConjectureAll", "conjecture"},
	cert.KindConjecture:    {"ConjectureGrid", "conjecture_on_grid %s"},
	cert.KindAgree:         {"Agree", "agree %s %s"},
	cert.KindCount:         {"Count", "count_is %s %s %s"},
	cert.KindLastGap:       {"LastGap", "lastgap_is %s %s"},
	cert.KindMaxGap:        {"MaxGap", "maxgap_is %s %s"},
	cert.KindMaxGapBound:   {"MaxGapBound", "maxgap_at_most %s %s"},

	cert.KindWild:      {"Wild", "wild %s"},
	cert.KindLeastWild: {"LeastWild", "leastwild_is %s"},
	cert.KindM:         {"FamilyGap Tame", "M %s %s"},
	cert.KindTame:      {"Member Tame", "tame %s"},
	cert.KindTameSucc:  {"FamilySucc Tame", "succ_is tame %s %s"},
	cert.KindTameGap:   {"FamilyGap Tame", "gap_is tame %s %s"},
	cert.KindTameOrd:   {"FamilyOrd Tame", "rank_is tame %s %s"},
	cert.KindTameFus:   {"FamilyFus Tame", "rank_is tame %[2]s %[1]s"},
	cert.KindTameD:     {"FamilyD Tame", "d_is tame %s %s"},
	cert.KindTameChi:   {"FamilyChi Tame", "chi_is tame %s %s"},
	cert.KindMeek:      {"Member Meek", "meek %s"},
	cert.KindMeekSucc:  {"FamilySucc Meek", "succ_is meek %s %s"},
	cert.KindMeekGap:   {"FamilyGap Meek", "gap_is meek %s %s"},
	cert.KindMeekOrd:   {"FamilyOrd Meek", "rank_is meek %s %s"},
	cert.KindMeekFus:   {"FamilyFus Meek", "rank_is meek %[2]s %[1]s"},
	cert.KindMeekD:     {"FamilyD Meek", "d_is meek %s %s"},
	cert.KindMeekChi:   {"FamilyChi Meek", "chi_is meek %s %s"},

	cert.KindLess:     {"Less", "less %s %s"},
	cert.KindEqual:    {"Equal", "%s = %s"},
	cert.KindSeq:      {"Seq", "seq_is %s %s %s"},
	cert.KindSum:      {"Sum", "sum %s %s = %s"},
	cert.KindProduct:  {"Product", "product_is %s %s %s"},
	cert.KindPower:    {"Power", "power_is %s %s %s"},
	cert.KindNSum:     {"NSum", "natural_sum %s %s = %s"},
	cert.KindNProd:    {"NProd", "natural_product %s %s = %s"},
	cert.KindLSub:     {"LSub", "lsub_is %s %s %s"},
	cert.KindDescent:  {"Descent", "descent_is %s %s %s"},
	cert.KindDescends: {"Descends", "descends %s %s %s"},
	cert.KindHardy:    {"Hardy", "hardy_is %s %s %s"},
	cert.KindFGH:      {"Fgh", "fgh_is %s %s %s"},
	cert.KindFGHEps0:  {"FghEps0", "fgh_eps0_is %s %s"},

	cert.KindNumberLess:  {"NumberLess", "%s < %s"},
	cert.KindNumberEqual: {"NumberEqual", "%s == %s"},
}
