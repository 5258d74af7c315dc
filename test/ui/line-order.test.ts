import fc from 'fast-check';
import {expect, test} from 'vitest';
import {neighboursOf} from '../../source/model/connections.js';
import {corridorName, corridorsOf, stepOf} from '../../source/model/corridors.js';
import {networkOf, placeName} from '../../source/model/network.js';
import type {Scenario} from '../../source/model/scenario.js';
import {placeOrder} from '../../source/model/station-order.js';
import {shuttle} from './shuttle.js';

/** "AB" is a segment both ways, "AB>" one way. */
const network = (names: string, segments: readonly string[]): Scenario => ({
	...shuttle,
	stations: [...names].map(name => ({name, size: 'big', capacity: 1})),
	segments: segments.map(([from, to, oneWay]) => ({from, to, minutes: 1, oneWay: Boolean(oneWay)})),
});

const rowsOf = (scenario: Scenario): string =>
	placeOrder(scenario)
		.map(place => placeName(networkOf(scenario), place).replace(' → ', ''))
		.join(' ');

test('rows follow the line, however the file orders it', () => {
	expect(rowsOf(network('BDAC', ['CD', 'AB', 'CB']))).toBe('D DC CD C CB BC B BA AB A');
});

test('a short branch comes before the rest of the line', () => {
	expect(rowsOf(network('ABCDX', ['AB>', 'BC>', 'CD>', 'BX>']))).toBe('A AB B BX X BC C CD D');
});

test('a ring closes after its last station, and is one route', () => {
	const ring = network('ABCD', ['AB>', 'BC>', 'CD>', 'DA>']);
	expect(rowsOf(ring)).toBe('A AB B BC C CD D DA');
	expect(corridorsOf(ring).map(route => corridorName(ring, route))).toEqual(['Ring from A by B']);
});

test('routes with the same ends are named by where they differ', () => {
	const bypassed = network('ABXYCD', ['AB', 'BX', 'XC', 'BY', 'YC', 'CD']);
	const names = [
		[0, 1, 2, 4, 5],
		[0, 1, 3, 4, 5],
	].map(route => corridorName(bypassed, route));
	expect(names).toEqual(['A – D', 'A – D by Y']);
});

test('on any network every place has one row, and every track is on a route', () => {
	const names = 'ABCDEFG';
	const pairs = [...names].flatMap((from, k) => [...names.slice(k + 1)].map(to => from + to));
	const property = fc.property(fc.subarray(pairs), segments => {
		const scenario = network(names, segments);
		const {placeCount, tracks} = networkOf(scenario);
		const routes = corridorsOf(scenario);
		expect(placeOrder(scenario).toSorted((a, b) => a - b)).toEqual([...new Array(placeCount).keys()]);
		expect(new Set(routes.flat()).size).toBe(names.length);
		for (const {from, to} of tracks) expect(routes.some(route => stepOf(route, from, to) >= 0)).toBe(true);
		for (const route of routes)
			for (const [k, next] of route.slice(1).entries()) expect(neighboursOf(scenario)[route[k]]).toContain(next);
	});
	fc.assert(property, {seed: 1});
});
