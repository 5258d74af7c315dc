import {counted} from '../../common/words.js';
import {limits} from '../../model/limits.js';
import {RoutesNeeded} from './routes.js';

/** Follows which stations the trips join as their rows come, to refuse a part the moment that it is too large. */
export class StationLimit {
	/** Each station's part. The stations of one part share one list. */
	readonly #parts = new Map<number, number[]>();

	constructor(readonly feed: string) {}

	join(a: number, b: number): void {
		const [one, other] = [this.#partOf(a), this.#partOf(b)];
		if (one === other) return;
		const [smaller, larger] = one.length < other.length ? [one, other] : [other, one];
		for (const station of smaller) {
			larger.push(station);
			this.#parts.set(station, larger);
		}
		if (larger.length <= limits.stations) return;
		const cause = `too many stations: its trips join more than the limit of ${counted(limits.stations, 'station')}`;
		throw new RoutesNeeded(this.feed, {
			message: `${cause}; take fewer routes with --routes, or a smaller part, if there is one, with --part 2`,
			question: `${cause}; type fewer routes`,
		});
	}

	#partOf(station: number): number[] {
		const part = this.#parts.get(station) ?? [station];
		this.#parts.set(station, part);
		return part;
	}
}
