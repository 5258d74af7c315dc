import type {StopTime} from './trip-times.js';
import type {TripRow} from './trips.js';

const numbersInRow = 8;

const absent = Number.NaN;

const present = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);

/** The stop times of some trips as bare numbers, in a fraction of the memory that objects would take. */
export class HeldRows {
	readonly #numbers: Float64Array;
	/** Where each trip's next row goes. */
	readonly #next = new Map<TripRow, number>();

	constructor(trips: readonly TripRow[]) {
		let length = 0;
		for (const trip of trips) {
			this.#next.set(trip, length);
			length += trip.rows * numbersInRow;
		}
		this.#numbers = new Float64Array(length);
	}

	has(trip: TripRow): boolean {
		return this.#next.has(trip);
	}

	add(trip: TripRow, row: StopTime): void {
		const {
			line,
			sequence,
			stop = absent,
			station = absent,
			arrival = absent,
			departure = absent,
			distance,
			served,
		} = row;
		const at = this.#next.get(trip) ?? 0;
		this.#numbers.set([line, sequence, stop, station, arrival, departure, distance, Number(served)], at);
		this.#next.set(trip, at + numbersInRow);
	}

	/** Once all of its rows have been added. */
	of(trip: TripRow): StopTime[] {
		const end = this.#next.get(trip) ?? 0;
		return Array.from({length: trip.rows}, (_, k) => {
			const at = end - (trip.rows - k) * numbersInRow;
			const [line, sequence, stop, station, arrival, departure, distance, served] = this.#numbers.subarray(
				at,
				at + numbersInRow,
			);
			return {
				line,
				sequence,
				stop: present(stop),
				station: present(station),
				arrival: present(arrival),
				departure: present(departure),
				served: served === 1,
				distance,
			};
		});
	}
}
