import {quickestType} from '../../model/fleet.js';
import type {Pair} from '../../model/promises.js';
import {longestRun} from '../../model/railway.js';
import {
	type Circuit,
	circuitOf,
	type Plan,
	retimed,
	type Step,
	stepsWhere,
	turnsAt,
	type Walk,
} from '../plan/circuit.js';
import type {RouteBuilder} from '../plan/route-builder.js';

/** Whether the step can stand for one slot more: it stops already, or is at a loop where any wait will do. */
export const canWait = (builder: RouteBuilder, step: Step): boolean => step.wait > 0 || builder.waitsFreely(step);

/** Where slack belongs: mostly where the train turns back, if it does, or else wherever it can wait. */
export function restingPlaces(builder: RouteBuilder, steps: readonly Step[]): number[] {
	const stops = stepsWhere(steps, step => canWait(builder, step));
	const ends = stops.filter(k => turnsAt(builder.railway, steps, k));
	return ends.length > 0 && (builder.restsAtEnds || builder.random.chance(0.85)) ? ends : stops;
}

/** Takes slack from the end, where the alteration is, so that the rest of the circuit keeps its times. */
function shorten(steps: Step[], slots: number): void {
	for (let k = steps.length - 1, left = slots; left > 0; k--) {
		const step = steps[k];
		const offRun = Math.min(left, step.run - step.leastRun);
		const offWait = Math.min(left - offRun, step.wait - step.leastWait);
		steps[k] = retimed(step, step.wait - offWait, step.run - offRun);
		left -= offRun + offWait;
	}
}

/** Spreads slack over the resting places, at random. */
function lengthen(builder: RouteBuilder, steps: Step[], slots: number): void {
	const {random} = builder;
	const places = restingPlaces(builder, steps);
	for (let left = slots; left > 0; ) {
		const k = random.chance(0.4) ? places[places.length - 1] : random.pick(places);
		const added = random.chance(0.5) ? left : 1 + random.below(left);
		steps[k] = retimed(steps[k], steps[k].wait + added, steps[k].run);
		left -= added;
	}
}

/** A closed walk with slack added or removed until it lasts the fewest whole periods, plus `spare` more. Undefined if a move is not allowed. */
export function fitted(builder: RouteBuilder, walk: Walk, spare = 0): Circuit | undefined {
	const {railway, period, model} = builder;
	const steps: Step[] = [];
	let [duration, least] = [0, 0];
	for (let k = 0; k < walk.steps.length; k++) {
		const cameBy = walk.steps[(k || walk.steps.length) - 1].track;
		const step = builder.stepAfter(cameBy, walk.steps[k], quickestType(model.fleet));
		if (!step) return undefined;
		steps.push(step);
		duration += step.wait + step.run;
		least += step.leastWait + step.leastRun;
	}
	if (!steps.some(step => step.leastWait > 0)) return undefined;
	const wanted = (Math.ceil(least / period) + spare) * period;
	if (wanted < duration) shorten(steps, duration - wanted);
	if (wanted > duration) lengthen(builder, steps, wanted - duration);
	return circuitOf(railway, steps, walk.offset % period);
}

/** A circuit there and back by the quickest ways, at any time. */
export function shuttle(builder: RouteBuilder, {from, to}: Pair, express: boolean): Circuit | undefined {
	const steps = builder.route([from, to, from], express ? 'fast' : 'slow');
	return steps && fitted(builder, {steps, offset: builder.random.below(builder.period)});
}

/** Makes the circuits of a plan for a scenario of the same layout obey this one's movement rules and period. */
export function adapted(builder: RouteBuilder, {circuits}: Plan): Circuit[] {
	const {model, railway} = builder;
	const adapt = (step: Step, express: boolean): Step => {
		const least = builder.stepOn(step.track, express && model.fleet.fast > 0 ? 'fast' : 'slow', step.wait > 0);
		const wait = step.wait > 0 ? Math.max(builder.dwellOf(step), step.wait) : least.wait;
		return retimed(least, wait, Math.min(Math.max(step.run, least.run), longestRun(railway, step.track)));
	};
	return circuits.flatMap(
		({steps, offset, express}) => fitted(builder, {steps: steps.map(step => adapt(step, express)), offset}) ?? [],
	);
}
