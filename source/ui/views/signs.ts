import type {Place} from '../../model/network.js';
import {isDoubleTrack, type StationKind} from '../../model/places.js';
import type {Scenario} from '../../model/scenario.js';
import {sides} from './points.js';

export const stationSigns: Readonly<Record<StationKind, string>> = {big: '■', small: '○', loop: '◇'};

/** For a line that runs down the screen. */
export const trackSigns = {single: '│', double: '║'} as const;

export const trackSign = (scenario: Scenario, place: Place): string =>
	isDoubleTrack(scenario, place) ? trackSigns.double : trackSigns.single;

export const passingSign = 'X';

export const builtSign = '+';

export const mapSigns = {standing: '◆', selected: '●', several: 'X', blamed: '✗'} as const;

type BySide = Readonly<Record<number, string>>;

export const trainArrows: BySide = {[sides.up]: '▴', [sides.right]: '▸', [sides.down]: '▾', [sides.left]: '◂'};

export const oneWayArrows: BySide = {[sides.up]: '↑', [sides.right]: '→', [sides.down]: '↓', [sides.left]: '←'};
