import {branchesOf} from '../../model/branches.js';
import {modelOf} from '../../model/compile.js';
import {placeBetween, trackAt} from '../../model/network.js';
import {staysOf, type Train} from '../../model/positions.js';
import type {Scenario} from '../../model/scenario.js';

/** One branch of the network: its stations from top to bottom, each at its height. A junction is on several. */
export type Panel = {readonly stations: readonly number[]; readonly heights: readonly number[]};

export type Point = readonly [slot: number, height: number];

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

/** Returns what turns a train, as it is shown, into its lines on the page, a new one wherever it comes onto another panel. */
export function tracer(scenario: Scenario, panels: readonly Panel[]): (train: Train) => Point[][] {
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
	const lastSlot = clock.shown - 1;

	return ({type, places}) => {
		const lines: Point[][] = [];
		const draw = (from: Point, to: Point): void => {
			const line = lines.at(-1);
			if (line?.at(-1)?.[1] === from[1]) line.push(to);
			else lines.push([from, to]);
		};
		const stays = staysOf(places);
		for (const [k, {place, first, last}] of stays.entries()) {
			const [before, after] = [k - 1, k + 1].map(other => stays[other] && ends.get(stays[other].place));
			const [track, heights] = [trackAt(railway, place), ends.get(place)];
			if (!track || !heights) {
				const height = before?.[1] ?? after?.[0] ?? rests.get(place) ?? 0;
				draw([first, height], [last, height]);
				continue;
			}
			// A station that is run through is passed between two slots.
			const [leaves, arrives] = [first - (before ? 0.5 : 1), last + (after ? 0.5 : 1)];
			const duration = Math.max(
				arrives - leaves,
				first === 0 || last === lastSlot ? railway.leastStay[type][place] + 1 : 0,
			);
			const start = first === 0 && last < lastSlot ? arrives - duration : leaves;
			const at = (slot: number): Point => [
				slot,
				slot === arrives && last < lastSlot
					? heights[1]
					: heights[0] + ((heights[1] - heights[0]) * (slot - start)) / duration,
			];
			draw(at(Math.max(0, leaves)), at(Math.min(lastSlot, arrives)));
		}
		return lines;
	};
}
