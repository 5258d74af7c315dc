import {modulo} from '../../common/arithmetic.js';
import {isSkippedByFast, longestRun} from '../../model/railway.js';
import {replacing} from '../plan/annealing.js';
import {circuitOf, retimed, slackOf, startingAt, stepsWhere, toldFrom} from '../plan/circuit.js';
import {canWait, fitted, restingPlaces} from './fitting.js';
import type {LineMove} from './line-plan.js';

export const shift: LineMove = ({random, period}, {circuits}) => {
	const circuit = random.pick(circuits);
	const by = random.chance(0.5) ? random.below(period) : random.pick([-2, -1, -1, 1, 1, 2]);
	return replacing([circuit], startingAt(circuit, modulo(circuit.offset + by, period)));
};

/** Moves every circuit alike, which matters only against the windows' borders and the end of the horizon. */
export const shiftAll: LineMove = ({random, period}, {circuits}) => {
	const by = random.below(period);
	return {off: circuits, on: circuits.map(circuit => startingAt(circuit, (circuit.offset + by) % period))};
};

/** Takes slack from one step and gives it to another, so that the part between runs earlier or later. */
export const moveSlack: LineMove = (builder, {circuits}) => {
	const {random, railway, period, restsAtEnds} = builder;
	const circuit = random.pick(circuits);
	const slack = stepsWhere(circuit.steps, step => slackOf(step) > 0);
	if (slack.length === 0) return undefined;
	const draft = toldFrom(circuit, random.pick(slack));
	const steps = [...draft.steps];
	const [giver] = steps;
	const fromWait = giver.wait > giver.leastWait;
	const most = fromWait ? giver.wait - giver.leastWait : slackOf(giver);
	const amount = random.pick([1, most, 1 + random.below(most)]);
	steps[0] = fromWait ? retimed(giver, giver.wait - amount, giver.run) : retimed(giver, giver.wait, giver.run - amount);

	const k = restsAtEnds || random.chance(0.5) ? random.pick(restingPlaces(builder, steps)) : random.below(steps.length);
	const taker = steps[k];
	if (canWait(builder, taker) && (restsAtEnds || random.chance(0.9)))
		steps[k] = retimed(taker, taker.wait + amount, taker.run);
	else if (taker.run + amount <= Math.min(period, longestRun(railway, taker.track)))
		steps[k] = retimed(taker, taker.wait, taker.run + amount);
	else return undefined;
	// Either side of the circuit may be the one that moves.
	return replacing([circuit], circuitOf(railway, steps, (draft.offset + (random.chance(0.5) ? amount : 0)) % period));
};

/** Gives a circuit one train more than it needs, or takes such trains away. */
export const pad: LineMove = (builder, {circuits}) => {
	const circuit = builder.random.pick(circuits);
	return replacing([circuit], fitted(builder, circuit, builder.random.below(2)));
};

/** Runs through, or stops at, the small stations of a stretch of a circuit, at the speed of the train that does so. */
export const changeStops: LineMove = (builder, {circuits}) => {
	const {random, model, railway} = builder;
	if (model.fleet.fast === 0) return undefined;
	const circuit = random.pick(circuits);
	const {steps, offset} = toldFrom(circuit, random.below(circuit.steps.length));
	const length = random.pick([1, steps.length, 1 + random.below(steps.length)]);
	const stop = circuit.express && random.chance(0.6);
	const chosen = new Set(steps.slice(-length).map(step => builder.stationOf(step)));
	const bothWays = random.chance(0.5);
	const changed = steps.map((step, k) => {
		const station = builder.stationOf(step);
		const onStretch = bothWays ? chosen.has(station) : k >= steps.length - length;
		if (!onStretch) return step;
		const {run, leastRun} = builder.stepOn(step.track, stop ? 'slow' : 'fast', stop);
		const paced = leastRun === step.leastRun ? step : {...step, run, leastRun};
		if (!isSkippedByFast(railway, station)) return paced;
		return {...paced, wait: stop ? Math.max(builder.dwellOf(step), step.wait) : 0};
	});
	return replacing([circuit], fitted(builder, {steps: changed, offset}));
};
