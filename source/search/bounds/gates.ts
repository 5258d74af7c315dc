import {networkOf} from '../../model/network.js';
import {leastStop, type Quickest} from '../../model/quickest.js';
import {type Windows, windowsOf} from '../../model/windows.js';
import type {Span} from '../proof.js';
import {canShare, type Pair} from './pairs.js';

/**
 * A set of tracks of which every timely journey of one pair takes one. A run over a track occupies its train for the
 * stop before it and its minutes; the gate claims `minutes` of that, and no minute of a run is claimed twice.
 */
export type Gate = Pair & {
	readonly tracks: readonly number[];
	readonly minutes: number;
	/** For the window that starts at s, the run lies within the slots s + lead … s + tail. */
	readonly lead: number;
	readonly tail: number;
	/** Passengers of windows this far apart cannot share a run. */
	readonly spacing: number;
};

/** By track: the train-minutes of one run. */
export function runMinutes({scenario, traveller}: Quickest): number[] {
	return networkOf(scenario).tracks.map(({from, minutes}) => leastStop(scenario, from, traveller.fast) + minutes);
}

/** Claims what is `left` of the tracks' minutes for gates, pair by pair, until each pair has a free way. */
export function packGates(quickest: Quickest, pairs: readonly Pair[], left: readonly number[]): Gate[] {
	const {scenario} = quickest;
	const {stations, tracks, leaving, entering} = networkOf(scenario);
	const {timeWindow, travelDuration} = scenario;
	const {step} = windowsOf(scenario);
	const gates: Gate[] = [];
	const side = new Uint8Array(stations.length);
	const [near, far] = [1, 2];
	const claims = tracks.map((): Gate[] => []);

	for (const pair of pairs) {
		const {from, to} = pair;
		// Only the claims of passengers who could be on the same run count against this pair.
		const known = new Map<number, number>();
		const unclaimed = (e: number): number => {
			const minutes =
				known.get(e) ??
				claims[e].reduce(
					(rest, gate) => rest - (rest > 0 && canShare(quickest, pair, gate, e) ? gate.minutes : 0),
					left[e],
				);
			known.set(e, Math.max(0, minutes));
			return Math.max(0, minutes);
		};
		const soonest = (e: number): number => quickest.toLeave(from, tracks[e].from);
		const slack = (e: number): number =>
			travelDuration - soonest(e) - tracks[e].minutes - quickest.onward(tracks[e].to, to);

		for (;;) {
			side.fill(0)[from] = near;
			const reached = [from];
			for (const station of reached) {
				for (const e of leaving[station]) {
					if (side[tracks[e].to] === near || slack(e) < 0 || unclaimed(e) > 0) continue;
					side[tracks[e].to] = near;
					reached.push(tracks[e].to);
				}
			}
			if (side[to] === near) break;

			// The journey leaves the near side for the last time on a track from which it can go on to the destination.
			const gate: number[] = [];
			const beyond = [to];
			side[to] = far;
			for (const station of beyond) {
				for (const e of entering[station]) {
					const start = tracks[e].from;
					if (side[start] === far || slack(e) < 0) continue;
					if (side[start] === near) {
						gate.push(e);
					} else {
						side[start] = far;
						beyond.push(start);
					}
				}
			}
			if (gate.length === 0) break;

			const minutes = Math.min(...gate.map(unclaimed));
			const claim = {
				from,
				to,
				tracks: gate,
				minutes,
				lead: Math.min(...gate.map(e => soonest(e) - leastStop(scenario, tracks[e].from, quickest.traveller.fast))),
				tail: Math.max(...gate.map(e => timeWindow - 1 + soonest(e) + slack(e) + tracks[e].minutes - 1)),
				spacing: Math.ceil((timeWindow + Math.max(...gate.map(slack))) / step) * step,
			};
			gates.push(claim);
			for (const e of gate) {
				known.set(e, unclaimed(e) - minutes);
				claims[e].push(claim);
			}
		}
	}
	return gates;
}

/** The windows, `spacing` apart from `first` on, whose passengers must pass the gate within the span. */
export function passages(gate: Gate, span: Span, windows: Windows, timeSlots: number): {first: number; runs: number} {
	const first = Math.max(0, Math.ceil((span.first - gate.lead) / windows.step)) * windows.step;
	// Nobody travels after the horizon.
	const last = span.last === timeSlots - 1 ? windows.last : Math.min(windows.last, span.last - gate.tail);
	return {first, runs: last < first ? 0 : Math.floor((last - first) / gate.spacing) + 1};
}
