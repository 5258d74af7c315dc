import {modelOf} from '../../model/compile.js';
import type {Place} from '../../model/network.js';
import {isSkippedByFast} from '../../model/railway.js';
import type {Scenario} from '../../model/scenario.js';

export type StationKind = 'big' | 'small';

export const stationKind = (scenario: Scenario, station: number): StationKind =>
	isSkippedByFast(modelOf(scenario).railway, station) ? 'small' : 'big';

export const stationSigns: Readonly<Record<StationKind, string>> = {big: '■', small: '○'};

export const platformsAt = (scenario: Scenario, station: number): number => modelOf(scenario).railway.room[station];

/** The slots that a slow train needs for the track that a place stands for. */
export const runningTimeOf = (scenario: Scenario, place: Place): number =>
	modelOf(scenario).railway.leastStay.slow[place];
