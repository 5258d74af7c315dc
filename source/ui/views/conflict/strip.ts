import {listed} from '../../../common/words.js';
import type {Place} from '../../../model/network.js';
import type {Scenario} from '../../../model/scenario.js';
import {bad, clip, faint, gap, type Line, plain, type Span, span, widthOf} from '../../text/line.js';
import {neighboursOf} from '../../timetable/line-order.js';
import type {Route} from '../../timetable/routes.js';
import {isDoubleTrack, tracksBetween, usesSingleTrack} from '../../timetable/tracks.js';
import {platformsAt, stationKind, stationSigns} from '../places.js';
import {LabelRow} from './label-row.js';
import {placesAlong, positionsToDraw, type Stretch, stretchesAtFault} from './stretches.js';

export const stripSigns = {fault: '^', single: '─', double: '═', skipped: '┄', branch: '\\'} as const;

/** Columns from one station to the next: its sign, its platforms, and some track. */
const [leastStep, mostStep] = [3, 16];

const longestName = 24;

/** One route laid across the screen: names above, the rails, and below them the marks of what is at fault. */
export class Strip {
	readonly rails: Span[] = [gap(1)];
	readonly #above: LabelRow;
	readonly #marks: LabelRow;
	readonly #below: LabelRow;
	/** The positions on the route of the stations that there is room for. */
	readonly #drawn: readonly number[];
	readonly #step: number;

	constructor(
		readonly scenario: Scenario,
		readonly route: Route,
		readonly faults: ReadonlySet<Place>,
		columns: number,
	) {
		[this.#above, this.#marks, this.#below] = [0, 1, 2].map(() => new LabelRow(columns));
		const stretches = stretchesAtFault(scenario, route, faults);
		// A margin on the left, and on the right the last station with its platforms.
		const width = columns - 3;
		this.#drawn = positionsToDraw(route, stretches.flat(), Math.floor(width / leastStep) + 1);
		this.#step = Math.min(mostStep, Math.floor(width / Math.max(1, this.#drawn.length - 1)));
		for (const [index, k] of this.#drawn.entries()) this.#drawFrom(k, this.#drawn.at(index + 1));
		this.#writeNames(stretches.filter(stretch => stretch.every(k => this.#drawn.includes(k))));
	}

	get lines(): Line[] {
		return [this.#above.line, this.rails, this.#marks.line, this.#below.line].filter(line => line.length > 0);
	}

	/** Whether another line is shown to leave this one. */
	get branches(): boolean {
		return this.#drawn.some(k => this.#offRoute(k).length > 0);
	}

	#offRoute(k: number): number[] {
		return neighboursOf(this.scenario)[this.route[k]].filter(other => !this.route.includes(other));
	}

	#rowOfBranch(k: number): LabelRow {
		return this.faults.has(this.route[k]) ? this.#below : this.#marks;
	}

	#columnOf(k: number): number {
		return 1 + this.#drawn.indexOf(k) * this.#step;
	}

	/** On single track it matters how many platforms a station has: trains pass only where there are several. */
	#signOf(k: number): string {
		const {scenario, route} = this;
		const platforms = usesSingleTrack(scenario) ? platformsAt(scenario, route[k]) : 1;
		return stationSigns[stationKind(scenario, route[k])] + (platforms > 9 ? '+' : platforms > 1 ? platforms : '');
	}

	#draw(column: number, text: string, atFault: boolean): void {
		this.rails.push(span(text, atFault ? bad : plain));
		if (atFault) this.#marks.put(column, span(stripSigns.fault.repeat(text.length), bad));
	}

	/** A station, and the line as far as the next that is drawn. */
	#drawFrom(k: number, next: number | undefined): void {
		const {scenario, route, faults} = this;
		const [station, column, sign] = [route[k], this.#columnOf(k), this.#signOf(k)];
		this.#draw(column, sign, faults.has(station));
		if (this.#offRoute(k).length > 0) this.#rowOfBranch(k).put(column, span(stripSigns.branch, faint));
		if (next === undefined) return;
		const [track] = tracksBetween(scenario, station, route[k + 1]);
		const rail = next > k + 1 ? 'skipped' : isDoubleTrack(scenario, track) ? 'double' : 'single';
		const between = placesAlong(scenario, route, k, next).filter(place => place !== station && place !== route[next]);
		const atFault = between.some(place => faults.has(place));
		this.#draw(column + sign.length, stripSigns[rail].repeat(this.#step - sign.length), atFault);
	}

	#nameOf(k: number, style = faint): Span {
		return span(clip(this.scenario.stations[this.route[k]].name, longestName), style);
	}

	/** Over or under its station, starting there or else ending there. */
	#writeAt(k: number, name: Span, rows: readonly LabelRow[]): void {
		const starts = [this.#columnOf(k), this.#columnOf(k) + this.#signOf(k).length - widthOf(name.text)];
		for (const column of starts) for (const row of rows) if (row.write(column, name, 2)) return;
	}

	/** The two ends of a stretch are named on either side of its marks, as far as there is room. */
	#writeNames(stretches: readonly Stretch[]): void {
		const beside = (k: number, side: 'left' | 'right'): boolean => {
			const name = this.#nameOf(k, bad);
			const offset = side === 'left' ? -1 - widthOf(name.text) : this.#signOf(k).length + 1;
			return this.#marks.write(this.#columnOf(k) + offset, name, 1);
		};
		for (const [first, last] of stretches) {
			if (!beside(last, 'right')) this.#writeAt(last, this.#nameOf(last, bad), [this.#above, this.#below]);
			if (first !== last && !beside(first, 'left'))
				this.#writeAt(first, this.#nameOf(first, bad), [this.#above, this.#below]);
		}
		for (const k of this.#drawn) {
			const names = this.#offRoute(k).map(station => clip(this.scenario.stations[station].name, longestName));
			if (names.length > 0) this.#rowOfBranch(k).write(this.#columnOf(k) + 2, span(`to ${listed(names)}`, faint), 1);
		}
		// A name that ran over other stations would leave it unclear whose it is.
		const allFit = this.#drawn.every(k => widthOf(this.#nameOf(k).text) + 2 <= this.#step);
		for (const k of allFit ? this.#drawn : [0, this.route.length - 1])
			if (!stretches.flat().includes(k)) this.#writeAt(k, this.#nameOf(k), [this.#above]);
	}
}
