import fc from 'fast-check';
import {expect, test} from 'vitest';
import {networkOf, placeOfTrack} from '../../source/model/network.js';
import type {Scenario} from '../../source/model/scenario.js';
import {startingPosition} from '../../source/ui/state/state.js';
import {mapLayout} from '../../source/ui/views/map-layout/layout.js';
import {keyOf, sides, stepsApart} from '../../source/ui/views/points.js';
import {shuttle} from './shuttle.js';

type Link = readonly [from: number, to: number, minutes?: number];

const range = (count: number): number[] => [...Array.from({length: count}).keys()];

const network = (count: number, links: readonly Link[], places: Record<number, object> = {}): Scenario => ({
	...shuttle,
	stations: range(count).map(k => ({name: `N${k}`, size: 'big', capacity: 1, ...places[k]})),
	segments: links.map(([from, to, minutes = 1]) => ({from: `N${from}`, to: `N${to}`, minutes})),
});

const line = (count: number): Link[] => range(count - 1).map(k => [k, k + 1]);

const room = {columns: 80, rows: 17};
const layoutOf = (scenario: Scenario, zoom = 0) => mapLayout(scenario, room, {...startingPosition.map, zoom});
const distinct = (values: readonly number[]): number => new Set(values).size;

test('a short line is one row, and a long one winds within the screen', () => {
	expect(layoutOf(network(6, line(6))).bounds.height).toBe(0);
	const {cells, bounds, paths} = layoutOf(network(50, line(50)));
	expect(distinct(cells.map(({y}) => y))).toBeGreaterThan(1);
	expect(bounds.width).toBeLessThan(room.columns);
	expect(bounds.height).toBeLessThan(room.rows);
	for (const path of paths) expect(path.length).toBeLessThan(9);
});

test('a branch leaves the row of the longest route', () => {
	const {cells} = layoutOf(network(7, [...line(6), [2, 6]]));
	expect(distinct(cells.slice(0, 6).map(({y}) => y))).toBe(1);
	expect(cells[6].y).not.toBe(cells[0].y);
});

test.each([
	[3, 3],
	[7, 4],
	[2, 9],
])('a grid of %i by %i is drawn as one, however its stations are numbered', (across, down) => {
	const count = across * down;
	const shuffled = (k: number): number => (k * 5 + 4) % count;
	const links = range(count).flatMap((k): Link[] => [
		...(k % across < across - 1 ? [[shuffled(k), shuffled(k + 1)] as const] : []),
		...(k + across < count ? [[shuffled(k), shuffled(k + across)] as const] : []),
	]);
	const {cells} = layoutOf(network(count, links));
	expect(distinct(cells.map(({x}) => x)) * distinct(cells.map(({y}) => y))).toBe(count);
	for (const [from, to] of links) expect(cells[from].x === cells[to].x || cells[from].y === cells[to].y).toBe(true);
});

test('a grid with diagonals is drawn with no track crossing another or running through a station', () => {
	const rows = range(11).flatMap((k): Link[] => (k % 4 < 3 ? [[k, k + 1]] : []));
	const links: Link[] = [...rows, ...range(8).map((k): Link => [k, k + 4]), [0, 5], [6, 11]];
	const {cells, rails} = layoutOf(network(12, links));
	const allFourSides = Object.values(sides).reduce((all, side) => all | side, 0);
	expect([...rails.values()].filter(cell => cell.sides === allFourSides)).toEqual([]);
	expect(cells.filter(({x, y}) => rails.has(keyOf(x, y)))).toEqual([]);
});

test('a square on the ground is twice as many columns as rows, at any latitude and across the date line', () => {
	const corners = {0: {lat: 60.05, lon: 179.9}, 1: {lat: 60.05, lon: -179.9}, 2: {lat: 59.95, lon: -179.9}};
	const {cells} = layoutOf(network(3, line(3), corners));
	expect(cells).toEqual([
		{x: 0, y: 0},
		{x: 32, y: 0},
		{x: 32, y: 16},
	]);
});

test('a station without coordinates lies between its neighbours by running time, or beyond the last', () => {
	const links: Link[] = [
		[0, 1, 1],
		[1, 2, 3],
		[2, 3],
	];
	const {cells} = layoutOf(network(4, links, {0: {lat: 0, lon: 0}, 2: {lat: 0, lon: 1}}));
	expect(cells[1].x / cells[2].x).toBeCloseTo(0.25, 1);
	expect(cells[3].x).toBeGreaterThan(cells[2].x);
});

const anyNetwork = fc.integer({min: 1, max: 30}).chain(count => {
	const station = fc.nat(count - 1);
	const pairs = fc.uniqueArray(fc.tuple(station, station), {
		selector: pair => pair.toSorted().join(),
		maxLength: 45,
		size: 'max',
	});
	const place = fc.record({lat: fc.integer({min: 40, max: 44}), lon: fc.integer({min: 0, max: 4})});
	const places = fc.option(fc.dictionary(station.map(String), place), {nil: {}, freq: 2});
	return fc.tuple(pairs, places).map(([links, at]) =>
		network(
			count,
			links.filter(([a, b]) => a !== b),
			at,
		),
	);
});

test('in any network, tracks run unbroken between their stations, and all of it fits when zoomed out', () => {
	fc.assert(
		fc.property(anyNetwork, scenario => {
			const {cells, paths, hidden, isGeographic} = layoutOf(scenario);
			if (!isGeographic) expect(hidden).toBe(0);
			for (const [track, {from, to}] of networkOf(scenario).tracks.entries()) {
				const path = paths[placeOfTrack(networkOf(scenario), track)];
				expect([path[0], path.at(-1)]).toEqual([cells[from], cells[to]]);
				expect(path.slice(1).every((cell, k) => stepsApart(cell, path[k]) === 1)).toBe(true);
			}
			const {bounds} = layoutOf(scenario, -100);
			expect(bounds.width < room.columns && bounds.height < room.rows).toBe(true);
		}),
		{numRuns: 80, seed: 1},
	);
});
