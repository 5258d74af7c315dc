import {trackAt} from '../../model/network.js';
import {yes} from '../formula.js';
import type {Positions} from '../positions.js';

/** Dwell and running time: a train that comes into a place is there for its least stay, or to the end of the horizon. */
export function encodeLeastStay(positions: Positions): void {
	const {formula, network, scenario} = positions;
	const dwell = positions.guard({rule: 'dwell'});
	positions.forEachOpen((train, slot, place, here) => {
		if (slot === 0) return;
		const track = trackAt(network, place);
		const end = Math.min(scenario.timeSlots, slot + (track ? track.minutes : scenario.timeWait));
		const before = positions.at(train, slot - 1, place);
		for (let later = slot + 1; later < end; later++) {
			formula.add([track ? -yes : -dwell, before, -here, positions.at(train, later, place)]);
		}
	});
}
