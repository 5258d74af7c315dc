import {readdirSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {branching, grid, line, ring, star} from './networks.js';

const sliding = {slidingWindows: true, delayLimit: 100, endMargin: true};

/** [network, slow trains, timeSlots, timeWindow, travelDuration, extensions] */
const generated = {
	'line8-enough': [line(8), 3, 120, 25, 36, {endMargin: true}],
	'line8-short': [line(8), 2, 120, 15, 36, sliding],
	'line24-day': [line(24), 11, 1080, 20, 110, sliding],
	ring12: [ring(12), 4, 180, 30, 34, sliding],
	'star13-direct': [star(4, 3), 14, 180, 30, 34, sliding],
	'star13-direct-short': [star(4, 3), 5, 180, 30, 34, sliding],
	'star13-change': [star(4, 3), 6, 180, 30, 42, {endMargin: true, nbChange: 1}],
	'grid16-change2': [grid(4), 8, 180, 30, 50, {...sliding, nbChange: 2}],
	'branching54-change': [branching(24, 6), 30, 360, 30, 160, {...sliding, nbChange: 1}],
	'branching54-short': [branching(24, 6), 5, 360, 20, 135, {...sliding, nbChange: 2}],
	'star151-change': [star(6, 25), 54, 600, 30, 265, {...sliding, nbChange: 1}],
};

/** The scenario files of a folder, by name. */
export const casesIn = folder =>
	readdirSync(folder)
		.filter(file => /\.(json|ya?ml)$/.test(file))
		.sort()
		.map(file => ({name: path.parse(file).name, file: path.join(folder, file)}));

/** The bundled scenarios, and the generated ones written into `scratch`. */
export function ownCases(scratch) {
	for (const [name, [network, slow, timeSlots, timeWindow, travelDuration, extensions]] of Object.entries(generated)) {
		const scenario = {...network, trains: {slow}, timeSlots, timeWait: 1, timeWindow, travelDuration, extensions};
		writeFileSync(path.join(scratch, `${name}.json`), JSON.stringify(scenario));
	}
	return [...casesIn(path.join(import.meta.dirname, '../scenarios')), ...casesIn(scratch)];
}
