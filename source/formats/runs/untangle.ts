import type {Place} from '../../model/network.js';
import {cheapestRun, type Effort, keepsRules} from './clear-run.js';
import {type Gap, placesOf, type Run} from './gap.js';
import type {RunRules} from './rules.js';

/** A gap with the run that fills it so far. One that the file spelt out is `given`, and never changed. */
export type Filling = {readonly gap: Gap; readonly given: boolean; run: Run};

const mostRounds = 60;
const mostSteps = 5_000_000;

/** A slot on a full segment costs as much as entering this many segments, so a clear way round is preferred. */
const clashToll = 100;

/** A number for each slot on each segment. */
class SlotCounts {
	readonly #rows = new Map<Place, Int16Array>();

	constructor(readonly timeSlots: number) {}

	at(segment: Place, slot: number): number {
		return this.#rows.get(segment)?.[slot] ?? 0;
	}

	add(segment: Place, slot: number, change: number): void {
		const row = this.#rows.get(segment) ?? new Int16Array(this.timeSlots);
		row[slot] += change;
		this.#rows.set(segment, row);
	}
}

/**
 * Changes the guessed runs that break a rule or meet another train, and returns those that still do. Each in turn takes
 * its cheapest way past the others. A slot that is fought over gets dearer every round, until one side gives way.
 */
export function untangle(rules: RunRules, fillings: readonly Filling[], timeSlots: number): Filling[] {
	const trains = new SlotCounts(timeSlots);
	const fights = new SlotCounts(timeSlots);
	const effort: Effort = {stepsLeft: mostSteps};
	const lay = ({gap, run}: Filling, change: number): void => {
		for (const [k, place] of placesOf(run).entries()) trains.add(place, gap.first + k, change);
	};
	const clashesOf = ({gap, run}: Filling): {place: Place; slot: number}[] =>
		placesOf(run)
			.map((place, k) => ({place, slot: gap.first + k}))
			.filter(({place, slot}) => trains.at(place, slot) > rules.room(place));
	const isTangled = (filling: Filling): boolean =>
		!keepsRules(rules, filling.gap, filling.run) || clashesOf(filling).length > 0;
	const toll = (place: Place, slot: number): number => {
		const fought = fights.at(place, slot);
		return clashToll * (trains.at(place, slot) < rules.room(place) ? fought / 2 : 1 + fought);
	};

	for (const filling of fillings) lay(filling, 1);
	const guesses = fillings.filter(({given}) => !given);
	let tangled = guesses.filter(isTangled);
	let best = {tangled, runs: guesses.map(({run}) => run)};
	for (let round = 0; round < mostRounds && tangled.length > 0 && effort.stepsLeft > 0; round++) {
		for (const filling of tangled) {
			if (effort.stepsLeft <= 0 || !isTangled(filling)) continue;
			const clashes = clashesOf(filling);
			lay(filling, -1);
			filling.run = cheapestRun(rules, filling.gap, toll, effort) ?? filling.run;
			lay(filling, 1);
			for (const {place, slot} of clashes) fights.add(place, slot, 1);
		}
		tangled = guesses.filter(isTangled);
		// A round also costs a look at every run.
		effort.stepsLeft -= guesses.length;
		if (tangled.length < best.tangled.length) best = {tangled, runs: guesses.map(({run}) => run)};
	}
	for (const [k, filling] of guesses.entries()) filling.run = best.runs[k];
	return best.tangled;
}
