import {never} from '../../common/arithmetic.js';
import {remember} from '../../common/collections.js';
import type {Random} from '../../common/random.js';
import {type ByType, byType, type TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {isTurn} from '../../model/network.js';
import {aboard, Quickest} from '../../model/quickest.js';
import {leastDwell, leastStopBetween, type Railway} from '../../model/railway.js';
import {paced, quickestStep, type Step} from './circuit.js';

/** The quickest routes for each type of train, shared by every run on a model. */
const routeMaps = remember((model: Model): ByType<Quickest> => byType(type => new Quickest(model, aboard(type))));

/** The tracks that a stretch of route must join: the one before it, and the one after. */
type Joins = {readonly cameBy?: number; readonly goesOnBy?: number};

/** Builds steps and routes that obey the movement rules, for the moves of a search with one period. */
export class RouteBuilder {
	readonly railway: Railway;
	readonly maps: ByType<Quickest>;

	/** With `restsAtEnds`, circuits get their slack only where they turn. */
	constructor(
		readonly model: Model,
		readonly period: number,
		readonly random: Random,
		readonly restsAtEnds = false,
	) {
		this.railway = model.railway;
		this.maps = routeMaps(model);
	}

	stationOf(step: Step): number {
		return this.railway.tracks[step.track].from;
	}

	dwellOf(step: Step): number {
		return leastDwell(this.railway, this.stationOf(step));
	}

	/** Whether the step starts at a loop where any wait will do, or none. */
	waitsFreely(step: Step): boolean {
		return !this.railway.passengers[this.stationOf(step)] && this.dwellOf(step) === 1;
	}

	/** The quickest step of this type of train onto a track; with `calls`, after a stop for any passengers. */
	stepOn(track: number, type: TrainType, calls = true): Step {
		return quickestStep(this.railway, track, type, calls);
	}

	/** The step after this track, standing at least as long as the move takes. Undefined if the move is not allowed. */
	stepAfter(cameBy: number, step: Step, type: TrainType): Step | undefined {
		const {railway} = this;
		const least = leastStopBetween(railway, type, cameBy, step.track);
		if (!Number.isFinite(least)) return undefined;
		const mustClearTrack = isTurn(railway, cameBy, step.track) && railway.singleTrack[cameBy];
		const stops = mustClearTrack || (step.wait > 0 && !this.waitsFreely(step));
		const leastWait = stops ? Math.max(least, this.dwellOf(step)) : least;
		const isSettled = leastWait === step.leastWait && leastWait <= step.wait;
		return paced(railway, isSettled ? step : {...step, leastWait, wait: Math.max(step.wait, leastWait)});
	}

	/** Steps that stop at each waypoint but the last, where they end. A fast train stops nowhere else that it need not. */
	route(waypoints: readonly number[], type: TrainType, {cameBy, goesOnBy}: Joins = {}): Step[] | undefined {
		const steps: Step[] = [];
		for (let k = 1; k < waypoints.length; k++) {
			const before = steps.at(-1)?.track ?? cameBy;
			const routes = before === undefined ? this.maps[type].from(waypoints[0]) : this.maps[type].after(before);
			if (routes.time[waypoints[k]] >= never) return undefined;
			// A route that joins nothing is a whole circuit, and must join its own start.
			const onto = k === waypoints.length - 1 ? (goesOnBy ?? steps.at(0)?.track) : undefined;
			const hops = onto === undefined ? routes.hopsTo(waypoints[k]) : routes.hopsOnto(onto);
			if (!hops) return undefined;
			for (const hop of hops) steps.push(this.stepOn(hop.track, type, hop === hops[0]));
		}
		return steps;
	}

	/** Where a walk over so many tracks, each taken at random, leads from the start of a step. */
	stationNear(step: Step, tracks: number): number {
		const {railway, random} = this;
		let station = this.stationOf(step);
		for (let k = 0; k < tracks && railway.leaving[station].length > 0; k++)
			station = railway.tracks[random.pick(railway.leaving[station])].to;
		return station;
	}
}
