import {existsSync, readdirSync} from 'node:fs';
import path from 'node:path';

/**
 * The scenario files of a folder, by name. An operator's timetable is no scenario. Where a case has a file with the usual
 * running times, that is the one to search, and `quickest` is the one that the operator's timetable keeps.
 */
export const casesIn = folder =>
	readdirSync(folder)
		.filter(file => /\.(json|ya?ml)$/.test(file) && !/\.(operator|usual)\.json$/.test(file))
		.sort()
		.map(file => {
			const {name} = path.parse(file);
			const [quickest, usual] = [file, `${name}.usual.json`].map(own => path.join(folder, own));
			return {name, file: existsSync(usual) ? usual : quickest, quickest};
		});

const own = folder => casesIn(path.join(import.meta.dirname, 'cases', folder));

/** The fleets worth closing in on: those that the bounds do not settle at once. */
const openFleets = /^(bart-26-change2|caltrain-6|grid25-14-change2|path-5-change)$/;

/** The benchmark's own cases for a suite. */
export function ownCases(suite) {
	if (suite === 'contest') return own('operators');
	if (suite === 'optimize') return [...own('networks').filter(({name}) => openFleets.test(name)), ...own('operators')];
	return [...own('networks'), ...own('railways')];
}
