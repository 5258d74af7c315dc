import {onlyClauses, type Size} from '../../answers/formula-size.js';
import {byType} from '../../model/fleet.js';
import {everyPlace, type Network, type Place, placeOfTrack, trackAt} from '../../model/network.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {isStoppingFoldedIn} from './stopping.js';

type Side = 'leaving' | 'entering';

/** By place: where a train there may be one slot later (`leaving`) or earlier (`entering`). */
function neighbours(network: Network, side: Side, runsThrough: (station: number) => boolean): Place[][] {
	const tracksAt = (station: number): Place[] => network[side][station].map(e => placeOfTrack(network, e));
	return everyPlace(network).map(place => {
		const track = trackAt(network, place);
		if (!track) return [place, ...tracksAt(place)];
		const station = side === 'leaving' ? track.to : track.from;
		return [place, station, ...(runsThrough(station) ? tracksAt(station) : [])];
	});
}

/** A train stays, or moves on to an adjoining place. The exact style also says where it came from, which prunes sooner. */
export function encodeContinuity(positions: PositionVariables): void {
	const {formula, railway, style, types} = positions;
	const sides: Side[] = style === 'literal' ? ['leaving'] : ['leaving', 'entering'];
	for (const side of sides) {
		const adjoining = byType(type =>
			neighbours(railway, side, station => !isStoppingFoldedIn(positions) || railway.runsThrough[type][station]),
		);
		const forEach = side === 'leaving' ? 'forEachOpen' : 'forEachFollowing';
		positions[forEach]((train, slot, place, here) => {
			const other = side === 'leaving' ? slot + 1 : slot - 1;
			if (!positions.has(other)) return;
			formula.add([-here, ...adjoining[types[train]][place].map(next => positions.at(train, other, next))]);
		});
	}
}

export const countContinuity = ({railway, style, trains, steps}: Census): Size =>
	onlyClauses((style === 'literal' ? 1 : 2) * trains * steps * railway.placeCount);
