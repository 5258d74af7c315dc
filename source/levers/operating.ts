import {fleetSize} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import {type Scenario, withExtensions, withStation} from '../model/scenario.js';
import {counted} from '../model/words.js';
import {type Lever, toggle} from './lever.js';
import {always} from './ranges.js';

export function dwellLevers(scenario: Scenario): Lever[] {
	const {timeWait} = scenario;
	return [
		{
			kind: 'timeWait',
			eases: {rule: 'dwell'},
			first: 1,
			last: timeWait - 1,
			covers: always,
			at: less => ({...scenario, timeWait: timeWait - less}),
			describe: less =>
				`shorten stops to ${counted(timeWait - less, 'minute')} (timeWait ${timeWait} → ${timeWait - less})`,
		},
	];
}

export function delayLevers(scenario: Scenario): Lever[] {
	const unlimited = withExtensions(scenario, {delayLimit: null});
	const lever = toggle('delayLimit', scenario.extensions.delayLimit !== null, unlimited, 'switch the delay limit off');
	return [{...lever, eases: {rule: 'delay'}}];
}

export function platformLevers(scenario: Scenario): Lever[] {
	return scenario.stations.map(({name, capacity}, station) => ({
		kind: 'capacity',
		place: name,
		eases: {rule: 'capacity', station},
		first: 1,
		last: Math.min(fleetSize(scenario.trains), limits.capacity) - capacity,
		covers: always,
		at: added => withStation(scenario, station, {capacity: capacity + added}),
		describe: added => `add ${counted(added, 'platform')} at ${name} (${capacity} → ${capacity + added})`,
	}));
}
