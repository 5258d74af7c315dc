import type {Task} from '../../common/task.js';
import {type Pair, tightestBetween} from '../../model/promises.js';
import type {Board} from './board.js';
import {type Line, pairOfIndex} from './line.js';
import {shuttle} from './rerouting.js';
import {trunkLines} from './trunks.js';
import type {Workshop} from './workshop.js';

const candidates = 14;
const offsetsTried = 32;

/** The offset, among some, at which the line is least in the way of the others. */
function leastCrowded(board: Board, {random, period}: Workshop, line: Line): Line {
	const before = board.crowding;
	let best = {line, crowding: Number.POSITIVE_INFINITY};
	for (let tried = 0; tried < offsetsTried && best.crowding > before; tried++) {
		const change = {off: [], on: [{...line, offset: random.below(period)}]};
		board.apply(change);
		if (board.crowding < best.crowding) best = {line: change.on[0], crowding: board.crowding};
		board.undo(change);
	}
	return best.line;
}

/** Goes on from `station`, away from `origin`, for as long as the way from the origin stays the quickest and leads to passengers. */
function outermost({railway, maps, random}: Workshop, origin: number, station: number): number {
	const {time} = maps.slow.from(origin);
	for (let here = station, served = station; ; ) {
		if (railway.passengers[here]) served = here;
		const isOnward = (e: number): boolean =>
			time[railway.tracks[e].to] === time[here] + maps.slow.through(here) + maps.slow.over(e);
		const onward = railway.leaving[here].filter(isOnward);
		if (onward.length === 0) return served;
		here = railway.tracks[random.pick(onward)].to;
	}
}

/** A shuttle through an unserved pair: from end to end, or, where passengers may change, only as far as another line. */
function candidateFor(
	board: Board,
	workshop: Workshop,
	origin: number,
	destination: number,
	ends: readonly number[] | undefined,
): Line | undefined {
	const {model, maps, random, railway} = workshop;
	const goesFurther = model.promises.everyPair || random.chance(0.5);
	const from = goesFurther ? outermost(workshop, destination, origin) : origin;
	let to = goesFurther ? outermost(workshop, from, destination) : destination;
	if (model.promises.mostChanges > 0 && random.chance(0.5)) {
		const served = new Set(board.lines.flatMap(({circuit}) => circuit.stops.map(({station}) => station)));
		const route = maps.slow
			.from(from)
			.hopsTo(to)
			.map(({track}) => railway.tracks[track].to);
		to = route.find(station => served.has(station) && (ends?.includes(station) ?? true)) ?? to;
	}
	const promised = tightestBetween(model.promises, {from, to});
	const needsExpress = promised !== undefined && maps.slow.between(from, to) > model.promises.of(promised).limit;
	return shuttle(workshop, {from, to}, model.fleet.fast > 0 && needsExpress);
}

/** A listed promise that allows no change is a line. Opens those that there are trains for, the longest first, while they are not kept. */
export function openPromisedLines(board: Board, workshop: Workshop): void {
	const {model, maps, railway, period} = workshop;
	const timeOf = ({from, to}: Pair): number => maps.slow.between(from, to);
	const direct = model.promises.listed.filter(promised => model.promises.of(promised).changes === 0);
	let unserved: readonly number[] | undefined;
	for (const promised of direct.sort((a, b) => timeOf(b) - timeOf(a))) {
		unserved ??= board.shortfall().pairs;
		if (!unserved.includes(promised.from * railway.stations.length + promised.to)) continue;
		const line = shuttle(
			workshop,
			promised,
			model.fleet.fast > 0 && timeOf(promised) > model.promises.of(promised).limit,
		);
		if (!line || line.circuit.duration > board.spares * period) continue;
		board.apply({off: [], on: [leastCrowded(board, workshop, line)]});
		unserved = undefined;
	}
}

/** Opens those of the trunk lines that there are trains for. */
export function openTrunkLines(board: Board, workshop: Workshop): void {
	for (const ends of trunkLines(workshop.maps.slow)) {
		const line = shuttle(workshop, ends, false);
		if (line && line.circuit.duration <= board.spares * workshop.period)
			board.apply({off: [], on: [leastCrowded(board, workshop, line)]});
	}
}

/** Opens the shuttle that serves most for each of its trains, again and again, until trains or unserved pairs run out. A feeder stops only at one of the `ends`, if they are given. */
export function* openGreedily(board: Board, workshop: Workshop, ends?: readonly number[]): Task<void> {
	const {railway, random, period} = workshop;
	for (
		let shortfall = board.shortfall();
		shortfall.pairs.length > 0 && board.spares > 0;
		shortfall = board.shortfall()
	) {
		let best: {line: Line; gain: number} | undefined;
		for (let tried = 0; tried < candidates; tried++) {
			const effort = board.effort;
			const {from, to} = pairOfIndex(railway, random.pick(shortfall.pairs));
			const [origin, destination] = random.chance(0.5) ? [from, to] : [to, from];
			const line = candidateFor(board, workshop, origin, destination, ends);
			if (!line || line.circuit.duration > board.spares * period) continue;
			const change = {off: [], on: [leastCrowded(board, workshop, line)]};
			board.apply(change);
			const gain = (shortfall.weight - board.shortfall().weight) / line.circuit.duration;
			board.undo(change);
			if (gain > (best?.gain ?? 0)) best = {line: change.on[0], gain};
			yield 0.05 + board.effort - effort;
		}
		if (!best) return;
		board.apply({off: [], on: [best.line]});
	}
}
