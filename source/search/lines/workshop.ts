import {never} from '../../model/journeys.js';
import {type Network, networkOf} from '../../model/network.js';
import {Quickest} from '../../model/quickest.js';
import {leastDwell, longestRun, type Scenario} from '../../model/scenario.js';
import type {Random} from '../random.js';
import {Circuit, durationOf, type Line, modulo, type Step} from './line.js';

/** A line being altered: its first step starts in slot `offset`, and its length need not yet fit the period. */
export type Draft = {readonly steps: readonly Step[]; readonly offset: number};

/** The quickest routes for each kind of train, shared by every attempt on a scenario. */
export type RouteMaps = Readonly<Record<'local' | 'express', Quickest>>;

export const routeMaps = (scenario: Scenario): RouteMaps => ({
	local: new Quickest(scenario, {fast: false, changes: 0}),
	express: new Quickest(scenario, {fast: true, changes: 0}),
});

/** Builds lines that obey the movement rules and last whole periods. */
export class Workshop {
	readonly network: Network;
	readonly dwell: number;

	constructor(
		readonly scenario: Scenario,
		readonly maps: RouteMaps,
		readonly period: number,
		readonly random: Random,
	) {
		this.network = networkOf(scenario);
		this.dwell = leastDwell(scenario);
	}

	stationOf(step: Step): number {
		return this.network.tracks[step.track].from;
	}

	isSmall(station: number): boolean {
		return this.network.stations[station].size === 'small';
	}

	/** How many more slots the step may spend on its track. */
	delayLeft({track, run}: Step): number {
		return Math.min(this.period, longestRun(this.scenario, this.network.tracks[track].minutes)) - run;
	}

	stepOn(track: number): Step {
		return {track, wait: this.dwell, run: this.network.tracks[track].minutes};
	}

	/** Steps that stop at each waypoint but the last, where they end. An express stops nowhere else that it need not. */
	route(waypoints: readonly number[], express: boolean): Step[] | undefined {
		const map = express ? this.maps.express : this.maps.local;
		if (waypoints.slice(1).some((to, k) => map.between(waypoints[k], to) >= never)) return undefined;
		return waypoints.slice(1).flatMap((to, k) =>
			map
				.from(waypoints[k])
				.hopsTo(to)
				.map(({track, before}, hop) => ({...this.stepOn(track), wait: hop === 0 ? this.dwell : before})),
		);
	}

	/** The same line, told from another of its steps. */
	from({circuit: {steps}, offset}: Line, index: number): Draft {
		const before = steps.slice(0, index);
		return {steps: [...steps.slice(index), ...before], offset: offset + durationOf(before)};
	}

	/** The slots that the step takes beyond the least. */
	slackOf({track, wait, run}: Step): number {
		return Math.max(0, wait - this.dwell) + run - this.network.tracks[track].minutes;
	}

	/** Where slack belongs: where the train turns back, if it does, or else at any stop. */
	restingPlaces(steps: readonly Step[]): number[] {
		const {tracks} = this.network;
		const stops = [...steps.keys()].filter(k => steps[k].wait > 0);
		const ends = stops.filter(k => tracks[steps.at(k - 1)?.track ?? 0].from === tracks[steps[k].track].to);
		return ends.length > 0 && this.random.chance(0.85) ? ends : stops;
	}

	/** Adds or removes slack until the draft lasts the fewest whole periods, plus `spare` more. */
	finish({steps: drafted, offset}: Draft, spare = 0): Line | undefined {
		const {period, random} = this;
		if (!drafted.some(step => step.wait > 0)) return undefined;
		const steps = [...drafted];
		const duration = durationOf(steps);
		const least = duration - steps.reduce((sum, step) => sum + this.slackOf(step), 0);
		let lacking = (Math.ceil(least / period) + spare) * period - duration;

		// From the end, where the alteration is, so that the rest of the line keeps its times.
		for (let k = steps.length - 1; lacking < 0; k--) {
			const {track, wait, run} = steps[k];
			const offRun = Math.min(-lacking, run - this.network.tracks[track].minutes);
			const offWait = Math.min(-lacking - offRun, Math.max(0, wait - this.dwell));
			steps[k] = {track, wait: wait - offWait, run: run - offRun};
			lacking += offRun + offWait;
		}
		const places = lacking > 0 ? this.restingPlaces(steps) : [];
		while (lacking > 0) {
			const k = random.chance(0.4) ? places[places.length - 1] : random.pick(places);
			const added = random.chance(0.5) ? lacking : 1 + random.below(lacking);
			steps[k] = {...steps[k], wait: steps[k].wait + added};
			lacking -= added;
		}
		return this.asIs({steps, offset});
	}

	/** For a draft that already lasts whole periods. */
	asIs({steps, offset}: Draft): Line {
		return {circuit: new Circuit(this.network, steps), offset: modulo(offset, this.period)};
	}
}
