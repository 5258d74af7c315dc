import {type Rated, sameMinutes, type TradeOffPoint} from '../answers/outcome.js';
import {operatingViolations} from '../check/checker.js';
import {never} from '../common/arithmetic.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {placesOf} from '../timetable/to-positions.js';

const trainsOf = ({scenario}: Rated): number => fleetSize(scenario.trains);

/** Gathers what the threads find into one curve. */
export class TradeOffPoints {
	#points: Rated[] = [];
	readonly #floors = new Map<number, number>();

	/** Keeps only the points that no other beats with as few trains. */
	addPoint(point: Rated): void {
		const sorted = [...this.#points, point].sort((a, b) => trainsOf(a) - trainsOf(b) || a.value - b.value);
		this.#points = [];
		for (const next of sorted) {
			if (next.value < (this.#points.at(-1)?.value ?? never) - sameMinutes) this.#points.push(next);
		}
	}

	addFloor(trains: number, minutes: number): void {
		this.#floors.set(trains, Math.max(minutes, this.#floors.get(trains) ?? 0));
	}

	/** A floor for some fleet is also one for every smaller fleet. */
	get points(): TradeOffPoint[] {
		return this.#points.map(point => {
			const [{value, ...solution}, trains] = [point, trainsOf(point)];
			const floors = [...this.#floors].flatMap(([size, minutes]) => (size >= trains ? minutes : []));
			return {...solution, trains, journeyTime: value, lowerBound: boundUnder(point, Math.max(0, ...floors))};
		});
	}
}

/** The lower bound beside a checked value: that value itself where only rounding parts them. */
export function boundUnder({value, scenario, timetable}: Rated, lowerBound: number): number {
	// Bounds are for trains on the usual times, which a timetable that was given need not keep.
	const isRefuted =
		lowerBound > value + sameMinutes &&
		operatingViolations(modelOf(scenario), placesOf({scenario, timetable})).length === 0;
	if (isRefuted) throw new Error('A value with a checked timetable was also refuted');
	return lowerBound > value - sameMinutes ? value : lowerBound;
}
