import {sum} from '../../common/arithmetic.js';
import type {TrainType} from '../../model/fleet.js';
import type {SlotSeconds} from '../../model/scenario.js';
import type {Course, FeedRailway} from '../railway/railway.js';
import type {Stretch} from './hop-means.js';
import {type Conditions, UsualRuns} from './usual-runs.js';

export const typeOf = ({isExpress}: Course): TrainType => (isExpress ? 'fast' : 'slow');

/**
 * A railway's times in whole slots. A stay in a station takes in the slot of arrival and the slot of departure, so it is a
 * slot longer than the dwell, and the stay on the track before it a slot shorter than the run.
 */
export class SlotTimes {
	/** By station. */
	readonly stands: readonly number[];
	readonly #runs: UsualRuns;

	constructor(
		readonly railway: FeedRailway,
		ways: readonly Stretch[],
		readonly slotSeconds: SlotSeconds,
		alsoKept: readonly Stretch[],
	) {
		const shortest = railway.stations.map(() => 2 * slotSeconds);
		for (const {to, seconds} of railway.tracks) shortest[to] = Math.min(shortest[to], seconds);
		// A run takes two slots at least, and what a quicker one lacks comes out of the dwell after it.
		this.stands = railway.stations.map(({dwell}, g) =>
			Math.max(1, Math.floor((dwell + shortest[g]) / slotSeconds) - 1),
		);
		const conditions: Conditions = {
			slotSeconds,
			dwellAt: station => this.stands[station],
			isSkippable: station => this.#isSkippable(station),
		};
		this.#runs = new UsualRuns(conditions, ways, alsoKept);
	}

	#isSkippable(station: number): boolean {
		return this.railway.stations[station].size === 'small';
	}

	/** The least stay on a track. */
	over(type: TrainType, from: number, to: number): number {
		return this.#runs.over(type, from, to);
	}

	/** From the last slot in the first station to the first slot in the last. It runs through where the course does, if it may. */
	endToEnd({stations, stops}: Course): number {
		const runsThrough = (k: number): boolean => k > 0 && !stops[k] && this.#isSkippable(stations[k]);
		const slots = stations.slice(1).map((to, k) => {
			const stand = k === 0 ? 1 : runsThrough(k) ? 0 : this.stands[stations[k]];
			return stand + this.over(runsThrough(k) ? 'fast' : 'slow', stations[k], to);
		});
		return sum(slots);
	}
}
