import {bypassOf, deleteStation} from '../../../editing/deleting-stations.js';
import {fitService} from '../../../editing/fitting.js';
import {unsetStartTime} from '../../../editing/labels.js';
import {neighbourNames} from '../../../editing/network-edit.js';
import {setEveryTrack} from '../../../editing/segment-edits.js';
import {moveTo} from '../../state/cursor.js';
import {type Action, type MenuItem, menu} from '../../state/dialog.js';
import type {Session} from '../../state/session.js';
import {clip} from '../../text/line.js';
import {stationOf} from '../../timetable/line-order.js';
import {askForStation} from '../moving.js';
import {changeLabel, changeLayout, changeRules} from './applying.js';
import {askForScenarioName, askForStartTime, askToRename} from './labelling.js';
import {askToAddSegment, askToAddStation, askToDeleteSegment, askToInsert, unjoinedTo} from './laying.js';

/** Leaves room for the notes at 80 columns. */
const shortName = 18;

const item = (label: string, note: string, run: Action): MenuItem => ({label, note, run});

const stationAtCursor = ({scenario, state}: Session): string =>
	scenario.stations[stationOf(scenario, state.cursor.place)].name;

function layoutItems(session: Session): (MenuItem | false)[] {
	const {scenario} = session;
	const station = stationAtCursor(session);
	const name = clip(station, shortName);
	const hasSegments = scenario.segments.length > 0;
	const add = (): void => askToAddStation(session, station);
	const deleting = bypassOf(scenario, station).length > 0 ? 'Joins its two neighbours' : 'Its segments go with it';
	return [
		neighbourNames(scenario, station).length < 2
			? item(`Add a station beyond ${name}…`, 'Makes the line longer', add)
			: item(`Add a branch at ${name}…`, 'A new station off the line', add),
		hasSegments && item('Insert a station…', 'Splits a segment in two', () => askToInsert(session, 'station')),
		hasSegments &&
			item('Insert a passing loop…', 'Trains pass there; nobody boards', () => askToInsert(session, 'passing loop')),
		item(`Rename ${name}…`, 'Wherever the scenario names it', () => askToRename(session, station)),
		scenario.stations.length > 1 &&
			item(`Delete station ${name}`, deleting, () => changeLayout(session, now => deleteStation(now, station))),
		unjoinedTo(scenario, station).length > 0 &&
			item(`Add a segment from ${name}…`, 'Makes a ring, or joins two parts', () => askToAddSegment(session, station)),
		hasSegments && item('Delete a segment…', 'Its stations stay', () => askToDeleteSegment(session)),
	];
}

function wholeItems(session: Session): (MenuItem | false)[] {
	const {segments, startTime, name} = session.scenario;
	const track = (kind: 'single' | 'double', note: string): MenuItem | false =>
		segments.some(({singleTrack = false}) => singleTrack !== (kind === 'single')) &&
		item(`Make all ${kind} track`, note, () => changeRules(session, now => setEveryTrack(now, kind)));
	return [
		track('single', 'Trains pass only in stations'),
		track('double', 'A track for each direction'),
		segments.length > 0 &&
			item('Fit trains and targets', 'A generous guess for this network', () => changeLayout(session, fitService)),
		item('Set the start time…', startTime ? `Now ${startTime}` : 'Gives clock times', () => askForStartTime(session)),
		startTime !== undefined &&
			item('Unset the start time', 'Times are then counted from 0', () => changeLabel(session, unsetStartTime)),
		item('Name the scenario…', name ? `Now ${clip(name, 28)}` : 'It has no name yet', () =>
			askForScenarioName(session),
		),
	];
}

/** The edits that can be made at the cursor's station, and to the whole network. None while no scenario is on screen. */
export function networkItems(session: Session): MenuItem[] {
	if (session.state.screen === 'picker') return [];
	return [...layoutItems(session), ...wholeItems(session)].filter(one => one !== false);
}

/** It can move the cursor too, since a screen without a timetable has no other way to. */
export function openNetworkMenu(session: Session): void {
	const elsewhere = item('Go to another station…', 'And open this menu there', () =>
		askForStation(session, 'Change the network at which station?', place => {
			moveTo(session, {place});
			openNetworkMenu(session);
		}),
	);
	session.set({dialog: menu(`Network, at ${stationAtCursor(session)}`, [...networkItems(session), elsewhere])});
}
