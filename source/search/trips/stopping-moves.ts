import type {Step} from '../lines/line.js';
import {circleFrom, exchanging, stationBefore, type TripMove} from './moves.js';
import {endOf} from './trip.js';

/** Fast trains run through, or stop at, the small stations of a stretch: one way, or both. */
export const changePattern: TripMove = (yard, rota) => {
	const {random} = yard;
	const trip = random.pick(rota.trips);
	if (trip.type === 'slow') return undefined;
	const first = random.below(trip.steps.length);
	const stretch = random.chance(0.2)
		? trip.steps
		: trip.steps.slice(first, first + 1 + random.below(random.pick([1, 4, trip.steps.length])));
	const stations = new Set(stretch.map(step => stationBefore(yard, step)));
	const calls = random.chance(0.5);
	const off = random.chance(0.6) ? circleFrom(yard, rota, trip) : [trip];
	const changed = (step: Step): Step =>
		stations.has(stationBefore(yard, step)) ? yard.stepOn(step.track, 'fast', calls) : step;
	return exchanging(off, ...off.map(old => yard.tripsAlong({...old, steps: old.steps.map(changed), end: endOf(old)})));
};

/** Hands a line to the other type of train, stopping everywhere. */
export const changeType: TripMove = (yard, rota) => {
	const off = circleFrom(yard, rota, yard.random.pick(rota.trips));
	const type = off[0].type === 'fast' ? 'slow' : 'fast';
	if (yard.model.fleet[type] === 0) return undefined;
	return exchanging(
		off,
		...off.map(old => yard.tripsAlong({...old, type, steps: old.steps.map(({track}) => yard.stepOn(track, type))})),
	);
};
