import type {Place} from '../../model/network.js';
import {type Gap, type Run, runAlong} from './gap.js';
import type {RunRules} from './rules.js';

/** Where a train could be in one slot: for how many `slots` it has been there, and how many more it must stay. */
type Step = {
	readonly place: Place;
	readonly slots: number;
	readonly owed: number;
	readonly cost: number;
	readonly before?: Step;
};

/** Shared among searches, so that a file of any size is read in bounded time. */
export type Effort = {stepsLeft: number};

/** Whether a run keeps the rules that bind one train. The horizon may cut its first or its last segment short. */
export function keepsRules(rules: RunRules, {train, from, to}: Gap, run: Run): boolean {
	const end = rules.endsOf(run[run.length - 1].place).to;
	const keptOn = ({place, slots}: Run[number], k: number): boolean => {
		const isCut = (k === 0 && from === undefined) || (k === run.length - 1 && to === undefined);
		const mayEnter = k === 0 || rules.mayRunThrough(train.type, rules.endsOf(place).from);
		return mayEnter && (isCut || slots >= rules.leastSlots(place)) && slots <= rules.mostSlots(place);
	};
	return (to === undefined || end === to) && run.every(keptOn);
}

function runEndingIn(last: Step): Run {
	const places: Place[] = [];
	for (let step: Step | undefined = last; step; step = step.before) places.push(step.place);
	return runAlong(places.reverse());
}

/**
 * The cheapest run through a gap that keeps those rules, found a slot at a time. Each segment entered costs 1, and each
 * slot there its `toll`. Undefined if there is none, or if the effort runs out.
 */
export function cheapestRun(
	rules: RunRules,
	gap: Gap,
	toll: (segment: Place, slot: number) => number,
	effort: Effort,
): Run | undefined {
	let steps = new Map<string, Step>();
	const offer = (slot: number, place: Place, owed: number, before?: Step): void => {
		const stays = before?.place === place;
		const slots = stays ? before.slots + 1 : 1;
		const most = rules.mostSlots(place);
		if (slots > most) return;
		const cost = (before?.cost ?? 0) + toll(place, slot) + (stays ? 0 : 1);
		// Without a delay limit, the time already spent there changes nothing that follows.
		const key = `${place} ${owed} ${Number.isFinite(most) ? slots : ''}`;
		if (cost < (steps.get(key)?.cost ?? Number.POSITIVE_INFINITY)) steps.set(key, {place, slots, owed, cost, before});
		effort.stepsLeft--;
	};
	const enter = (slot: number, station: number, before?: Step): void => {
		for (const place of rules.leaving(station)) offer(slot, place, rules.leastSlots(place) - 1, before);
	};

	if (gap.from === undefined) for (const place of rules.segments) offer(gap.first, place, 0);
	else enter(gap.first, gap.from);
	for (let slot = gap.first + 1; slot <= gap.last; slot++) {
		if (effort.stepsLeft <= 0) return undefined;
		const earlier = steps;
		steps = new Map();
		for (const step of earlier.values()) {
			offer(slot, step.place, Math.max(0, step.owed - 1), step);
			const station = rules.endsOf(step.place).to;
			if (step.owed === 0 && rules.mayRunThrough(gap.train.type, station)) enter(slot, station, step);
		}
	}
	const arrives = ({place, owed}: Step): boolean =>
		gap.to === undefined || (owed === 0 && rules.endsOf(place).to === gap.to);
	const [best] = [...steps.values()].filter(arrives).sort((a, b) => a.cost - b.cost);
	return best && runEndingIn(best);
}
