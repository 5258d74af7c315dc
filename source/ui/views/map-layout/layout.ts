import {networkOf, type Place, placeOfTrack} from '../../../model/network.js';
import {isDoubleTrack, oppositeOf} from '../../../model/places.js';
import type {Scenario} from '../../../model/scenario.js';
import {keepLast} from '../../state/cursor.js';
import type {MapPosition} from '../../state/state.js';
import {clamp} from '../../text/rows.js';
import {type Size, widthOf} from '../../text/spans.js';
import {type Bounds, boundsOf, keyOf, type Point, type Points, stepsApart} from '../points.js';
import {geographicPoints} from './geography.js';
import {hasWeb, schematicPoints} from './schematic.js';
import {type Rails, TrackLayer} from './track-layer.js';

/** The whole network in cells, of which the screen may show only a part. */
export type MapLayout = {
	readonly isGeographic: boolean;
	readonly zoom: number;
	readonly zooms: Pick<Scales, 'least' | 'most'>;
	/** By station. Zoomed out, several may share a cell. */
	readonly cells: readonly Point[];
	/** How many stations lie under another for that reason. */
	readonly hidden: number;
	/** By place: a station's one cell, or a track's from the station that it leaves to the one that it reaches. */
	readonly paths: readonly (readonly Point[])[];
	/** By the key of a cell. */
	readonly rails: ReadonlyMap<number, Rails>;
	readonly bounds: Bounds;
};

/** The cells left free on each side of the stations, for their names. */
export const marginOf = (isGeographic: boolean): Size => ({columns: 3, rows: isGeographic ? 0 : 1});

function withTracks(scenario: Scenario, points: Points): Pick<MapLayout, 'cells' | 'paths' | 'rails'> {
	const network = networkOf(scenario);
	const cells = network.stations.map((_, station) => points.get(station) ?? {x: 0, y: 0});
	const paths: (readonly Point[])[] = cells.map(cell => [cell]);
	const layer = new TrackLayer(cells);
	// A branch leaves its fork upright, and the fork was placed first.
	const rank = new Map([...points.keys()].map((station, k) => [station, k]));
	const tracks = network.tracks.map(({from, to}, track) => ({
		from,
		to,
		place: placeOfTrack(network, track),
		length: stepsApart(cells[from], cells[to]),
	}));
	// Short segments have the fewest ways to choose from, so they choose first.
	for (const {from, to, place} of tracks.sort((a, b) => a.length - b.length)) {
		if (paths[place]) continue;
		const isOutward = (rank.get(from) ?? 0) < (rank.get(to) ?? 0);
		const isDouble = isDoubleTrack(scenario, place);
		const path = isOutward ? layer.lay(from, to, isDouble) : layer.lay(to, from, isDouble).reverse();
		const opposite: Place | undefined = oppositeOf(scenario, place);
		paths[place] = path;
		if (opposite !== undefined) paths[opposite] = path.toReversed();
	}
	return {cells, paths, rails: layer.rails};
}

function layOut(scenario: Scenario, size: Size, position: MapPosition): MapLayout {
	const ground = position.schematic ? undefined : geographicPoints(scenario);
	const isGeographic = ground !== undefined;
	const margin = marginOf(isGeographic);
	const room = {
		columns: Math.max(2, size.columns - 2 * margin.columns),
		rows: Math.max(2, size.rows - 2 * margin.rows),
	};
	const scales = ground ? geographicScales(ground, room) : schematicScales(scenario, room);
	const zoom = clamp(position.zoom, scales.least, scales.most);
	const points = scales.cellsAt(zoom);
	const hidden = points.size - new Set([...points.values()].map(({x, y}) => keyOf(x, y))).size;
	return {
		isGeographic,
		zoom,
		zooms: scales,
		hidden,
		bounds: boundsOf(points.values()),
		...withTracks(scenario, points),
	};
}

const lastLaidOut = keepLast<MapLayout>();

/** Kept from frame to frame, since only the trains and the cursor move. */
export const mapLayout = (scenario: Scenario, size: Size, position: MapPosition): MapLayout =>
	lastLaidOut(scenario, [size.columns, size.rows, position.schematic, position.zoom], () =>
		layOut(scenario, size, position),
	);

/** A network at each zoom. Zoom 0 suits the screen, and at `least` all of the network is in sight. */
type Scales = {readonly least: number; readonly most: number; readonly cellsAt: (zoom: number) => Points};

const zoomFactor = 1.5;

/** Columns from one station to the next: the least that shows the track, a usual number, and the most of any use. */
const steps = {least: 2, scrolling: 6, roomy: 16, most: 36};

/** Rows from one row of stations to the next: enough for names above and below, and the most of any use. */
const rowSteps = {named: 3, most: 5};

function scaled(points: Points, across: number, down: number): Points {
	const {left, top} = boundsOf(points.values());
	const cellOf = ({x, y}: Point): Point => ({x: Math.round((x - left) * across), y: Math.round((y - top) * down)});
	return new Map([...points].map(([station, point]) => [station, cellOf(point)]));
}

/** The line diagram as folded for one step, with the cells from each of its columns and rows to the next. */
type Spacing = {readonly points: Points; readonly across: number; readonly down: number; readonly fits: boolean};

/** The stations are at least `step` columns apart, and further if that fills the room. */
function spacingAt(scenario: Scenario, room: Size, step: number): Spacing {
	const points = schematicPoints(scenario, Math.max(2, Math.floor((room.columns - 1) / step) + 1));
	const {width, height} = boundsOf(points.values());
	const filling = Math.min(steps.roomy, (room.columns - 1) / Math.max(1, width));
	const across = Math.max(step, filling >= steps.scrolling ? Math.floor(filling) : filling);
	const leastDown = step < steps.least ? step / 2 : clamp(Math.floor(step / 2), 2, rowSteps.named);
	const fillingDown = Math.min(rowSteps.most, (room.rows - 1) / Math.max(1, height));
	const down = Math.max(leastDown, fillingDown >= 1 ? Math.floor(fillingDown) : fillingDown);
	return {
		points,
		across,
		down,
		fits: Math.round(width * across) < room.columns && Math.round(height * down) < room.rows,
	};
}

/** The step at which nine names in ten have room. Along a line they go above and below by turns; in a web, between two tracks. */
function stepForNames(scenario: Scenario): number {
	const widths = scenario.stations.map(({name}) => widthOf(name)).sort((a, b) => a - b);
	const width = widths[Math.floor(widths.length * 0.9)];
	return clamp(hasWeb(scenario) ? width + 4 : Math.ceil(width / 2) + 2, steps.scrolling, steps.roomy);
}

/** It opens whole if the stations can be kept apart, and else with room for the names. */
function schematicScales(scenario: Scenario, room: Size): Scales {
	const fits = (step: number): boolean => spacingAt(scenario, room, step).fits;
	let suited = stepForNames(scenario);
	if (fits(steps.least)) while (suited > steps.least && !fits(suited)) suited--;
	let least = 0;
	while (!fits(suited * zoomFactor ** least)) least--;
	// Zooming in starts from the step that is on screen, which filling the room may have widened.
	const {across: shown} = spacingAt(scenario, room, suited);
	const most = Math.floor(Math.log(steps.most / shown) / Math.log(zoomFactor));
	const cellsAt = (zoom: number): Points => {
		const step = zoom > 0 ? Math.round(shown * zoomFactor ** zoom) : suited * zoomFactor ** zoom;
		const {points, across, down} = spacingAt(scenario, room, step);
		return scaled(points, across, down);
	};
	return {least, most, cellsAt};
}

/** Some 25 times the whole network's scale, which parts the stations of a city on the map of a country. */
const mostGeographicZoom = 8;

function geographicScales(points: Points, room: Size): Scales {
	const {width, height} = boundsOf(points.values());
	const whole = Math.min(
		(room.columns - 1) / (width || Number.MIN_VALUE),
		(room.rows - 1) / (height || Number.MIN_VALUE),
	);
	const scaleAt = (zoom: number): number => whole * zoomFactor ** zoom;
	return {least: 0, most: mostGeographicZoom, cellsAt: zoom => scaled(points, scaleAt(zoom), scaleAt(zoom))};
}
