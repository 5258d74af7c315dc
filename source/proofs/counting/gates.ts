import type {Span} from '../../answers/proof.js';
import {type Clock, lastSlot, type Windows} from '../../model/clock.js';
import type {Network} from '../../model/network.js';
import {type Pair, type Promised, promisedOf} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import {canShare} from './pairs.js';

/**
 * A set of tracks of which every timely journey of one promise takes one. A run over a track occupies its train for the
 * stop before it and its running time; the gate claims `minutes` of that, and no minute of a run is claimed twice.
 */
export type Gate = Promised & {
	readonly tracks: readonly number[];
	readonly minutes: number;
	readonly windows: Windows;
	/** For the window that starts at s, the run lies within the slots s + lead … s + tail. */
	readonly lead: number;
	readonly tail: number;
	/** Passengers of windows this far apart cannot share a run. */
	readonly spacing: number;
};

/** By track: the train-minutes of one run. */
export const runMinutes = (quickest: Quickest): number[] =>
	quickest.model.railway.tracks.map(({from}, e) => quickest.standBefore(from) + quickest.over(e));

/** The slots that the pair's quickest journey over this track has to spare; negative if it is late. */
function slackOver(quickest: Quickest, pair: Promised, track: number): number {
	const {railway, promises} = quickest.model;
	const {from, to} = railway.tracks[track];
	return (
		promises.of(pair).limit - quickest.toLeave(pair.from, from) - quickest.over(track) - quickest.onward(to, pair.to)
	);
}

/**
 * The tracks by which a journey leaves, for the last time, the stations that it can reach over `free` tracks alone.
 * None if the destination is among those stations.
 */
function cutBetween(
	{stations, tracks, leaving, entering}: Network,
	{from, to}: Pair,
	usable: (track: number) => boolean,
	free: (track: number) => boolean,
): number[] {
	const [near, far] = [1, 2];
	const side = new Uint8Array(stations.length);
	side[from] = near;
	const reached = [from];
	for (const station of reached) {
		for (const e of leaving[station]) {
			if (side[tracks[e].to] === near || !usable(e) || !free(e)) continue;
			side[tracks[e].to] = near;
			reached.push(tracks[e].to);
		}
	}
	if (side[to] === near) return [];

	// Walk back from the destination until the near side is met.
	const cut: number[] = [];
	side[to] = far;
	const beyond = [to];
	for (const station of beyond) {
		for (const e of entering[station]) {
			const start = tracks[e].from;
			if (side[start] === far || !usable(e)) continue;
			if (side[start] === near) {
				cut.push(e);
			} else {
				side[start] = far;
				beyond.push(start);
			}
		}
	}
	return cut;
}

function gateOf(quickest: Quickest, pair: Promised, tracks: readonly number[], minutes: number): Gate {
	const {railway, promises} = quickest.model;
	const {windows} = promises.of(pair);
	let [lead, tail, mostSlack] = [Number.POSITIVE_INFINITY, 0, 0];
	for (const e of tracks) {
		const station = railway.tracks[e].from;
		const slack = slackOver(quickest, pair, e);
		// Both count from the window's first slot.
		const soonestEntry = quickest.toLeave(pair.from, station);
		const latestEntry = windows.length - 1 + soonestEntry + slack;
		lead = Math.min(lead, soonestEntry - quickest.standBefore(station));
		tail = Math.max(tail, latestEntry + quickest.over(e) - 1);
		mostSlack = Math.max(mostSlack, slack);
	}
	const spacing = Math.ceil((windows.length + mostSlack) / windows.step) * windows.step;
	return {...promisedOf(pair), tracks, minutes, windows, lead, tail, spacing};
}

/**
 * Lays gates across each pair's way, one behind another. Each claims the least that is still `left` of a run on any of
 * its tracks, until the pair has a way on which nothing is left to claim.
 */
export function packGates(quickest: Quickest, pairs: readonly Promised[], left: readonly number[]): Gate[] {
	const {railway} = quickest.model;
	const gates: Gate[] = [];
	const gatesOn = railway.tracks.map((): Gate[] => []);

	for (const pair of pairs) {
		// Only the claims of passengers who could be on the same run count against this pair.
		const remaining = new Map<number, number>();
		const unclaimed = (track: number): number => {
			let minutes = remaining.get(track);
			if (minutes !== undefined) return minutes;
			minutes = left[track];
			for (const gate of gatesOn[track]) {
				if (minutes > 0 && canShare(quickest, pair, gate, track)) minutes = Math.max(0, minutes - gate.minutes);
			}
			remaining.set(track, minutes);
			return minutes;
		};
		const usable = (track: number): boolean => slackOver(quickest, pair, track) >= 0;
		const nextCut = (): number[] => cutBetween(railway, pair, usable, track => unclaimed(track) <= 0);

		for (let cut = nextCut(); cut.length > 0; cut = nextCut()) {
			const gate = gateOf(quickest, pair, cut, Math.min(...cut.map(unclaimed)));
			gates.push(gate);
			for (const track of cut) {
				remaining.set(track, unclaimed(track) - gate.minutes);
				gatesOn[track].push(gate);
			}
		}
	}
	return gates;
}

/** The windows, `spacing` apart from `first` on, whose passengers must pass the gate within the span. */
export function passages(gate: Gate, span: Span, clock: Clock): {first: number; runs: number} {
	const {windows} = gate;
	// Whatever runs in one period runs in each, so part of a run is a whole one.
	if (clock.repeats) return {first: 0, runs: Math.ceil(clock.slots / gate.spacing)};
	const first = Math.max(0, Math.ceil((span.first - gate.lead) / windows.step)) * windows.step;
	// Nobody travels after the horizon, so a span that reaches it holds every later run.
	const last = span.last === lastSlot(clock) ? windows.last : Math.min(windows.last, span.last - gate.tail);
	return {first, runs: last < first ? 0 : Math.floor((last - first) / gate.spacing) + 1};
}
