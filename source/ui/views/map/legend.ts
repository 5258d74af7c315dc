import {stationSigns, trackSigns} from '../places.js';
import {sides} from './layout/track-layer.js';

export const mapSigns = {standing: '◆', selected: '●', several: 'X', blamed: '✗'} as const;

type BySide = Readonly<Record<number, string>>;

export const trainArrows: BySide = {[sides.up]: '▴', [sides.right]: '▸', [sides.down]: '▾', [sides.left]: '◂'};

export const oneWayArrows: BySide = {[sides.up]: '↑', [sides.right]: '→', [sides.down]: '↓', [sides.left]: '←'};

export const mapLegend: readonly (readonly [sign: string, meaning: string])[] = [
	[stationSigns.big, 'A big station, where every train stops'],
	[stationSigns.small, 'A small station, which fast trains may run through'],
	[stationSigns.loop, 'A loop or a junction, without passengers'],
	[`${stationSigns.big}2`, 'Beside single track: its platforms, so trains can pass there'],
	[`─ ${trackSigns.single}`, 'Single track'],
	[`═ ${trackSigns.double}`, 'Double track'],
	[Object.values(oneWayArrows).join(''), 'A track that is used in one direction only'],
	[Object.values(trainArrows).join(''), 'A train on its way'],
	[mapSigns.standing, 'A train standing in a station'],
	[mapSigns.selected, 'The selected train, with its name beside it'],
	[mapSigns.several, 'Several trains in one spot'],
	[mapSigns.blamed, 'A place that is to blame when no timetable exists'],
];
