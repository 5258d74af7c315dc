import {InputError, quoted} from '../formats/text/input-error.js';
import {readClock} from '../formats/text/values.js';
import {type Rename, renamedBy, withStationNames} from '../model/renaming.js';
import type {Scenario} from '../model/scenario.js';
import {finished, indexOfStation, type NetworkEdit, namesIn, requireFreeName} from './network-edit.js';
import {nameProblem} from './typed-values.js';

// Edits that change what things are called, and so rule no timetable out.

export function renameStation(scenario: Scenario, rename: Rename): NetworkEdit {
	const [old, fresh] = rename;
	requireFreeName(fresh, namesIn(scenario).toSpliced(indexOfStation(scenario, old), 1));
	return finished(withStationNames(scenario, renamedBy([rename])), `renamed ${old} to ${fresh}`);
}

export function nameScenario(scenario: Scenario, name: string): NetworkEdit {
	const problem = nameProblem(name);
	if (problem) throw new InputError(problem);
	return finished({...scenario, name}, `named the scenario ${name}`);
}

export function setStartTime(scenario: Scenario, typed: string): NetworkEdit {
	const startTime = readClock(/^\d\d?$/.test(typed) ? `${typed}:00` : typed);
	if (!startTime || !/^([01]\d|2[0-3]):[0-5]\d$/.test(startTime))
		throw new InputError(`${quoted(typed)} is no time of day. Type one from 00:00 to 23:59.`);
	return finished({...scenario, startTime}, `set the start time to ${startTime}`);
}

export const unsetStartTime = ({startTime: _, ...scenario}: Scenario): NetworkEdit =>
	finished(scenario, 'unset the start time');
