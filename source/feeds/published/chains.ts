import type {Call} from '../../timetable/timetable.js';
import {dutyDeparture, type Links, terminalsOf} from './links.js';
import type {Timed} from './slots.js';

/** One train's duties in order, and its stands through them all. */
export type Chain = {readonly duties: readonly Timed[]; readonly stands: readonly Call[]};

/** The train waits where one duty ends until the next leaves. */
export function joined(parts: readonly (readonly Call[])[]): Call[] {
	const stands: Call[] = [];
	for (const [leaves, ...rest] of parts) {
		stands.push({...leaves, arrival: (stands.pop() ?? leaves).arrival});
		for (const stand of rest) stands.push(stand);
	}
	return stands;
}

/** Gives as many departures as possible a train that has arrived: a largest matching, by augmenting paths. */
function matchAtTerminal(arriving: Timed[], leaving: Timed[], links: Links, next: Map<Timed, Timed>): void {
	const fits = (before: Timed, after: Timed): boolean =>
		links.ready(before, after) <= dutyDeparture(after) && links.hasTrack(before, after);
	// What a search that failed has tried stays useless until the matching changes.
	const tried = new Set<Timed>();
	const findTrain = (after: Timed): boolean => {
		const waiting = arriving.filter(before => !next.has(before) && fits(before, after));
		const [likest] = waiting.sort((a, b) => links.unlikeness(a, after) - links.unlikeness(b, after));
		const canBeFreed = (before: Timed): boolean => {
			const rival = next.get(before);
			if (!rival || tried.has(before) || !fits(before, after)) return false;
			tried.add(before);
			return findTrain(rival);
		};
		const before = likest ?? arriving.findLast(canBeFreed);
		if (before) next.set(before, after);
		return before !== undefined;
	};
	for (const after of leaving) if (findTrain(after)) tried.clear();
}

/** The fewest trains that work the duties without running empty, in the order of their first departures. */
export function chainsOf(duties: readonly Timed[], links: Links): Chain[] {
	const next = new Map<Timed, Timed>();
	for (const {arriving, leaving} of terminalsOf(duties).values()) {
		const [free, wanting] = [arriving.filter(duty => !duty.isTakenAfter), leaving.filter(duty => !duty.isTakenBefore)];
		matchAtTerminal(free, wanting, links, next);
	}
	const followers = new Set(next.values());
	return duties
		.filter(duty => !followers.has(duty))
		.map(first => {
			const chain: Timed[] = [];
			for (let duty: Timed | undefined = first; duty; duty = next.get(duty)) chain.push(duty);
			return {duties: chain, stands: joined(chain.map(({stands}) => stands))};
		});
}
