import {modelOf} from '../../model/compile.js';
import type {Place} from '../../model/network.js';
import {isSkippedByFast} from '../../model/railway.js';
import type {Scenario} from '../../model/scenario.js';
import {isDoubleTrack} from '../timetable/tracks.js';

export type StationKind = 'big' | 'small' | 'loop';

export function stationKind(scenario: Scenario, station: number): StationKind {
	const {railway} = modelOf(scenario);
	if (!railway.passengers[station]) return 'loop';
	return isSkippedByFast(railway, station) ? 'small' : 'big';
}

export const stationSigns: Readonly<Record<StationKind, string>> = {big: '■', small: '○', loop: '◇'};

/** For a line that runs down the screen. */
export const trackSigns = {single: '│', double: '║'} as const;

export const trackSign = (scenario: Scenario, place: Place): string =>
	isDoubleTrack(scenario, place) ? trackSigns.double : trackSigns.single;

export const passingSign = 'X';

export const builtSign = '+';

export const platformsAt = (scenario: Scenario, station: number): number => modelOf(scenario).railway.room[station];

/** The slots that a slow train needs for the track that a place stands for. */
export const runningTimeOf = (scenario: Scenario, place: Place): number =>
	modelOf(scenario).railway.leastStay.slow[place];
