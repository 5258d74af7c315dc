import {networkOf, placeBetween, trackAt} from '../../model/network.js';
import type {Scenario} from '../../model/scenario.js';
import {InputError, quoted} from '../text/input-error.js';
import type {Run} from './gap.js';

/** "A [3] B [4] C": the stations on the way, with the slots from each to the next. A name with a bracket is quoted. */
export function runText(scenario: Scenario, run: Run): string {
	const network = networkOf(scenario);
	const nameOf = (station = 0): string => {
		const {name} = network.stations[station];
		return /["[]/.test(name) ? JSON.stringify(name) : name;
	};
	const onward = run.map(({place, slots}) => ` [${slots}] ${nameOf(trackAt(network, place)?.to)}`);
	return nameOf(trackAt(network, run[0].place)?.from) + onward.join('');
}

/** A name, then either its slots or the end. */
const nextStation = /("(?:[^"\\]|\\["\\])*"|[^"[]+)(?: *\[(\d{1,5})\] *(?!$)|$)/gy;

/** Throws the cause alone, for the caller to say where. */
export function parseRun(scenario: Scenario, text: string, stationCalled: (name: string) => number): Run {
	const parts = [...text.matchAll(nextStation)].map(([, name, slots]) => ({name, slots: Number(slots)}));
	const onTheWay = parts.slice(0, -1);
	const isWhole = onTheWay.length > 0 && Number.isNaN(parts[parts.length - 1].slots);
	if (!isWhole || onTheWay.some(({slots}) => slots < 1))
		throw new InputError(`a run is stations with the slots between them, such as "A [3] B [4] C", not ${quoted(text)}`);
	const names = parts.map(({name}) => (name[0] === '"' ? name.slice(1, -1).replace(/\\(.)/g, '$1') : name.trim()));
	const stations = names.map(stationCalled);
	return onTheWay.map(({slots}, k) => {
		const place = placeBetween(networkOf(scenario), stations[k], stations[k + 1]);
		if (place === undefined)
			throw new InputError(`there is no segment from ${quoted(names[k])} to ${quoted(names[k + 1])}`);
		return {place, slots};
	});
}
