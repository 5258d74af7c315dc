import type {Livery} from '../../timetable/liveries.js';

export type Tone = 'faint' | 'accent' | 'good' | 'bad' | 'warn';

export type Style = {
	readonly colour?: Tone | Livery;
	readonly bold?: boolean;
	readonly inverse?: boolean;
	readonly underline?: boolean;
};

export const plain: Style = {};
export const bold: Style = {bold: true};
export const faint: Style = {colour: 'faint'};
export const accent: Style = {colour: 'accent', bold: true};
export const good: Style = {colour: 'good', bold: true};
export const bad: Style = {colour: 'bad', bold: true};

/** For more than a few words, which would shout in bold. */
export const warning: Style = {colour: 'warn'};
export const warn: Style = {colour: 'warn', bold: true};
