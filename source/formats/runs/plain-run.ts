import {shortestPaths, startingFrom} from '../../common/shortest-paths.js';
import type {TrainType} from '../../model/fleet.js';
import type {Place} from '../../model/network.js';
import {type Gap, type Run, slotsOf} from './gap.js';
import type {RunRules} from './rules.js';

/** By station, the last segment of the quickest way there. The start has one too, if a train can come back to it. */
function quickestWays(
	rules: RunRules,
	type: TrainType,
	start: number,
	mayPass: (station: number) => boolean,
): Map<number, Place> {
	const cameBy = new Map<number, Place>();
	// Setting out is a node of its own, so that the start can be reached like any other station.
	const settingOut = rules.stations;
	shortestPaths(startingFrom(settingOut + 1, [settingOut]), [settingOut], (node, reach) => {
		if (node === start || (node !== settingOut && !mayPass(node))) return;
		for (const segment of rules.leaving(node === settingOut ? start : node)) {
			const {to} = rules.endsOf(segment);
			if (reach(to, rules.leastSlots(type, segment))) cameBy.set(to, segment);
		}
	});
	return cameBy;
}

/**
 * The run that stop times suggest by themselves, whatever the other trains do. A CSV file spells out only the runs
 * that differ from these, so a change here changes how saved files read.
 */
export class PlainRuns {
	readonly #ways = new Map<string, Map<number, Place>>();

	constructor(readonly rules: RunRules) {}

	/** It may break a rule, for the checker to name. Undefined where no track leads there, or the train has no stop. */
	of(gap: Gap): Run | undefined {
		const {from, to, train} = gap;
		if (from === undefined) return to === undefined ? undefined : this.#openEnded(gap, to, 'from')?.toReversed();
		if (to === undefined) return this.#openEnded(gap, from, 'to');
		const way = this.#wayBetween(train.type, from, to);
		return way && this.#timed(train.type, way, slotsOf(gap));
	}

	/** The quickest that the train may take without a stop; failing that, the quickest of all. */
	#wayBetween(type: TrainType, from: number, to: number): Place[] | undefined {
		for (const passes of [type, 'anywhere'] as const) {
			const key = `${type} ${passes} ${from}`;
			const mayPass = (station: number): boolean => passes === 'anywhere' || this.rules.mayRunThrough(type, station);
			const cameBy = this.#ways.get(key) ?? quickestWays(this.rules, type, from, mayPass);
			this.#ways.set(key, cameBy);
			const way: Place[] = [];
			for (let segment = cameBy.get(to); segment !== undefined; ) {
				way.unshift(segment);
				const before = this.rules.endsOf(segment).from;
				if (before === from) return way;
				segment = cameBy.get(before);
			}
		}
		return undefined;
	}

	/** Time is lost, or made up, as late in the run as it can be. */
	#timed(type: TrainType, way: readonly Place[], total: number): Run {
		const {leastSlots, mostSlots} = this.rules;
		const run = way.slice(0, total).map(place => ({place, slots: leastSlots(type, place)}));
		let spare = total - run.reduce((sum, {slots}) => sum + slots, 0);
		for (const stretch of run.toReversed()) {
			const slots = Math.max(1, Math.min(stretch.slots + spare, mostSlots(stretch.place)));
			spare -= slots - stretch.slots;
			stretch.slots = slots;
		}
		run[run.length - 1].slots += spare;
		return run;
	}

	/** From the first stop back in time, or from the last stop on: at full speed, and turning only where it must. */
	#openEnded(gap: Gap, stop: number, farEnd: 'from' | 'to'): Run | undefined {
		const {rules} = this;
		const run: Run[number][] = [];
		let [station, behind] = [stop, this.#neighbourOnTrip(gap, farEnd)];
		const onward = (at: number): readonly Place[] => (farEnd === 'to' ? rules.leaving(at) : rules.entering(at));
		let ways = onward(station);
		for (let left = slotsOf(gap); left > 0; ) {
			const place = ways.find(other => rules.endsOf(other)[farEnd] !== behind) ?? ways.at(0);
			if (place === undefined) return undefined;
			[station, behind] = [rules.endsOf(place)[farEnd], station];
			const isJoined = (other: Place): boolean =>
				farEnd === 'to' ? rules.mayGoOn(place, other, 0) : rules.mayGoOn(other, place, 0);
			ways = rules.mayRunThrough(gap.train.type, station) ? onward(station).filter(isJoined) : [];
			const slots = ways.length > 0 ? Math.min(left, rules.leastSlots(gap.train.type, place)) : left;
			run.push({place, slots});
			left -= slots;
		}
		return run;
	}

	/** The station just after the first stop, or just before the last. */
	#neighbourOnTrip({train: {type, stops}}: Gap, farEnd: 'from' | 'to'): number | undefined {
		if (stops.length < 2) return undefined;
		const [a, b] = farEnd === 'from' ? stops : stops.slice(-2);
		const way = this.#wayBetween(type, a.place, b.place);
		if (!way) return undefined;
		return farEnd === 'from' ? this.rules.endsOf(way[0]).to : this.rules.endsOf(way[way.length - 1]).from;
	}
}
