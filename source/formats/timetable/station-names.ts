import type {Scenario} from '../../model/scenario.js';
import type {Findings} from '../text/findings.js';
import {InputError, quoted} from '../text/input-error.js';
import {didYouMean, nameKey} from '../text/spelling.js';
import {readNumber} from '../text/values.js';

/** What a name keeps when a spreadsheet makes 7 of 007, or TRUE of true, or someone types it again. */
const looseKey = (name: string): string => String(readNumber(name) ?? nameKey(name).replaceAll('\u2019', "'"));

/** Finds the station of a cell, also in another spelling where only one can be meant. */
export function stationMatcher(stations: Scenario['stations']): (name: string) => number | undefined {
	const byName = new Map(stations.map(({name}, station) => [name, station]));
	const byLooseKey = new Map<string, number | undefined>();
	for (const [name, station] of byName) {
		byLooseKey.set(looseKey(name), byLooseKey.has(looseKey(name)) ? undefined : station);
	}
	// Version 0.1 put no second apostrophe before a name that has one.
	return name => byName.get(name) ?? byName.get(`'${name}`) ?? byLooseKey.get(looseKey(name));
}

/** The same for a cell that must name a station. It throws the cause alone. */
export function stationFinder({stations}: Scenario, findings: Findings): (name: string) => number {
	const match = stationMatcher(stations);
	const names = stations.map(({name}) => name);
	return name => {
		const meant = match(name);
		if (meant === undefined) throw new InputError(`unknown station ${quoted(name)}${didYouMean(name, names)}`);
		if (names[meant] !== name) findings.note(`The station ${quoted(names[meant])} is also read in another spelling.`);
		return meant;
	};
}
