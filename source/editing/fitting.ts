import {counted} from '../common/words.js';
import {type Layout, withGenerousService} from '../feeds/sketch/service.js';
import {InputError, quoted} from '../formats/text/input-error.js';
import {reachFrom} from '../model/connections.js';
import {networkOf} from '../model/network.js';
import type {Scenario} from '../model/scenario.js';
import {finished, type NetworkEdit} from './network-edit.js';

/** The stations and segments alone, in the whole minutes that the importer's guess works in. */
const plainLayout = ({stations, segments, timeWait}: Scenario): Layout => ({
	stations: stations.map(({name, capacity, passengers}) => ({name, size: 'big', capacity, passengers})),
	segments: segments.map(({from, to, minutes, usualMinutes = minutes, oneWay, singleTrack}) => ({
		from,
		to,
		minutes: Math.ceil(usualMinutes),
		oneWay,
		singleTrack,
	})),
	timeWait: Math.ceil(timeWait),
});

function requireConnected(scenario: Scenario): void {
	const {stations, tracks, leaving} = networkOf(scenario);
	const onward = leaving.map(own => own.map(track => tracks[track].to));
	for (const [from, {name}] of stations.entries()) {
		const {steps} = reachFrom(onward, from);
		const beyond = stations.find((_, to) => steps[to] < 0);
		if (beyond)
			throw new InputError(`No track leads from ${quoted(name)} to ${quoted(beyond.name)}. Add a segment first.`);
	}
}

/**
 * Trains and targets with room to spare, as an import would get. A branch often needs more trains, more time and a change
 * all at once, and the search for repairs is slow to find that.
 */
export function fitService(scenario: Scenario): NetworkEdit {
	requireConnected(scenario);
	const guess = withGenerousService(plainLayout(scenario));
	const {timeSlots, timeWindow, travelDuration} = guess;
	const {nbChange} = guess.extensions;
	const repeats = scenario.extensions.period !== undefined;
	const fitted = {
		...scenario,
		stations: scenario.stations.map((station, k) => ({...station, capacity: guess.stations[k].capacity})),
		trains: {...scenario.trains, slow: guess.trains.slow},
		timeSlots,
		timeWindow,
		travelDuration,
		extensions: {...scenario.extensions, nbChange, endMargin: true, ...(repeats && {period: timeWindow})},
	};
	const journey = `a journey of at most ${travelDuration} min every ${timeWindow} min`;
	const changes = nbChange === 0 ? 'without changing' : `with up to ${counted(nbChange, 'change')}`;
	const service = `${counted(guess.trains.slow, 'slow train')} and ${journey}, ${changes}`;
	const enlarged = fitted.stations.filter(({capacity}, k) => capacity > scenario.stations[k].capacity).length;
	const platforms = enlarged > 0 ? [`${counted(enlarged, 'station')} got more platforms to hold them.`] : [];
	return finished(fitted, 'fitted the trains and targets', [`It now has ${service}.`, ...platforms]);
}
