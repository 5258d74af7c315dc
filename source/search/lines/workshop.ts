import {modulo, never} from '../../common/arithmetic.js';
import type {Random} from '../../common/random.js';
import {type ByType, byType, quickestType, type TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {isTurn} from '../../model/network.js';
import {aboard, Quickest} from '../../model/quickest.js';
import {leastDwell, leastStopBetween, longestRun, type Railway} from '../../model/railway.js';
import {Circuit, durationOf, type Line, paced, quickestStep, retimed, type Step, slackOf, stepsWhere} from './line.js';

/** A line being altered: its first step starts in slot `offset`, and its length need not yet fit the period. */
export type Draft = {readonly steps: readonly Step[]; readonly offset: number};

/** The quickest routes for each type of train, shared by every attempt on a model. */
export type RouteMaps = ByType<Quickest>;

export const routeMaps = (model: Model): RouteMaps => byType(type => new Quickest(model, aboard(type)));

/** The tracks that a stretch of route must join: the one before it, and the one after. */
export type Joins = {readonly cameBy?: number; readonly goesOnBy?: number};

/** Builds lines that obey the movement rules and last whole periods. */
export class Workshop {
	readonly railway: Railway;

	/** An `orderly` one gives lines their slack only where they turn. */
	constructor(
		readonly model: Model,
		readonly maps: RouteMaps,
		readonly period: number,
		readonly random: Random,
		readonly orderly = false,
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

	/** Whether the step can stand for one slot more: it stops already, or is at a loop where any wait will do. */
	canWait(step: Step): boolean {
		return step.wait > 0 || this.#waitsFreely(this.stationOf(step));
	}

	#waitsFreely(station: number): boolean {
		return !this.railway.passengers[station] && leastDwell(this.railway, station) === 1;
	}

	stepOn(track: number, type: TrainType, calls: boolean): Step {
		return quickestStep(this.railway, track, type, calls);
	}

	/** Steps that stop at each waypoint but the last, where they end. An express stops nowhere else that it need not. */
	route(waypoints: readonly number[], express: boolean, {cameBy, goesOnBy}: Joins): Step[] | undefined {
		const type = express ? 'fast' : 'slow';
		const steps: Step[] = [];
		for (let k = 1; k < waypoints.length; k++) {
			const before = steps.at(-1)?.track ?? cameBy;
			const routes = before === undefined ? this.maps[type].from(waypoints[0]) : this.maps[type].after(before);
			if (routes.time[waypoints[k]] >= never) return undefined;
			// A route that joins nothing is a whole line, and must join its own start.
			const onto = k === waypoints.length - 1 ? (goesOnBy ?? steps.at(0)?.track) : undefined;
			const hops = onto === undefined ? routes.hopsTo(waypoints[k]) : routes.hopsOnto(onto);
			if (!hops) return undefined;
			steps.push(...hops.map(({track}, hop) => this.stepOn(track, type, hop === 0)));
		}
		return steps;
	}

	/** The same line, told from another of its steps. */
	from({circuit: {steps}, offset}: Line, index: number): Draft {
		const before = steps.slice(0, index);
		return {steps: steps.slice(index).concat(before), offset: offset + durationOf(before)};
	}

	/** Where slack belongs: where the train turns back, if it does, or else wherever it can wait. */
	restingPlaces(steps: readonly Step[]): number[] {
		const stops = stepsWhere(steps, step => this.canWait(step));
		const ends = stops.filter(k => isTurn(this.railway, steps[modulo(k - 1, steps.length)].track, steps[k].track));
		return ends.length > 0 && (this.orderly || this.random.chance(0.85)) ? ends : stops;
	}

	/** The least that a step must stand after the track before it; infinite if it may not follow that track at all. */
	#leastWait(cameBy: number, step: Step): number {
		const {railway} = this;
		const least = leastStopBetween(railway, quickestType(this.model.fleet), cameBy, step.track);
		const mustClearTrack = isTurn(railway, cameBy, step.track) && railway.singleTrack[cameBy];
		const choosesToStop = step.wait > 0 && !this.#waitsFreely(this.stationOf(step));
		return mustClearTrack || choosesToStop ? Math.max(least, this.dwellOf(step)) : least;
	}

	/** The steps, each standing as long as the move into it takes. Undefined if a move is not allowed. */
	#joined(drafted: readonly Step[]): Step[] | undefined {
		const steps: Step[] = [];
		for (const step of drafted) {
			const leastWait = this.#leastWait((steps.at(-1) ?? drafted[drafted.length - 1]).track, step);
			if (!Number.isFinite(leastWait)) return undefined;
			const isSettled = leastWait === step.leastWait && leastWait <= step.wait;
			steps.push(paced(this.railway, isSettled ? step : {...step, leastWait, wait: Math.max(step.wait, leastWait)}));
		}
		return steps;
	}

	/** Takes slack from the end, where the alteration is, so that the rest of the line keeps its times. */
	#shorten(steps: Step[], slots: number): void {
		for (let k = steps.length - 1, left = slots; left > 0; k--) {
			const step = steps[k];
			const offRun = Math.min(left, step.run - step.leastRun);
			const offWait = Math.min(left - offRun, step.wait - step.leastWait);
			steps[k] = retimed(step, step.wait - offWait, step.run - offRun);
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
			steps[k] = retimed(steps[k], steps[k].wait + added, steps[k].run);
			left -= added;
		}
	}

	/** Adds or removes slack until the draft lasts the fewest whole periods, plus `spare` more. */
	finish({steps: drafted, offset}: Draft, spare = 0): Line | undefined {
		const steps = this.#joined(drafted);
		if (!steps?.some(step => step.leastWait > 0)) return undefined;
		const duration = durationOf(steps);
		const least = duration - steps.reduce((sum, step) => sum + slackOf(step), 0);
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
