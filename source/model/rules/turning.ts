import {slotsInWords} from '../clock.js';
import {isTurn, placeName} from '../network.js';
import {counted} from '../words.js';
import {faultOf, type RuleDefinition} from './rule.js';
import {passageInto} from './stays.js';

/** A train leaves by the way it came only where trains can turn, and only after the station's turn-round time. */
export const turning: RuleDefinition = {
	scope: 'stay',
	check({railway, clock}, stay) {
		const passage = passageInto(railway, stay);
		if (!passage || !isTurn(railway, passage.cameBy, passage.leavesBy)) return undefined;
		const {station, stood} = passage;
		const least = railway.turnRound[station];
		if (stood >= least) return undefined;
		const why = Number.isFinite(least)
			? ` after ${counted(stood, 'slot')}; turnRound is ${slotsInWords(clock, least)}`
			: '; no train can turn there';
		return faultOf(stay, `turns at ${placeName(railway, station)} in slot ${stay.first}${why}`, station);
	},
	inForce: ({railway}) =>
		[...railway.stations.keys()]
			.filter(station => railway.turnRound[station] > 0)
			.map(station => ({rule: 'turning', station})),
	lift: (railway, kept) => ({
		...railway,
		turnRound: railway.turnRound.map((least, station) => (kept({rule: 'turning', station}) ? least : 0)),
	}),
};
