import {trackAt} from '../../model/network.js';
import {longestRun} from '../../model/scenario.js';
import type {Positions} from '../positions.js';

/** No train is on a segment for one slot more than its longest run. */
export function encodeDelay(positions: Positions): void {
	const {formula, network, scenario} = positions;
	if (scenario.extensions.delayLimit === null) return;
	const guard = positions.guard({rule: 'delay'});
	positions.forEachOpen((train, slot, place) => {
		const track = trackAt(network, place);
		const last = track ? slot + longestRun(scenario, track.minutes) : scenario.timeSlots;
		if (last >= scenario.timeSlots) return;
		const clause = [-guard];
		for (let during = slot; during <= last; during++) clause.push(-positions.at(train, during, place));
		formula.add(clause);
	});
}
