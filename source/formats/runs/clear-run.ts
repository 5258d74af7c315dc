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

/** The segments by which a run may leave its first stop and reach its last, given the runs beyond those stops. */
export type Ends = {readonly mayLeaveBy: (segment: Place) => boolean; readonly mayComeBy: (segment: Place) => boolean};

const mayRunOn = (rules: RunRules, {train}: Gap, cameBy: Place, leavesBy: Place): boolean =>
	rules.mayRunThrough(train.type, rules.endsOf(leavesBy).from) && rules.mayGoOn(cameBy, leavesBy, 0);

/** Whether a run keeps the rules that bind one train. The horizon may cut its first or its last segment short. */
export function keepsRules(rules: RunRules, gap: Gap, run: Run, ends: Ends): boolean {
	const {train, from, to} = gap;
	const last = run[run.length - 1].place;
	const keptOn = ({place, slots}: Run[number], k: number): boolean => {
		const isCut = (k === 0 && from === undefined) || (k === run.length - 1 && to === undefined);
		const mayEnter = k === 0 ? ends.mayLeaveBy(place) : mayRunOn(rules, gap, run[k - 1].place, place);
		return mayEnter && (isCut || slots >= rules.leastSlots(train.type, place)) && slots <= rules.mostSlots(place);
	};
	return (to === undefined || rules.endsOf(last).to === to) && ends.mayComeBy(last) && run.every(keptOn);
}

function runEndingIn(last: Step): Run {
	const places: Place[] = [];
	for (let step: Step | undefined = last; step; step = step.before) places.push(step.place);
	return runAlong(places.reverse());
}

/**
 * The cheapest run through a gap that keeps those rules, found a slot at a time. Each segment entered costs 1, and each
 * slot there or on a platform its `toll`. Undefined if there is none, or if the effort runs out.
 */
export function cheapestRun(
	rules: RunRules,
	gap: Gap,
	ends: Ends,
	toll: (place: Place, slot: number) => number,
	effort: Effort,
): Run | undefined {
	let steps = new Map<string, Step>();
	const offer = (slot: number, place: Place, owed: number, before?: Step): void => {
		const stays = before?.place === place;
		const slots = stays ? before.slots + 1 : 1;
		const most = rules.mostSlots(place);
		if (slots > most) return;
		const takesPlatform = before && !stays && rules.takesPlatform(before.place, place);
		const platformToll = takesPlatform ? toll(rules.endsOf(place).from, slot - 1) : 0;
		const cost = (before?.cost ?? 0) + toll(place, slot) + platformToll + (stays ? 0 : 1);
		// Without a delay limit, the time already spent there changes nothing that follows.
		const key = `${place} ${owed} ${Number.isFinite(most) ? slots : ''}`;
		if (cost < (steps.get(key)?.cost ?? Number.POSITIVE_INFINITY)) steps.set(key, {place, slots, owed, cost, before});
		effort.stepsLeft--;
	};
	const enter = (slot: number, station: number, before?: Step): void => {
		for (const place of rules.leaving(station)) {
			const isOpen = before ? mayRunOn(rules, gap, before.place, place) : ends.mayLeaveBy(place);
			if (isOpen) offer(slot, place, rules.leastSlots(gap.train.type, place) - 1, before);
		}
	};

	if (gap.from === undefined) for (const place of rules.segments) offer(gap.first, place, 0);
	else enter(gap.first, gap.from);
	for (let slot = gap.first + 1; slot <= gap.last; slot++) {
		if (effort.stepsLeft <= 0) return undefined;
		const earlier = steps;
		steps = new Map();
		for (const step of earlier.values()) {
			offer(slot, step.place, Math.max(0, step.owed - 1), step);
			if (step.owed === 0) enter(slot, rules.endsOf(step.place).to, step);
		}
	}
	const arrives = ({place, owed}: Step): boolean =>
		gap.to === undefined || (owed === 0 && rules.endsOf(place).to === gap.to && ends.mayComeBy(place));
	const [best] = [...steps.values()].filter(arrives).sort((a, b) => a.cost - b.cost);
	return best && runEndingIn(best);
}
