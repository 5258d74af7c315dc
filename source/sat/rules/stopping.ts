import {placeOfTrack, trackAt} from '../../model/network.js';
import type {Positions} from '../positions.js';

export const mayRunThrough = ({types, network}: Positions, train: number, station: number): boolean =>
	types[train] === 'fast' && network.stations[station].size === 'small';

/** Only a fast train at a small station goes straight from one segment to the next. */
export function encodeStopping(positions: Positions): void {
	const {formula, network, scenario} = positions;
	const guard = positions.guard({rule: 'stopping'});
	positions.forEachOpen((train, slot, place, here) => {
		const track = trackAt(network, place);
		if (!track || slot + 1 === scenario.timeSlots || mayRunThrough(positions, train, track.to)) return;
		for (const e of network.leaving[track.to]) {
			formula.add([-guard, -here, -positions.at(train, slot + 1, placeOfTrack(network, e))]);
		}
	});
}
