package builtin

// The engine's tuning values, with what each trades. They were set on generated orders. None affects what is proven.
//
// A "chance" is a probability. A "spread" s draws a factor between 1/s and s, so that repeated tries differ.

// Scheduling, in steps of a few nanoseconds.
const (
	quantum         = 250_000      // between a worker's meetings: less cancels sooner, more costs less waiting
	roundsPerEffort = 6            // meetings of each worker in one unit of effort
	mostLag         = 50 * quantum // how far one long step may put a worker's meetings behind its work
	turn            = 40 * quantum // after which work on the bounds lets the searches have a go
)

// Choosing a corner to aim at.
const (
	fewestCyclesChance  = 0.07 // planners look at the ends first
	leastMaterialChance = 0.2
	earlyChance         = 0.5           // more of that at first, since a short run is judged by that end
	opening             = 100 * quantum // the work after which half of it is left
	largerHoleChance    = 0.7           // that a corner gives way to a rival in a larger hole; 1 would starve the small ones
	furtherStartChance  = 0.15          // of starting one plan further from the target, for variety
	endHole             = 1e-4          // the hole beyond an end, as of a step of 1% in both objectives
	beyondEnds          = 1.05          // how far past the front's ends a new point's area counts
	lonePointSlope      = 0.5           // λ while the front has one point
)

// Sharing time among the moves.
const (
	sizeSpread = 1.7
	memory     = 160 * quantum  // the work after which a gain counts for a third
	fixedShare = 0.25           // of the time goes by the priors alone, so that no move is forgotten
	lateStart  = 0.06 * quantum // that a move owes at first for each cycle of its size; the first plans are not worth long moves
	refund     = 0.7            // of the work of a move that gained, so that it may go on at once
)

// Choosing among stocks.
const (
	plenty           = 5   // objects from which a stock is drawn as often as all offcuts together
	stockDraws       = 8   // for one that is left
	pricedStocks     = 4   // for each cycle of the greedy
	otherStockChance = 0.4 // that the shortage search refills a stack on another stock
	mostDivedStocks  = 24  // limited ones in a dive; each is a row, and is priced on its own
)

// The greedy.
const (
	usualBidders, mostBidders = 100, 900 // items that one pattern is chosen from; more fill it better, and slowly
	pricedHeights             = 4        // for each cycle; the pool offers many more
	mostFinishes              = 16       // of a pattern's items suggest a height for it

	mostCandidates = 150
	optimism       = 1.02 // how much a candidate's ratio is thought able to rise as the plan grows; mostly it falls
	reuseChance    = 0.7  // that the patterns taken out are candidates: quicker, but less new

	openingSpread    = 1.5  // of λ, for the first plans
	greedySpread     = 4    // of λ, afterwards
	tallestChance    = 0.3  // of pricing the tallest useful stack when none would be full
	moreCopiesChance = 0.43 // that a finishing height assumes one more copy on each object

	// A pass over the whole of a large order.
	passBidders                = 300       // more for each pass
	largeFavour                = 0.03      // the power of its value by which an item weighs more, so that small ones are left for the end
	flattestPass, steepestPass = 0.01, 0.5 // λ, as a share of the mean stack height

	// correction is the mean share of the way that a weight moves to its goal. The relaxation's
	// values are good already, and noise of a few per cent does harm.
	correction = 0.12
	leastUse   = 0.3 // keeps one nearly empty pattern from tripling a weight and more
)

// Taking cycles out of a plan.
const (
	lowestFloor = 0.3  // the less, the more chance decides among low stacks
	wasteFloor  = 0.01 // lets a pattern with no waste be taken too
	alikeNoise  = 0.3  // on a log scale of heights
)

// The shortage search.
const (
	patience         = 1.2   // moves without a new point, for each cycle taken out times each stack
	heat             = 0.015 // the temperature, in objects, for stacks of one
	excessWeight     = 1.3   // the first μ, against what an object's pieces are worth
	shiftChance      = 0.2   // of changing heights alone, which needs no pricing
	relatedChance    = 0.7   // of picking a stack for a missing item rather than at random
	oneStackChance   = 0.3   // of refilling one stack
	threeStackChance = 0.12  // of refilling three; otherwise two
	partialChance    = 0.8   // of keeping some pieces: cheaper, and more often accepted
	nearHeightChance = 0.3   // of a height near the old one rather than one that finishes an item
	wideHoleChance   = 0.4   // of taking any number of the cycles that the target allows beyond the plan's, not just a few
	bidNoise         = 0.05  // lets equal tries end differently

	weightDecay = 0.02 // of the way back to the values, in each sweep
	missingRise = 1.08 // of a missing item's weight, in each sweep; more leaves minima sooner and settles less
	excessRise  = 1.05 // the same for μ
)

// Diving.
const (
	mostDived   = 300  // rows; a dive on more would take many seconds from the other moves
	inheritable = 0.04 // the share of its cost that a pattern may fail to earn and still be passed on
	spentRoom   = 0.1  // of the room below the limit, up to an object, that a level may lose rather than price on

	heightPower = 0.75 // how much tall stacks are cut before low ones
	fixNoise    = 0.2

	// A quick dive.
	quickShare = 0.5   // of the solution's cycles that may be cut at once
	overshoot  = 0.1   // by how many objects a relaxation may pass a limit, since quick pricing leaves it a little high
	littleGain = 0.004 // of a round of pricing, over the root of the cost; two such rounds end it
	leastCare  = 0.05  // the share of littleGain where cycles are free

	// An exact dive.
	exactShare        = 0.08
	diveSteps         = 50_000 // for one exact pricing
	mostDiscrepancies = 2
	backtracking      = 2   // times the work until its first dead end; a fresh start is worth more than a longer search
	wholeChance       = 0.3 // of the whole demand, rather than a part of the best plan
	leastRecut        = 0.2 // of that plan's cycles; as much at least stays

	// Diving on a large order in parts.
	partItems  = 80   // more each time
	partSpread = 1.1  // of the sizes by which the items are dealt
	partsGap   = 0.06 // from which it is tried; the greedy's first plans for small pieces are within that

	diveSpread       = 3    // of λ
	earlierChance    = 0.35 // of saving material from a plan with still fewer cycles
	smallSlope       = 0.1  // λ for that
	freeCyclesChance = 0.15 // of no λ at all

	flattestRoot, steepestRoot = 0.003, 1.5 // λ of a whole dive, as a share of the mean stack height
	firstRoot                  = 0.32       // where between the two the first one lies
	rootWait                   = 3          // times the work of the first line, before the first one
)

// Regrouping.
const (
	batch           = 2000 // steps between two looks at the temperature
	batchesPerGroup = 40   // without gain, that end a walk
	regroupHeat     = 0.15 // the first temperature, in cycles
	cooling         = 0.98
	mostExchanges   = 4   // that are rated for two lots; where bars have room to spare there are dozens
	partLotChance   = 0.2 // of exchanging on only some objects of a lot
	lag             = 1.2 // times its neighbour's cycles, from which the last plan gets a move of its own
	lastPlanChance  = 0.4 // of starting from the plan with the least material, which has the most cycles to lose
)

// Partitioning.
const (
	partitionWait = 250 * quantum // since one try takes about as long, and the quick moves gain more at first

	tightPerItem = 45        // patterns that are listed
	listingSteps = 4_000_000 // enough for a hundred items at four to a bar

	stacksPerItem, stacksSpread = 0.5, 1.1
	mostStacksPerItem           = 2 // beyond that most stacks are full, and the other searches fill them better
	fewestSingles               = 9 // bars that are left to the cover; fewer seldom have one
	movesPerStack               = 6000
	hottest, coldest            = 2.3, 1.1 // temperatures, in pieces
	surplusWeight               = 3.5      // of a piece too many, which costs a whole bar of its stack
	deadEndWeight               = 20       // that the items share on which covers fail
	ownItemChance               = 0.5      // of keeping one of a stack's items, rather than taking one that is much missed
	finishChance                = 0.4      // of the height that finishes that item

	sweepsPerCover   = 10
	coverTries       = 3
	coverSteps       = 80_000
	differentSingles = 0.75 // the least share of a cover's bars that is thought to need a cycle
)

// Raising the bounds.
const (
	firstLineShare = 0.8     // of one worker's time, until the line for material alone gives the items their values
	lineShare      = 0.12    // afterwards
	exactSteps     = 300_000 // for one exact pricing
	lineTolerance  = 0.002   // the share by which a sloping line may stay below its best
	closestSlopes  = 1.1     // lines whose slopes differ by less are nearly the same
	steepestSlope  = 10      // times c; a steeper line says little more than that for cycles alone
	roundingRoom   = 0.3     // objects below the bound that are worth pricing for, since a dive loses some in rounding
	valueBySize    = 0.05    // of an item's value; one that rides free in the relaxation must still be placed

	usualCycles, fewItems = 8, 8 // the exact search takes on more cycles than usual only for so few items
	mostProven            = 1000 // items; with more, the relaxation of coarseItems classes takes the place of the whole
	coarseItems           = 400  // more round down less, and take longer with their cube
	sampledOffcuts        = 60   // stand for all where there are more than twice as many
	coarseTolerance       = 0.003

	refuterShare = 0.8 // of one worker's time
	widestGap    = 0.2 // a gap beyond this says more of the front than of the bound
)

// Tidying.
const (
	firstTidyTurn, lastTidyTurn = quantum / 8, 16 * quantum // short at first, so that every plan has had one when time ends
	tidyStepsPerPair            = 2000                      // of a plan's runs, that may pass without gain
	mostTidySteps               = 150 * quantum

	tidiedCycles, tidySpread = 10, 4 // taken out at a time
	tidyPatience             = 6     // as patience
	surplusChance            = 0.7   // of working on the surplus, which comes first, while there is some
	targetSpread             = 1.3   // lets a stack that is not quite the emptiest be narrowed

	firstSurplusPrice = 0.3  // of a piece's mean weight
	keptSurplusPrice  = 0.1  // the same while the offcut grows
	surplusRise       = 1.01 // for each move that misses nothing, until some piece is given up
)
