import {placeName} from '../../model/network.js';
import {isBarredByJunction} from '../../model/railway.js';
import {atMoment} from '../../model/time-words.js';
import {faultOf, type RuleDefinition} from './rule.js';
import {passageInto} from './stays.js';

/** Where a station lists the ways through it, a train goes from one neighbour on to another only by those. */
export const junction: RuleDefinition = {
	scope: 'stay',
	check({railway, clock}, stay) {
		const passage = passageInto(railway, stay);
		if (!passage || !isBarredByJunction(railway, passage.cameBy, passage.leavesBy)) return undefined;
		const {station, cameBy, leavesBy} = passage;
		const [from, at, to] = [railway.tracks[cameBy].from, station, railway.tracks[leavesBy].to].map(g =>
			placeName(railway, g),
		);
		return faultOf(
			stay,
			`goes from ${from} through ${at} on to ${to} ${atMoment(clock, stay.first)}; no track there joins the two`,
			station,
		);
	},
	inForce: ({railway}) =>
		[...railway.stations.keys()]
			.filter(station => railway.through[station])
			.map(station => ({rule: 'junction', station})),
	lift: (railway, kept) => ({
		...railway,
		through: railway.through.map((ways, station) => (kept({rule: 'junction', station}) ? ways : undefined)),
	}),
};
