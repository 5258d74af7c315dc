import type {Task} from '../task.js';
import type {Board} from './board.js';
import type {Line} from './line.js';
import {shuttle} from './rerouting.js';
import type {Workshop} from './workshop.js';

const candidates = 24;
const offsetsTried = 32;

/** The offset, among some, at which the line is least in the way of the others. */
function leastCrowded(board: Board, {random, period}: Workshop, line: Line): Line {
	let best = {line, crowding: Number.POSITIVE_INFINITY};
	for (let tried = 0; tried < offsetsTried && best.crowding > board.crowding; tried++) {
		const change = {off: [], on: [{...line, offset: random.below(period)}]};
		board.apply(change);
		if (board.crowding < best.crowding) best = {line: change.on[0], crowding: board.crowding};
		board.undo(change);
	}
	return best.line;
}

/** Opens shuttles, each between the ends of the far-flung unserved pair whose line helps most, until trains or pairs run out. */
export function* openGreedily(board: Board, workshop: Workshop): Task<void> {
	const {scenario, maps, random} = workshop;
	const count = scenario.stations.length;
	const ends = (pair: number): [number, number] => [Math.floor(pair / count), pair % count];

	while (board.spares > 0) {
		const effort = board.effort;
		const {pairs} = board.shortfall();
		if (pairs.length === 0) return;
		const unserved = new Uint8Array(count * count);
		for (const pair of pairs) unserved[pair] = 1;

		// From a random unserved origin, to its farthest unserved destination, and from there to the farthest again.
		const farthest = (from: number): number => {
			const {time} = maps.local.from(from);
			let far = from;
			for (let to = 0; to < count; to++) {
				if ((unserved[from * count + to] || unserved[to * count + from]) && time[to] > time[far]) far = to;
			}
			return far;
		};
		let best: {line: Line; gain: number} | undefined;
		for (let tried = 0; tried < candidates; tried++) {
			const [origin, destination] = ends(random.pick(pairs));
			const from = random.chance(0.5) ? farthest(origin) : outermost(workshop, destination, origin);
			const to = random.chance(0.3) ? farthest(from) : outermost(workshop, origin, destination);
			const express = maps.local.between(from, to) > scenario.travelDuration;
			const line = from === to ? undefined : shuttle(workshop, from, to, express && scenario.trains.fast > 0);
			if (!line) continue;
			const {stops, direct} = line.circuit;
			const served = new Set<number>();
			for (const [k, {station}] of stops.entries()) {
				for (const {station: other} of stops) {
					if (unserved[station * count + other] && direct[k * count + other] <= scenario.travelDuration)
						served.add(station * count + other);
				}
			}
			if (served.size > (best?.gain ?? 0)) best = {line, gain: served.size};
		}
		if (!best) return;
		board.apply({off: [], on: [leastCrowded(board, workshop, best.line)]});
		yield board.effort - effort + (candidates * best.line.circuit.stops.length ** 2) / 1e5;
	}
}

/** Goes on from `station`, away from `origin`, for as long as the way from the origin stays the quickest. */
function outermost({network, maps, random}: Workshop, origin: number, station: number): number {
	const {time} = maps.local.from(origin);
	for (let here = station; ; ) {
		const onward = network.leaving[here]
			.map(e => network.tracks[e])
			.filter(({to, minutes}) => time[to] === time[here] + maps.local.through(here) + minutes);
		if (onward.length === 0) return here;
		here = random.pick(onward).to;
	}
}
