import {nothing, plus, type Size, sizeOf, times} from '../../answers/formula-size.js';
import {atMostIn} from '../cnf/cardinality.js';
import {yes} from '../cnf/formula.js';
import {atMostSize} from '../cnf/sizes.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';

/** Each train becomes exactly one, and each is become by exactly one. The other rules then reach across the period's end. */
export function encodePeriod({formula, succession, style}: PositionVariables): void {
	const becomes = succession?.becomes ?? [];
	for (const train of becomes.keys()) {
		for (const choices of [becomes[train], becomes.map(row => row[train])]) {
			formula.add(choices);
			atMostIn[style](formula, choices, 1, yes);
		}
	}
}

/** With the variables beyond the period, each tied to every train that may take over. A train alone of its type needs none. */
export function countPeriod(census: Census): Size {
	const {model, style, repeats, overhang} = census;
	return census.forEachTrain(type => {
		const alike = model.fleet[type];
		if (!repeats || alike < 2) return nothing;
		const ties = times(overhang.variablesOf(type), sizeOf(1, 2 * alike, overhang.estimated));
		return plus(sizeOf(alike, 2), times(2, atMostSize(style, alike, 1)), ties);
	});
}
