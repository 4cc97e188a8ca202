package family

// GapByMoves and GapByRank are the two routes that [Search.Gap] chooses between.
var (
	GapByMoves = (*Search).gapByMoves
	GapByRank  = (*Search).gapByRank
)
