import type {Scenario} from '../../../../model/scenario.js';
import {type Size, widthOf} from '../../../text/line.js';
import {clamp} from '../../../text/scroll.js';
import {boundsOf, type Point, type Points} from './points.js';
import {hasWeb, schematicPoints} from './schematic.js';

/** A network at each zoom. Zoom 0 suits the screen, and at `least` all of the network is in sight. */
export type Scales = {readonly least: number; readonly most: number; readonly cellsAt: (zoom: number) => Points};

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
export function schematicScales(scenario: Scenario, room: Size): Scales {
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

export function geographicScales(points: Points, room: Size): Scales {
	const {width, height} = boundsOf(points.values());
	const whole = Math.min(
		(room.columns - 1) / (width || Number.MIN_VALUE),
		(room.rows - 1) / (height || Number.MIN_VALUE),
	);
	const scaleAt = (zoom: number): number => whole * zoomFactor ** zoom;
	return {least: 0, most: mostGeographicZoom, cellsAt: zoom => scaled(points, scaleAt(zoom), scaleAt(zoom))};
}
