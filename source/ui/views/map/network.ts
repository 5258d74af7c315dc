import {remember} from '../../../common/collections.js';
import {neighboursOf} from '../../../model/connections.js';
import {everyPlace, isStation, networkOf, type Place} from '../../../model/network.js';
import {isPassingPlace, oppositeOf, platformsAt, stationKind, tracksBetween} from '../../../model/places.js';
import type {Scenario} from '../../../model/scenario.js';
import {cellsOf, gap, type Size, type Span, type Spans} from '../../text/spans.js';
import {accent, bad, bold, faint, plain, type Style} from '../../text/styles.js';
import {mapSigns, oneWayArrows, stationSigns} from '../legends.js';
import type {MapLayout} from '../map-layout/layout.js';
import type {Rails} from '../map-layout/track-layer.js';
import {keyOf, type Point, sides, sideTowards} from '../points.js';

/** What the network is drawn from. */
export type Drawing = {
	readonly scenario: Scenario;
	readonly layout: MapLayout;
	readonly sheet: Sheet;
	readonly cursor: Place;
	readonly blamed: ReadonlySet<Place>;
	readonly ascii: boolean;
};

const [upright, level] = [sides.up | sides.down, sides.left | sides.right];

/** By the bits of the sides that the track leaves by: all single, double across, double up and down, and all double. */
const railSigns = [' │─└││┌├─┘─┴┐┤┬┼', ' │═╘││╒╞═╛═╧╕╡╤╪', ' ║─╙║║╓╟─╜─╨╖╢╥╫', ' ║═╚║║╔╠═╝═╩╗╣╦╬'];

function railSign(rails: Rails, ascii: boolean): string {
	if (ascii && rails.sides & upright && rails.sides & level) return '+';
	return railSigns[(rails.double & level ? 1 : 0) + (rails.double & upright ? 2 : 0)][rails.sides];
}

function drawRails({scenario, layout, sheet, ascii}: Drawing): void {
	const {corner, size} = sheet;
	for (let y = corner.y; y < corner.y + size.rows; y++)
		for (let x = corner.x; x < corner.x + size.columns; x++) {
			const rails = layout.rails.get(keyOf(x, y));
			if (!rails) continue;
			const [place] = tracksBetween(scenario, ...rails.ends);
			sheet.put({x, y}, {kind: 'track', text: railSign(rails, ascii), style: faint, target: {place}});
		}
}

/** Gives a track another style, and a sign at its middle if there is one. */
function markTrack({layout, sheet}: Drawing, place: Place, style: Style, sign?: string): void {
	const path = layout.paths[place];
	for (const [k, cell] of path.entries()) {
		const mark = sheet.at(cell);
		const isMiddle = k === Math.floor(path.length / 2);
		if (mark?.kind === 'track') sheet.put(cell, {...mark, style, text: sign && isMiddle ? sign : mark.text});
	}
}

const oneWayTracks = remember((scenario: Scenario): Place[] => {
	const network = networkOf(scenario);
	return everyPlace(network).filter(place => !isStation(network, place) && oppositeOf(scenario, place) === undefined);
});

function markTracks(drawing: Drawing): void {
	const {scenario, layout, cursor, blamed} = drawing;
	const isTrack = (place: Place): boolean => !isStation(networkOf(scenario), place);
	for (const place of oneWayTracks(scenario)) {
		const path = layout.paths[place];
		const middle = Math.floor(path.length / 2);
		if (path.length > 2) markTrack(drawing, place, faint, oneWayArrows[sideTowards(path[middle], path[middle + 1])]);
	}
	if (isTrack(cursor)) markTrack(drawing, cursor, accent);
	for (const place of [...blamed].filter(isTrack)) markTrack(drawing, place, bad, mapSigns.blamed);
}

/** Termini, then junctions, then by size: the order in which stations get a cell or a name where room is short. */
const byImportance = remember((scenario: Scenario): number[] => {
	const weights = neighboursOf(scenario).map(({length}, station) => {
		const size = ['loop', 'small', 'big'].indexOf(stationKind(scenario, station));
		return size + (length < 2 ? 6 : length > 2 ? 3 : 0);
	});
	return [...weights.keys()].sort((a, b) => weights[b] - weights[a]);
});

/** After the station's sign, unless that would hide a station, a bend or all of a track. */
function drawPlatforms({scenario, layout, sheet}: Drawing, station: number): void {
	const {x, y} = layout.cells[station];
	const [beside, beyond] = [sheet.at({x: x + 1, y}), sheet.at({x: x + 2, y})];
	const isPlainTrack = beside?.kind === 'track' && '─═'.includes(beside.text) && beyond?.kind === 'track';
	if (beside && !isPlainTrack) return;
	const platforms = platformsAt(scenario, station);
	const text = platforms > 9 ? '+' : String(platforms);
	sheet.put({x: x + 1, y}, {kind: 'station', text, style: plain, target: {place: station}});
}

/** The stations in sight, the one with the best claim to a cell or a name first. */
export function stationsInSight({scenario, layout, sheet, cursor, blamed}: Drawing): number[] {
	const inSight = byImportance(scenario).filter(station => sheet.shows(layout.cells[station]));
	const claim = (station: number): number => (station === cursor ? 2 : Number(blamed.has(station)));
	return inSight.sort((a, b) => claim(b) - claim(a));
}

export const cursorStyle: Style = {...accent, inverse: true};

export function drawNetwork(drawing: Drawing): void {
	const {scenario, layout, sheet, cursor, blamed} = drawing;
	drawRails(drawing);
	markTracks(drawing);
	const stations = stationsInSight(drawing);
	for (const station of stations.toReversed()) {
		const kind = stationKind(scenario, station);
		const text = stationSigns[kind];
		const style = station === cursor ? accent : blamed.has(station) ? bad : kind === 'big' ? bold : plain;
		sheet.put(layout.cells[station], {kind: 'station', text, style, target: {place: station}});
	}
	for (const station of stations)
		if (sheet.at(layout.cells[station])?.target?.place === station && isPassingPlace(scenario, station))
			drawPlatforms(drawing, station);
}

/** What a cell of the map stands for. A train has the place that it is in. */
export type MapTarget = {readonly place: Place; readonly train?: number};

export type Mark = Span & {
	readonly kind: 'track' | 'station' | 'name' | 'train';
	readonly target?: MapTarget;
};

const blank = gap(1);

/** The part of the map that is on screen. It takes the map's own coordinates, and ignores what lies outside it. */
export class Sheet {
	#marks: (Mark | undefined)[];

	constructor(
		readonly corner: Point,
		readonly size: Size,
	) {
		this.#marks = new Array(size.columns * size.rows).fill(undefined);
	}

	copy(): Sheet {
		const copy = new Sheet(this.corner, this.size);
		copy.#marks = this.#marks.slice();
		return copy;
	}

	shows({x, y}: Point): boolean {
		const {corner, size} = this;
		return x >= corner.x && x < corner.x + size.columns && y >= corner.y && y < corner.y + size.rows;
	}

	at(point: Point): Mark | undefined {
		return this.shows(point) ? this.#marks[this.#indexOf(point)] : undefined;
	}

	put(point: Point, mark: Mark | undefined): void {
		if (this.shows(point)) this.#marks[this.#indexOf(point)] = mark;
	}

	/** Whether a name would fit here, with a space on either side and two before the next name. */
	isFree({x, y}: Point, width: number): boolean {
		if (!this.shows({x: x - 1, y}) || !this.shows({x: x + width - 1, y})) return false;
		for (let k = -1; k <= width; k++) if (this.at({x: x + k, y})) return false;
		return [x - 2, x + width + 1].every(column => this.at({x: column, y})?.kind !== 'name');
	}

	write({x, y}: Point, {text, style}: Span, target: MapTarget): void {
		for (const [k, part] of cellsOf(text).entries()) this.put({x: x + k, y}, {kind: 'name', text: part, style, target});
	}

	get lines(): Spans[] {
		const {columns, rows} = this.size;
		return Array.from({length: rows}, (_, row) =>
			this.#marks.slice(row * columns, (row + 1) * columns).map(mark => mark ?? blank),
		);
	}

	#indexOf({x, y}: Point): number {
		return (y - this.corner.y) * this.size.columns + x - this.corner.x;
	}
}
