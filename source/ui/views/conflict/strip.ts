import {counted, listed} from '../../../common/words.js';
import {neighboursOf} from '../../../model/connections.js';
import {
	type Corridor,
	corridorsAtFault,
	placesAlong,
	type Stretch,
	stretchesAtFault,
} from '../../../model/corridors.js';
import type {Place} from '../../../model/network.js';
import {isDoubleTrack, platformsAt, stationKind, tracksBetween, usesSingleTrack} from '../../../model/places.js';
import type {Scenario} from '../../../model/scenario.js';
import {clip, gap, type Size, type Span, type Spans, span, spansWidth, textOf, widthOf} from '../../text/spans.js';
import {bad, faint, plain} from '../../text/styles.js';
import {stationSigns} from '../legends.js';

const stripSigns = {fault: '^', single: '─', double: '═', skipped: '┄', branch: '\\'} as const;

/** Columns from one station to the next: its sign, its platforms, and some track. */
const [leastStep, mostStep] = [3, 16];

const longestName = 24;

/** One corridor laid across the screen: names above, the rails, and below them the marks of what is at fault. */
class Strip {
	readonly rails: Span[] = [gap(1)];
	readonly #above: LabelRow;
	readonly #marks: LabelRow;
	readonly #below: LabelRow;
	/** The positions on the corridor of the stations that there is room for. */
	readonly #drawn: readonly number[];
	readonly #step: number;

	constructor(
		readonly scenario: Scenario,
		readonly corridor: Corridor,
		readonly faults: ReadonlySet<Place>,
		columns: number,
	) {
		[this.#above, this.#marks, this.#below] = [0, 1, 2].map(() => new LabelRow(columns));
		const stretches = stretchesAtFault(scenario, corridor, faults);
		// A margin on the left, and on the right the last station with its platforms.
		const width = columns - 3;
		this.#drawn = positionsToDraw(corridor, stretches.flat(), Math.floor(width / leastStep) + 1);
		this.#step = Math.min(mostStep, Math.floor(width / Math.max(1, this.#drawn.length - 1)));
		for (const [index, k] of this.#drawn.entries()) this.#drawFrom(k, this.#drawn.at(index + 1));
		this.#writeNames(stretches.filter(stretch => stretch.every(k => this.#drawn.includes(k))));
	}

	get lines(): Spans[] {
		return [this.#above.line, this.rails, this.#marks.line, this.#below.line].filter(line => line.length > 0);
	}

	/** Whether another line is shown to leave this one. */
	get branches(): boolean {
		return this.#drawn.some(k => this.#offRoute(k).length > 0);
	}

	#offRoute(k: number): number[] {
		return neighboursOf(this.scenario)[this.corridor[k]].filter(other => !this.corridor.includes(other));
	}

	#rowOfBranch(k: number): LabelRow {
		return this.faults.has(this.corridor[k]) ? this.#below : this.#marks;
	}

	#columnOf(k: number): number {
		return 1 + this.#drawn.indexOf(k) * this.#step;
	}

	/** On single track it matters how many platforms a station has: trains pass only where there are several. */
	#signOf(k: number): string {
		const {scenario, corridor} = this;
		const platforms = usesSingleTrack(scenario) ? platformsAt(scenario, corridor[k]) : 1;
		return stationSigns[stationKind(scenario, corridor[k])] + (platforms > 9 ? '+' : platforms > 1 ? platforms : '');
	}

	#draw(column: number, text: string, atFault: boolean): void {
		this.rails.push(span(text, atFault ? bad : plain));
		if (atFault) this.#marks.put(column, span(stripSigns.fault.repeat(text.length), bad));
	}

	/** A station, and the line as far as the next that is drawn. */
	#drawFrom(k: number, next: number | undefined): void {
		const {scenario, corridor, faults} = this;
		const [station, column, sign] = [corridor[k], this.#columnOf(k), this.#signOf(k)];
		this.#draw(column, sign, faults.has(station));
		if (this.#offRoute(k).length > 0) this.#rowOfBranch(k).put(column, span(stripSigns.branch, faint));
		if (next === undefined) return;
		const [track] = tracksBetween(scenario, station, corridor[k + 1]);
		const rail = next > k + 1 ? 'skipped' : isDoubleTrack(scenario, track) ? 'double' : 'single';
		const between = placesAlong(scenario, corridor, k, next).filter(
			place => place !== station && place !== corridor[next],
		);
		const atFault = between.some(place => faults.has(place));
		this.#draw(column + sign.length, stripSigns[rail].repeat(this.#step - sign.length), atFault);
	}

	#nameOf(k: number, style = faint): Span {
		return span(clip(this.scenario.stations[this.corridor[k]].name, longestName), style);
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
		for (const k of allFit ? this.#drawn : [0, this.corridor.length - 1])
			if (!stretches.flat().includes(k)) this.#writeAt(k, this.#nameOf(k), [this.#above]);
	}
}

/** A row of the screen on which texts are put at given columns, in any order. */
class LabelRow {
	readonly #labels: {readonly column: number; readonly label: Span}[] = [];

	constructor(readonly columns: number) {}

	put(column: number, label: Span): void {
		this.#labels.push({column, label});
	}

	/** Puts the label there only if it stays inside the margins, and `apart` columns from the others. */
	write(column: number, label: Span, apart: number): boolean {
		const end = column + widthOf(label.text);
		const isClear = this.#labels.every(
			other => end + apart <= other.column || other.column + widthOf(other.label.text) + apart <= column,
		);
		const fits = isClear && column >= 1 && end <= this.columns;
		if (fits) this.put(column, label);
		return fits;
	}

	get line(): Spans {
		const line: Span[] = [];
		for (const {column, label} of this.#labels.toSorted((a, b) => a.column - b.column))
			line.push(gap(column - spansWidth(line)), label);
		return line;
	}
}

/** The positions of at most `most` stations to draw: the corridor's two ends, and those nearest to the given ones. */
function positionsToDraw(corridor: Corridor, wanted: readonly number[], most: number): number[] {
	const distance = (k: number): number =>
		k === 0 || k === corridor.length - 1 ? -1 : Math.min(corridor.length, ...wanted.map(other => Math.abs(other - k)));
	const nearestFirst = [...corridor.keys()].map(k => ({k, far: distance(k)})).sort((a, b) => a.far - b.far);
	return nearestFirst
		.slice(0, most)
		.map(({k}) => k)
		.sort((a, b) => a - b);
}

/** Explains only the signs that were drawn. */
function legend(strips: readonly Strip[]): Spans {
	const rails = strips.map(strip => textOf(strip.rails)).join('');
	const entries = [
		[stripSigns.single, 'single'],
		[stripSigns.double, 'double'],
		[stationSigns.loop, 'loop'],
		[/\d/.exec(rails)?.[0], 'platforms'],
		[stripSigns.skipped, 'left out'],
	].filter(([sign]) => sign !== undefined && rails.includes(sign));
	if (strips.some(strip => strip.branches)) entries.push([stripSigns.branch, 'branch']);
	return [
		span(` ${stripSigns.fault} at fault`, {colour: 'bad'}),
		...entries.map(entry => span(`  ${entry.join(' ')}`, faint)),
	];
}

/** The line with the places at fault marked: as many corridors as fit in the rows, and at least one. */
export function conflictDrawing(scenario: Scenario, places: readonly Place[], {columns, rows}: Size): Spans[] {
	const faults = new Set(places);
	const corridors = corridorsAtFault(scenario, faults);
	const strips: Strip[] = [];
	for (const corridor of corridors) {
		const strip = new Strip(scenario, corridor, faults, columns);
		if (strips.length > 0 && [...strips, strip].flatMap(({lines}) => lines).length >= rows) break;
		strips.push(strip);
	}
	if (strips.length === 0) return [];
	const undrawn = corridors.length - strips.length;
	const more = undrawn > 0 ? [[span(` More is at fault on ${counted(undrawn, 'other route')}.`, faint)]] : [];
	return [...strips.flatMap(({lines}) => lines), legend(strips), ...more];
}
