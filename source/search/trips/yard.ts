import {modulo, never} from '../../common/arithmetic.js';
import type {Random} from '../../common/random.js';
import {fleetSize, type TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {isTurn} from '../../model/network.js';
import type {Pair} from '../../model/promises.js';
import type {Hop} from '../../model/quickest-routes.js';
import {leastDwell, leastStopBetween, type Railway} from '../../model/railway.js';
import {afterStop, durationOf, paced, quickestStep, type Step} from '../lines/line.js';
import {trunkLines} from '../lines/trunks.js';
import type {RouteMaps} from '../lines/workshop.js';
import {cutAtTurns, endOf, leastCall, type Trip, type Walk} from './trip.js';

/** Builds trips that obey the movement rules. */
export class Yard {
	readonly railway: Railway;
	/** The stations with passengers at which a train can turn, and those of them that lead no further. */
	readonly termini: readonly number[];
	readonly deadEnds: readonly number[];

	constructor(
		readonly model: Model,
		readonly maps: RouteMaps,
		readonly period: number,
		readonly random: Random,
	) {
		const {railway} = model;
		const turning = model.promises.stations.filter(station => Number.isFinite(railway.turnRound[station]));
		this.railway = railway;
		this.termini = turning.length > 1 ? turning : model.promises.stations;
		const ends = this.termini.filter(station => railway.leaving[station].length === 1);
		this.deadEnds = ends.length > 1 ? ends : this.termini;
	}

	someTerminus(): number {
		return this.random.pick(this.random.chance(0.3) ? this.deadEnds : this.termini);
	}

	someType(): TrainType {
		const {fleet} = this.model;
		return this.random.below(fleetSize(fleet)) < fleet.fast ? 'fast' : 'slow';
	}

	/** The quickest step of this type of train onto a track; with `calls`, after a stop for any passengers. */
	stepOn(track: number, type: TrainType, calls = true): Step {
		return quickestStep(this.railway, track, type, calls);
	}

	/** The step after this track: it stands as long as the move takes, and keeps what it stood beyond its least. */
	#after(cameBy: number, step: Step, type: TrainType): Step | undefined {
		const {railway} = this;
		const station = railway.tracks[cameBy].to;
		const stops = (step.wait > 0 && railway.passengers[station]) || isTurn(railway, cameBy, step.track);
		const leastWait = stops
			? leastCall(railway, cameBy, step.track)
			: leastStopBetween(railway, type, cameBy, step.track);
		if (!Number.isFinite(leastWait)) return undefined;
		const held =
			step.wait > step.leastWait
				? Math.max(leastDwell(railway, station), leastWait + step.wait - step.leastWait)
				: leastWait;
		return leastWait === step.leastWait && held === step.wait ? step : paced(railway, {...step, leastWait, wait: held});
	}

	/** Undefined if a move is not allowed. A single trip cannot keep both of the walk's times, and keeps either. */
	tripsAlong(walk: Walk): Trip[] | undefined {
		const {railway, random} = this;
		const steps = [afterStop(railway, walk.steps[0])];
		for (let k = 1; k < walk.steps.length; k++) {
			const step = this.#after(walk.steps[k - 1].track, walk.steps[k], walk.type);
			if (!step) return undefined;
			steps.push(step);
		}
		if (!Number.isFinite(leastCall(railway, steps[steps.length - 1].track, walk.onto))) return undefined;
		const trips = cutAtTurns(railway, {...walk, steps});
		const toEnd = walk.end === undefined ? undefined : walk.end - endOf(trips[trips.length - 1]);
		const keepsEnd = trips.length > 1 || random.chance(0.5);
		return trips.map((trip, k) => {
			const shift = k === trips.length - 1 && keepsEnd ? (toEnd ?? walk.start) : (walk.start ?? toEnd);
			return this.shifted(trip, shift ?? 0);
		});
	}

	shifted(trip: Trip, by: number): Trip {
		return this.retimed(trip, trip.steps, by);
	}

	/** The same trip with other waits or runs, starting so much later. */
	retimed({type, start, onto, steps: before, duration}: Trip, steps: readonly Step[], by: number): Trip {
		return {
			type,
			steps,
			start: modulo(start + by, this.period),
			duration: steps === before ? duration : durationOf(steps),
			onto,
		};
	}

	stepsOf(hops: readonly Hop[], type: TrainType): Step[] {
		return hops.map(({track}) => this.stepOn(track, type));
	}

	/** Each trunk line once in the period, at any time. */
	trunkTrips(): Trip[] {
		return trunkLines(this.maps.slow).flatMap(
			ends => this.shuttle(ends, this.someType(), this.random.below(this.period)) ?? [],
		);
	}

	/** There and back by the quickest ways, stopping everywhere. */
	shuttle({from, to}: Pair, type: TrainType, start: number): Trip[] | undefined {
		const routes = this.maps[type].from(from);
		if (from === to || routes.time[to] >= never) return undefined;
		const out = this.stepsOf(routes.hopsTo(to), type);
		const home = this.maps[type].after(out[out.length - 1].track).hopsOnto(out[0].track);
		return home && this.tripsAlong({type, steps: [...out, ...this.stepsOf(home, type)], onto: out[0].track, start});
	}
}
