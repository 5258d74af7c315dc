import type {Positions} from '../positions.js';

/** No train is on a track for one slot more than its longest stay. */
export function encodeDelay(positions: Positions): void {
	const {formula, railway} = positions;
	if (!railway.longestStay.some(Number.isFinite)) return;
	const guard = positions.guard({rule: 'delay'});
	positions.forEachOpen((train, slot, place) => {
		const last = slot + railway.longestStay[place];
		if (!Number.isFinite(last) || !positions.has(last)) return;
		const clause = [-guard];
		for (let during = slot; during <= last; during++) clause.push(-positions.at(train, during, place));
		formula.add(clause);
	});
}
