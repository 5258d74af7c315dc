import {branchesOf} from '../../model/branches.js';
import {modelOf} from '../../model/compile.js';
import {placeBetween} from '../../model/network.js';
import type {Scenario} from '../../model/scenario.js';
import {type Visit, visitsDuring} from '../../timetable/movements.js';

/** One branch of the network: its stations from top to bottom, each at its height. A junction is on several. */
export type Panel = {readonly stations: readonly number[]; readonly heights: readonly number[]};

export type Point = readonly [slot: number, height: number];

/** Dots: a line of text for a station's name, and twice that between branches. */
const leastRow = 15;
const panelGap = 30;

/** Stations stand as far apart as the minutes between them, but never so near that their names touch. */
export function panelsOf(scenario: Scenario, top: number, wantedHeight: number): Panel[] {
	const {railway} = modelOf(scenario);
	const branches = branchesOf(scenario.stations.length, railway.tracks);
	const minutes = (a: number, b: number): number =>
		railway.leastStay.slow[placeBetween(railway, a, b) ?? placeBetween(railway, b, a) ?? a];
	const gaps = branches.map(stations => stations.slice(1).map((station, k) => minutes(stations[k], station) + 1));
	const scale = (wantedHeight - panelGap * (branches.length - 1)) / gaps.flat().reduce((sum, gap) => sum + gap, 1e-9);
	let height = top - panelGap;
	return branches.map((stations, b) => ({
		stations,
		heights: stations.map((_, k) => {
			height += k === 0 ? panelGap : Math.max(leastRow, gaps[b][k - 1] * scale);
			return height;
		}),
	}));
}

/** A stretch of a train's way on the page. */
export type Stroke = {readonly visit: Visit; readonly from: Point; readonly to: Point};

/** Returns what turns one train's visits into its strokes. */
export function tracer(scenario: Scenario, panels: readonly Panel[]): (visits: readonly Visit[]) => Stroke[] {
	const {railway, clock} = modelOf(scenario);
	const ends = new Map<number | undefined, readonly [number, number]>();
	const rests = new Map<number, number>();
	for (const {stations, heights} of panels) {
		for (const [k, station] of stations.entries()) {
			if (!rests.has(station)) rests.set(station, heights[k]);
			if (k === 0) continue;
			ends.set(placeBetween(railway, stations[k - 1], station), [heights[k - 1], heights[k]]);
			ends.set(placeBetween(railway, station, stations[k - 1]), [heights[k], heights[k - 1]]);
		}
	}
	return visits =>
		visitsDuring(visits, 0, clock.shown - 1).map((visit, k) => {
			const {place, start, end} = visit;
			const resting =
				ends.get(visits[k - 1]?.place)?.[1] ?? ends.get(visits[k + 1]?.place)?.[0] ?? rests.get(place) ?? 0;
			const [top, bottom] = ends.get(place) ?? [resting, resting];
			const at = (slot: number): Point => [
				slot,
				slot === end ? bottom : top + ((bottom - top) * (slot - start)) / (end - start),
			];
			return {visit, from: at(Math.max(0, start)), to: at(Math.min(clock.shown - 1, end))};
		});
}

/** Strokes joined end to end. A new line starts wherever the train comes onto another panel. */
export function joinedUp(strokes: readonly Stroke[]): Point[][] {
	const lines: Point[][] = [];
	for (const {from, to} of strokes) {
		const line = lines.at(-1);
		if (line?.at(-1)?.every((figure, k) => figure === from[k])) line.push(to);
		else lines.push([from, to]);
	}
	return lines;
}
