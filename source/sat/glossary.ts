import type {Variable, VariableKind} from '../answers/formula-samples.js';
import {fleetSize} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {type Literal, type Meaning, yes} from './cnf/formula.js';

/** The variables of the places are the first after the constant, in the order of train, slot and place. */
export const positionCount = ({railway, fleet, clock}: Model): number =>
	railway.placeCount === 1 ? 0 : fleetSize(fleet) * clock.slots * railway.placeCount;

/** What the variables of a whole model's formula stand for, as its encoders tell it. */
export class Glossary {
	readonly #meanings: (Meaning | undefined)[] = [];
	readonly #firstOther: number;

	constructor(private readonly model: Model) {
		this.#firstOther = yes + 1 + positionCount(model);
	}

	readonly describe = (literal: Literal, meaning: Meaning): void => {
		if (literal >= this.#firstOther) this.#meanings[literal - this.#firstOther] ??= meaning;
	};

	/** Undefined for the constant, and for a variable that the encoder has not got round to describing. */
	variableOf(literal: Literal): Variable | undefined {
		const number = Math.abs(literal);
		if (number === yes) return undefined;
		if (number < this.#firstOther) return this.#position(number - yes - 1);
		const meaning = this.#meanings[number - this.#firstOther];
		if (meaning?.kind !== 'atLeast') return meaning;
		const [first, last] = [this.variableOf(meaning.first), this.variableOf(meaning.last)];
		return first && last && {...meaning, first, last};
	}

	/** The same as that variable's kind, and quick enough to ask of every clause. */
	kindOf(literal: Literal): VariableKind | undefined {
		const number = Math.abs(literal);
		if (number === yes) return undefined;
		return number < this.#firstOther ? 'at' : this.#meanings[number - this.#firstOther]?.kind;
	}

	#position(index: number): Variable {
		const {railway, clock} = this.model;
		const row = Math.floor(index / railway.placeCount);
		return {
			kind: 'at',
			train: Math.floor(row / clock.slots),
			place: index % railway.placeCount,
			slot: row % clock.slots,
		};
	}
}
