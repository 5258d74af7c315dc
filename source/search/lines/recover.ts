import {modelOf} from '../../model/compile.js';
import type {Model} from '../../model/model.js';
import {isStation, type Network, networkOf, type Place, trackOfPlace} from '../../model/network.js';
import {moves, rotasOf, staysOf, writtenOut} from '../../model/positions.js';
import {shortestWindow} from '../../model/promises.js';
import {longestRun, type Railway} from '../../model/railway.js';
import type {Solution} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import {Circuit, type Line, type Plan, type Step} from './line.js';
import type {Workshop} from './workshop.js';

/** Whether place numbers mean the same in both. */
function sameLayout(a: Network, b: Network): boolean {
	return (
		a.placeCount === b.placeCount &&
		a.tracks.length === b.tracks.length &&
		a.tracks.every(({from, to}, e) => from === b.tracks[e].from && to === b.tracks[e].to)
	);
}

/** An earlier answer, if it can be read on this scenario's network. */
export const reusable = ({railway}: Model, previous: Solution | undefined): Solution | undefined =>
	previous && sameLayout(railway, networkOf(previous.scenario)) ? previous : undefined;

function lineOf(railway: Railway, round: readonly Place[], period: number): Line | undefined {
	const start = round.findIndex((place, slot) => isStation(railway, place) && place !== round.at(slot - 1));
	if (start < 0) return undefined;
	const steps: Step[] = [];
	let wait = 0;
	for (const {place, first, last} of staysOf([...round.slice(start), ...round.slice(0, start)])) {
		const run = last - first + 1;
		// What the steps need at least is for `adaptLines` to say.
		if (!isStation(railway, place))
			steps.push({track: trackOfPlace(railway, place), wait, run, leastWait: wait, leastRun: run});
		wait = isStation(railway, place) ? last - first + 1 : 0;
	}
	return {circuit: new Circuit(railway, steps), offset: start % period};
}

/** Reads the lines back out of a timetable in which each train does what another did one window, or one period, before. */
export function recoverPlan(solution: Solution): Plan | undefined {
	const {railway, promises, clock} = modelOf(solution.scenario);
	const given = placesOf(solution);
	const window = shortestWindow(promises);
	const period = clock.repeats && clock.slots % window !== 0 ? clock.slots : window;
	const timetable = clock.repeats ? writtenOut(given, (1 + given.trains.length) * clock.slots) : given;
	if (!clock.repeats && clock.slots <= period) return undefined;
	const moving = new Set(timetable.trains.filter(({places}) => moves(places)));
	const lines: Line[] = [];
	for (const leader of moving) {
		const round: Place[] = [];
		let train: typeof leader | undefined = leader;
		while (train && moving.delete(train)) {
			const later: readonly Place[] = train.places.slice(period);
			round.push(...train.places.slice(0, period));
			train = [leader, ...moving].find(({places}) => later.every((place, slot) => place === places[slot]));
		}
		const line = train === leader ? lineOf(railway, round, period) : undefined;
		if (line) lines.push({...line, type: leader.type});
	}
	return lines.length > 0 ? {period, lines} : undefined;
}

/** The lines of a timetable that repeats, whatever its trains do. */
export function planOfRepeating(solution: Solution): Plan {
	const {railway, clock} = modelOf(solution.scenario);
	const timetable = placesOf(solution);
	const lines = rotasOf(timetable.trains).flatMap(rota => {
		const line = lineOf(
			railway,
			rota.flatMap(train => timetable.trains[train].places),
			clock.slots,
		);
		return line ? [{...line, type: timetable.trains[rota[0]].type}] : [];
	});
	return {period: clock.slots, lines};
}

/** Makes the lines of a plan for a scenario of the same layout obey this one's movement rules and period. */
export function adaptLines(workshop: Workshop, {lines}: Plan): Line[] {
	const {model, railway} = workshop;
	const adapt = (step: Step, express: boolean): Step => {
		const {track} = step;
		const least = workshop.stepOn(track, express && model.fleet.fast > 0 ? 'fast' : 'slow', step.wait > 0);
		const wait = step.wait > 0 ? Math.max(workshop.dwellOf(step), step.wait) : least.wait;
		return {...least, wait, run: Math.min(Math.max(step.run, least.run), longestRun(railway, track))};
	};
	return lines.flatMap(
		({circuit, offset}) =>
			workshop.finish({steps: circuit.steps.map(step => adapt(step, circuit.express)), offset}) ?? [],
	);
}
