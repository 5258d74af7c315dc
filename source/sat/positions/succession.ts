import type {TrainType} from '../../model/fleet.js';
import {type Formula, type Literal, type Meaning, no, shared, yes} from '../cnf/formula.js';

export type ByTrainAndSlot = (train: number, slot: number) => Literal;
export type Meanings = (train: number, slot: number) => Meaning;

/** The variables of a repeating timetable that say whose places each train takes in the next period. */
export class Succession {
	/** becomes[train][other]; `no` between trains of different types. */
	readonly becomes: readonly (readonly Literal[])[];

	constructor(
		private readonly formula: Formula,
		types: readonly TrainType[],
		private readonly period: number,
		nameOf: (train: number) => string,
	) {
		const isAlone = (type: TrainType): boolean => types.indexOf(type) === types.lastIndexOf(type);
		this.becomes = types.map((type, train) =>
			types.map((otherType, other) => {
				if (type !== otherType) return no;
				if (isAlone(type)) return yes;
				const next = formula.variable(formula.named && `next(${nameOf(train)}, ${nameOf(other)})`);
				formula.describe?.(next, {kind: 'next', train, other});
				return next;
			}),
		);
	}

	/** Extends literals beyond the period: what holds of a train there is what holds of its next a period earlier. */
	continued(within: ByTrainAndSlot, meaning: Meanings): ByTrainAndSlot {
		const {formula, period} = this;
		const beyond = shared((train: number, slot: number): Literal => {
			if (this.becomes[train][train] === yes) return within(train, slot % period);
			const later = formula.variable();
			formula.describe?.(later, meaning(train, slot));
			for (const [other, becomes] of this.becomes[train].entries()) {
				if (becomes === no) continue;
				const earlier = anywhere(other, slot - period);
				formula.add([-becomes, -later, earlier]);
				formula.add([-becomes, later, -earlier]);
			}
			return later;
		});
		const anywhere: ByTrainAndSlot = (train, slot) => (slot < period ? within(train, slot) : beyond(train, slot));
		return anywhere;
	}

	decode(train: number, value: (literal: Literal) => boolean): number {
		return this.becomes[train].findIndex(literal => literal !== no && value(literal));
	}
}
