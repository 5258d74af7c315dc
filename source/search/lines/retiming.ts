import {modulo} from '../../common/arithmetic.js';
import {isSkippedByFast} from '../../model/railway.js';
import type {Change} from './board.js';
import type {Shortfall} from './coverage.js';
import {type Line, retimed, slackOf, stepsWhere} from './line.js';
import type {Workshop} from './workshop.js';

/** Proposes a change to a plan that has at least one line; undefined when it does not apply. */
export type Move = (workshop: Workshop, lines: readonly Line[], shortfall: Shortfall) => Change | undefined;

export const replacing = (off: readonly Line[], ...on: (Line | undefined)[]): Change | undefined =>
	on.every(line => line !== undefined) ? {off, on} : undefined;

export const shift: Move = ({random, period}, lines) => {
	const line = random.pick(lines);
	const by = random.chance(0.5) ? random.below(period) : random.pick([-2, -1, -1, 1, 1, 2]);
	return replacing([line], {...line, offset: modulo(line.offset + by, period)});
};

/** Moves every line alike, which matters only against the windows' borders and the end of the horizon. */
export const shiftAll: Move = ({random, period}, lines) => {
	const by = random.below(period);
	return {off: lines, on: lines.map(line => ({...line, offset: (line.offset + by) % period}))};
};

/** Takes slack from one step and gives it to another, so that the part between runs earlier or later. */
export const moveSlack: Move = (workshop, lines) => {
	const {random} = workshop;
	const line = random.pick(lines);
	const {steps: all} = line.circuit;
	const slack = stepsWhere(all, step => slackOf(step) > 0);
	if (slack.length === 0) return undefined;
	const draft = workshop.from(line, random.pick(slack));
	const steps = [...draft.steps];
	const [giver] = steps;
	const fromWait = giver.wait > giver.leastWait;
	const most = fromWait ? giver.wait - giver.leastWait : slackOf(giver);
	const amount = random.pick([1, most, 1 + random.below(most)]);
	steps[0] = fromWait ? retimed(giver, giver.wait - amount, giver.run) : retimed(giver, giver.wait, giver.run - amount);

	const k = random.chance(0.5) ? random.pick(workshop.restingPlaces(steps)) : random.below(steps.length);
	const taker = steps[k];
	if (workshop.canWait(taker) && random.chance(0.9)) steps[k] = retimed(taker, taker.wait + amount, taker.run);
	else if (workshop.delayLeft(taker) >= amount) steps[k] = retimed(taker, taker.wait, taker.run + amount);
	else return undefined;
	// Either side of the line may be the one that moves.
	return replacing([line], workshop.asIs({steps, offset: draft.offset + (random.chance(0.5) ? amount : 0)}));
};

/** Gives a line one train more than it needs, or takes such trains away. */
export const pad: Move = (workshop, lines) => {
	const line = workshop.random.pick(lines);
	return replacing([line], workshop.finish(workshop.from(line, 0), workshop.random.below(2)));
};

/** Runs through, or stops at, the small stations of a stretch of a line, at the speed of the train that does so. */
export const changeStops: Move = (workshop, lines) => {
	const {random, model, railway} = workshop;
	if (model.fleet.fast === 0) return undefined;
	const line = random.pick(lines);
	const {steps, offset} = workshop.from(line, random.below(line.circuit.steps.length));
	const length = random.pick([1, steps.length, 1 + random.below(steps.length)]);
	const stop = line.circuit.express && random.chance(0.6);
	const chosen = new Set(steps.slice(-length).map(step => workshop.stationOf(step)));
	const bothWays = random.chance(0.5);
	const changed = steps.map((step, k) => {
		const station = workshop.stationOf(step);
		const onStretch = bothWays ? chosen.has(station) : k >= steps.length - length;
		if (!onStretch) return step;
		const {run, leastRun} = workshop.stepOn(step.track, stop ? 'slow' : 'fast', stop);
		const paced = leastRun === step.leastRun ? step : {...step, run, leastRun};
		if (!isSkippedByFast(railway, station)) return paced;
		return {...paced, wait: stop ? Math.max(workshop.dwellOf(step), step.wait) : 0};
	});
	return replacing([line], workshop.finish({steps: changed, offset}));
};
