import {networkOf} from '../../model/network.js';
import type {Scenario} from '../../model/scenario.js';
import type {Findings} from '../findings.js';
import {InputError, quoted} from '../input-error.js';
import {didYouMean, nameKey} from '../text/spelling.js';
import {readNumber} from '../text/values.js';

/** What a name keeps when a spreadsheet makes 7 of 007, or TRUE of true, or someone types it again. */
const looseKey = (name: string): string => String(readNumber(name) ?? nameKey(name).replaceAll('\u2019', "'"));

/** Finds the station of a cell, also in another spelling where only one can be meant. It throws the cause alone. */
export function stationFinder(scenario: Scenario, findings: Findings): (name: string) => number {
	const {stationIndex} = networkOf(scenario);
	const byLooseKey = new Map<string, number | undefined>();
	for (const [name, station] of stationIndex) {
		byLooseKey.set(looseKey(name), byLooseKey.has(looseKey(name)) ? undefined : station);
	}
	return name => {
		const exact = stationIndex.get(name);
		if (exact !== undefined) return exact;
		// Version 0.1 put no second apostrophe before a name that has one.
		const meant = stationIndex.get(`'${name}`) ?? byLooseKey.get(looseKey(name));
		if (meant === undefined)
			throw new InputError(`unknown station ${quoted(name)}${didYouMean(name, stationIndex.keys())}`);
		findings.note(`The station ${quoted(scenario.stations[meant].name)} is also read in another spelling.`);
		return meant;
	};
}
