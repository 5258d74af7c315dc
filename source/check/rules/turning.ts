import {isTurn, placeName} from '../../model/network.js';
import {atMoment} from '../../model/time-words.js';
import {type Fault, faultOf, type RuleDefinition} from './rule.js';
import {leastStopInWords, passageInto} from './stays.js';

/** A train leaves by the way it came only where trains can turn, and only after the station's turn-round time. */
export const turning: RuleDefinition = {
	scope: 'stay',
	check({railway, clock}, stay) {
		const passage = passageInto(railway, stay);
		if (!passage || !isTurn(railway, passage.cameBy, passage.leavesBy)) return undefined;
		const {station, stood} = passage;
		const least = railway.turnRound[station];
		if (stood >= least) return undefined;
		const turns = `turns at ${placeName(railway, station)}`;
		const fault = (text: string): Fault => faultOf(stay, text, station);
		if (!Number.isFinite(least)) return fault(`${turns} ${atMoment(clock, stay.first)}; no train can turn there`);
		const arrival = stay.first - stood;
		const times =
			stood > 0
				? `arriving ${atMoment(clock, arrival)} and leaving ${atMoment(clock, stay.first - 1)}`
				: `${atMoment(clock, arrival)} and without stopping`;
		return fault(`${turns}, ${times}; turnRound is ${leastStopInWords(clock, least, arrival)}`);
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
