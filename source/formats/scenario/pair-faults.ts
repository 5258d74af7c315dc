import type {PromiseEntry, Station} from '../../model/scenario.js';
import {mostShown, quoted} from '../text/input-error.js';
import {didYouMean} from '../text/spelling.js';
import {entryNouns, linkInWords, recordsIn} from './consistency.js';
import type {Fault} from './draft.js';

/** Promises and ridership entries that no passenger could travel by. Like the other checks, this runs on drafts. */
export function pairFaults(draft: Record<string, unknown>): Fault[] {
	const hasPassengers = new Map<string, boolean>();
	for (const [, {name, passengers}] of recordsIn<Station>(draft.stations)) {
		if (typeof name === 'string') hasPassengers.set(name, passengers !== false);
	}
	if (hasPassengers.size === 0) return [];
	const faults: Fault[] = [];
	for (const list of ['promises', 'ridership']) {
		for (const [k, {from, to}] of recordsIn<PromiseEntry>(draft[list])) {
			if (typeof from !== 'string' || typeof to !== 'string' || from === '' || to === '') continue;
			if (from === to) {
				const message = `the ${entryNouns[list]} from ${quoted(from)} to itself is no journey`;
				faults.push({path: [list, k], message});
				continue;
			}
			if (hasPassengers.get(from) && hasPassengers.get(to)) continue;
			for (const [end, name] of Object.entries({from, to})) {
				if (hasPassengers.get(name)) continue;
				const hint = faults.length < mostShown ? didYouMean(name, hasPassengers.keys()) : '';
				const message = hasPassengers.has(name)
					? `${linkInWords(list, {from, to})} has an end without passengers: ${quoted(name)}`
					: `unknown station ${quoted(name)} in ${list}${hint}`;
				faults.push({path: [list, k, end], message});
			}
		}
	}
	return faults;
}
