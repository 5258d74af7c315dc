import {often} from '../../common/random.js';
import {crossLines, joinLines} from './crossing-moves.js';
import {inTurn} from './moves.js';
import {closeLine, divertTrip, doubleLine, moveTerminus, openLine} from './route-moves.js';
import {changePattern, changeType} from './stopping-moves.js';
import {holdTrip, hurryTrip, shiftCorridor, shiftLine, shiftTrip, swapTimes} from './timing-moves.js';

// A move is drawn as often as it is listed.

export const timingMoves = [
	...often(8, shiftTrip),
	...often(4, shiftLine),
	...often(3, shiftCorridor),
	...often(2, swapTimes),
	...often(2, holdTrip),
	...often(2, hurryTrip),
];

export const routeMoves = [
	...often(8, moveTerminus),
	...often(4, inTurn(moveTerminus, moveTerminus)),
	...often(4, crossLines),
	...often(2, inTurn(closeLine, openLine)),
	inTurn(closeLine, moveTerminus),
	inTurn(openLine, moveTerminus),
	inTurn(closeLine, doubleLine),
	openLine,
	closeLine,
	doubleLine,
	joinLines,
	divertTrip,
	...often(4, changePattern),
	changeType,
];
