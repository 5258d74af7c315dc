import {atMostIn} from '../cardinality.js';
import {yes} from '../formula.js';
import type {Positions} from '../positions.js';

/** Each train becomes exactly one, and each is become by exactly one. The other rules then reach across the period's end. */
export function encodePeriod({formula, succession, style}: Positions): void {
	const becomes = succession?.becomes ?? [];
	for (const train of becomes.keys()) {
		for (const choices of [becomes[train], becomes.map(row => row[train])]) {
			formula.add(choices);
			atMostIn[style](formula, choices, 1, yes);
		}
	}
}
