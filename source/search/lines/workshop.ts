import {modulo} from '../../model/arithmetic.js';
import {type ByType, byType} from '../../model/fleet.js';
import {never} from '../../model/journeys.js';
import type {Model} from '../../model/model.js';
import {aboard, Quickest} from '../../model/quickest.js';
import {leastDwell, leastRun, longestRun, type Railway} from '../../model/railway.js';
import type {Random} from '../random.js';
import {Circuit, durationOf, type Line, type Step} from './line.js';

/** A line being altered: its first step starts in slot `offset`, and its length need not yet fit the period. */
export type Draft = {readonly steps: readonly Step[]; readonly offset: number};

/** The quickest routes for each type of train, shared by every attempt on a model. */
export type RouteMaps = ByType<Quickest>;

export const routeMaps = (model: Model): RouteMaps => byType(type => new Quickest(model, aboard(type)));

/** Builds lines that obey the movement rules and last whole periods. */
export class Workshop {
	readonly railway: Railway;

	constructor(
		readonly model: Model,
		readonly maps: RouteMaps,
		readonly period: number,
		readonly random: Random,
	) {
		this.railway = model.railway;
	}

	stationOf(step: Step): number {
		return this.railway.tracks[step.track].from;
	}

	dwellOf(step: Step): number {
		return leastDwell(this.railway, this.stationOf(step));
	}

	/** How many more slots the step may spend on its track. */
	delayLeft({track, run}: Step): number {
		return Math.min(this.period, longestRun(this.railway, track)) - run;
	}

	/** The quickest step onto a track, after a stop. */
	stepOn(track: number): Step {
		const {railway} = this;
		return {track, wait: leastDwell(railway, railway.tracks[track].from), run: leastRun(railway, 'slow', track)};
	}

	/** Steps that stop at each waypoint but the last, where they end. An express stops nowhere else that it need not. */
	route(waypoints: readonly number[], express: boolean): Step[] | undefined {
		const map = this.maps[express ? 'fast' : 'slow'];
		if (waypoints.slice(1).some((to, k) => map.between(waypoints[k], to) >= never)) return undefined;
		return waypoints.slice(1).flatMap((to, k) =>
			map
				.from(waypoints[k])
				.hopsTo(to)
				.map(({track, before}, hop) => (hop === 0 ? this.stepOn(track) : {...this.stepOn(track), wait: before})),
		);
	}

	/** The same line, told from another of its steps. */
	from({circuit: {steps}, offset}: Line, index: number): Draft {
		const before = steps.slice(0, index);
		return {steps: [...steps.slice(index), ...before], offset: offset + durationOf(before)};
	}

	/** The slots that the step stands beyond the least. */
	spareWait(step: Step): number {
		return Math.max(0, step.wait - this.dwellOf(step));
	}

	/** The slots that the step runs beyond the least. */
	spareRun({track, run}: Step): number {
		return run - leastRun(this.railway, 'slow', track);
	}

	slackOf(step: Step): number {
		return this.spareWait(step) + this.spareRun(step);
	}

	/** Where slack belongs: where the train turns back, if it does, or else at any stop. */
	restingPlaces(steps: readonly Step[]): number[] {
		const {tracks} = this.railway;
		const stops = [...steps.keys()].filter(k => steps[k].wait > 0);
		const cameFrom = (k: number): number => this.stationOf(steps[modulo(k - 1, steps.length)]);
		const ends = stops.filter(k => cameFrom(k) === tracks[steps[k].track].to);
		return ends.length > 0 && this.random.chance(0.85) ? ends : stops;
	}

	/** Takes slack from the end, where the alteration is, so that the rest of the line keeps its times. */
	#shorten(steps: Step[], slots: number): void {
		for (let k = steps.length - 1, left = slots; left > 0; k--) {
			const step = steps[k];
			const offRun = Math.min(left, this.spareRun(step));
			const offWait = Math.min(left - offRun, this.spareWait(step));
			steps[k] = {track: step.track, wait: step.wait - offWait, run: step.run - offRun};
			left -= offRun + offWait;
		}
	}

	/** Spreads slack over the resting places, at random. */
	#lengthen(steps: Step[], slots: number): void {
		const {random} = this;
		const places = this.restingPlaces(steps);
		for (let left = slots; left > 0; ) {
			const k = random.chance(0.4) ? places[places.length - 1] : random.pick(places);
			const added = random.chance(0.5) ? left : 1 + random.below(left);
			steps[k] = {...steps[k], wait: steps[k].wait + added};
			left -= added;
		}
	}

	/** Adds or removes slack until the draft lasts the fewest whole periods, plus `spare` more. */
	finish({steps: drafted, offset}: Draft, spare = 0): Line | undefined {
		if (!drafted.some(step => step.wait > 0)) return undefined;
		const steps = [...drafted];
		const duration = durationOf(steps);
		const least = duration - steps.reduce((sum, step) => sum + this.slackOf(step), 0);
		const wanted = (Math.ceil(least / this.period) + spare) * this.period;
		if (wanted < duration) this.#shorten(steps, duration - wanted);
		if (wanted > duration) this.#lengthen(steps, wanted - duration);
		return this.asIs({steps, offset});
	}

	/** For a draft that already lasts whole periods. */
	asIs({steps, offset}: Draft): Line {
		return {circuit: new Circuit(this.railway, steps), offset: modulo(offset, this.period)};
	}
}
