import {expect, test} from 'vitest';
import {fitService} from '../../source/editing/fitting.js';
import {
	addSegment,
	addStation,
	deleteSegment,
	deleteStation,
	insertStation,
	renameStation,
	setStartTime,
} from '../../source/editing/network-edit.js';
import {railway} from '../support/railways.js';

const line = railway('A B C', 'A-B:4 B-C:6');
const plainFork = railway('A B C D', 'A-B:4 B-C:6 B-D:2');
const through = [
	['A', 'C'],
	['A', 'D'],
];
const fork = {
	...plainFork,
	stations: plainFork.stations.map((station, k) => ({...station, lat: 50 + k, lon: 4, ...(k === 1 && {through})})),
	promises: [{from: 'A', to: 'D'}],
	ridership: [
		{from: 'D', to: 'C', trips: 5},
		{from: 'A', to: 'C', trips: 9},
	],
};

const layout = ({scenario}) =>
	scenario.segments
		.map(
			({from, to, minutes, oneWay, singleTrack}) => `${from}${oneWay ? '>' : singleTrack ? '=' : '-'}${to}:${minutes}`,
		)
		.join(' ');

test('a station goes beyond either end or on a branch, on the kind of track that it joins', () => {
	const single = {...line, segments: line.segments.map(segment => ({...segment, singleTrack: true}))};
	expect(layout(addStation(single, 'C', 'X', 3))).toBe('A=B:4 B=C:6 C=X:3');
	expect(layout(addStation(line, 'A', 'X', 3))).toBe('X-A:3 A-B:4 B-C:6');
	expect(addStation(line, 'A', 'X', 3).scenario.stations[0].name).toBe('X');
	expect(addStation(fork, 'B', 'X', 3).scenario.stations[1].through).toEqual([
		...through,
		...['A', 'C', 'D'].map(other => [other, 'X']),
	]);
});

test('an inserted station splits the minutes of each direction, and lies on the way', () => {
	const loop = {name: 'X', minutes: 1, isLoop: true};
	expect(layout(insertStation(railway('A B', 'A>B:4 B>A:8'), ['A', 'B'], loop))).toBe('A>X:1 X>B:3 B>X:6 X>A:2');
	const {stations} = insertStation(fork, ['A', 'B'], loop).scenario;
	expect(stations[1]).toMatchObject({name: 'X', passengers: false, capacity: 2, lat: 50.25, lon: 4});
	expect(stations[2].through.flat().join('')).toBe('XCXD');
	const shortest = insertStation(railway('A B', 'A-B:1'), ['A', 'B'], loop);
	expect([layout(shortest), ...shortest.notes]).toEqual(['A-X:1 X-B:1', expect.stringContaining('now takes 2 min')]);
});

test('deleting a station joins its two neighbours, in each direction that trains could go', () => {
	expect(layout(deleteStation(line, 'B'))).toBe('A-C:10');
	expect(layout(deleteStation(railway('A B C', 'A>B:1 B>A:2 B-C:5'), 'B'))).toBe('A>C:6 C>A:7');
	expect(layout(deleteStation(railway('A B C D', 'A>B:1 B>C:2 C>D:3 D>A:4'), 'B'))).toBe('A>C:3 C>D:3 D>A:4');
	expect(layout(deleteStation(addSegment(line, ['C', 'A'], 2).scenario, 'B'))).toBe('C-A:2');
	const segments = [{...line.segments[0], singleTrack: true, fastMinutes: 3}, line.segments[1]];
	expect(deleteStation({...line, segments}, 'B').scenario.segments).toEqual([
		{from: 'A', to: 'C', minutes: 10, fastMinutes: 9, singleTrack: true},
	]);
});

test('a deletion says what went with it', () => {
	expect(deleteStation(fork, 'D').notes).toEqual([
		'With it went 1 segment, 1 promise, 1 ridership entry and 1 way through a station.',
	]);
	expect(deleteStation(fork, 'B').notes.at(-1)).toBe('The network is now in 3 unconnected parts.');
	expect(deleteSegment(line, ['C', 'B']).notes).toEqual(['The network is now in 2 unconnected parts.']);
});

test('a new name goes wherever the old one was', () => {
	const {scenario} = renameStation(fork, ['D', 'Dale']);
	expect(JSON.stringify(scenario)).toBe(JSON.stringify(fork).replaceAll('"D"', '"Dale"'));
	expect(renameStation(fork, ['D', 'd']).summary).toBe('renamed D to d');
});

test.each([
	[() => addStation(line, 'A', 'b', 3), 'There is a station "B" already.'],
	[() => addStation(line, 'Z', 'X', 3), 'There is no station "Z".'],
	[() => renameStation(line, ['A', '']), 'The name is empty.'],
	[() => renameStation(line, ['A', 'x'.repeat(201)]), 'The name has 201 characters, and the limit is 200.'],
	[() => insertStation(line, ['A', 'B'], {name: 'X', minutes: 4, isLoop: false}), 'minutes from 1 to 3.'],
	[() => addSegment(line, ['B', 'A'], 3), 'There is a segment between "B" and "A" already.'],
	[() => deleteSegment(line, ['A', 'C']), 'There is no segment between "A" and "C".'],
	[() => deleteStation(railway('A', ''), 'A'), '"A" is the only station.'],
	[() => fitService(railway('A B', 'A>B:1')), 'No track leads from "B" to "A".'],
	[() => setStartTime(line, '24:00'), '"24:00" is no time of day.'],
])('refusal %# names its cause', (edit, cause) => {
	expect(edit).toThrow(cause);
});
