import type {Method, Objective} from '../../answers/outcome.js';
import {sum} from '../../common/arithmetic.js';
import {counted, listed, withCommas} from '../../common/words.js';
import {inMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import type {Scenario} from '../../model/scenario.js';
import {shareInWords} from '../../passengers/journey-time-words.js';
import {clip, fit, type Span, span, widthOf} from './spans.js';
import {accent, bad, good, warn} from './styles.js';

export const methodMeanings: Readonly<Record<Method, string>> = {
	bounds: 'arithmetic on journey times, platforms and the fleet',
	previous: 'trying the last timetable under the new rules',
	lines: 'searching for lines that repeat',
	repair: 'SAT, mending a timetable that nearly works',
	relaxation: 'SAT on a few far-apart stations, looking for a proof',
	exact: 'SAT on the whole model, in the exact encoding',
	literal: "SAT on the whole model, in the report's own encoding",
};

export const objectiveNames: Readonly<Record<Objective, string>> = {
	trains: 'Fewest trains',
	travelDuration: 'Shortest travelDuration',
	timeWindow: 'Shortest timeWindow',
	works: 'Fewest works',
	period: 'Shortest period',
	journeyTime: 'Least journey time',
};

export const meanings = {
	slow: 'Slow trains stop at every station.',
	fast: 'Fast trains may run through small stations.',
	timeSlots: 'The minutes that the timetable covers.',
	timeWait: 'The fewest minutes that a train stands when it stops.',
	timeWindow: 'Every pair of stations gets a journey in each window of this many minutes.',
	travelDuration: 'The most minutes that such a journey may take.',
	slidingWindows: 'A window starts in every minute, not only where the last one ended.',
	nbChange: 'How many times a passenger may change trains on one journey.',
	delayLimit: "A train may lose at most this share of a segment's minutes on it.",
	endMargin: 'Windows too near the end for a whole journey ask for nothing.',
	idleMargin: 'The end margin has no effect with a period: the timetable has no end.',
	period: 'The timetable repeats after this many minutes, all day.',
	detourLimit: 'A journey may take at most this many minutes more than a stopping train.',
} as const;

export function fleetText({trains}: Scenario): string {
	const kinds = (['slow', 'fast'] as const).filter(type => trains[type] > 0);
	if (kinds.length === 0) return 'no trains';
	return `${listed(kinds.map(type => `${trains[type]} ${type}`))} ${trains.slow + trains.fast === 1 ? 'train' : 'trains'}`;
}

/** "2 more promises", or "only 2 promises"; undefined where every pair has the same one and no other. */
export function listedText({promises = [], everyPair = true}: Scenario): string | undefined {
	if (promises.length === 0) return everyPair ? undefined : 'no promises';
	return everyPair ? counted(promises.length, 'more promise') : `only ${counted(promises.length, 'promise')}`;
}

export function summaryText(scenario: Scenario): string {
	const {clock, promises} = modelOf(scenario);
	const loops = scenario.stations.length - promises.stations.length;
	const places = `${counted(promises.stations.length, 'station')}${loops > 0 ? `, ${counted(loops, 'loop')}` : ''}`;
	const time = `${clock.repeats ? 'every ' : ''}${inMinutes(clock, clock.slots)}`;
	return [places, fleetText(scenario), time, listedText(scenario)].filter(Boolean).join(' · ');
}

/** A description's paragraphs, however the file broke its lines. */
export const paragraphsOf = (text = ''): string[] =>
	text
		.split(/\n\s*\n/)
		.map(paragraph => paragraph.replace(/\s+/g, ' ').trim())
		.filter(Boolean);

/** The sentence of the description that says which figures are assumed. */
export function caveatOf({description}: Scenario): string | undefined {
	const sentences = paragraphsOf(description).flatMap(paragraph => paragraph.split(/(?<=[.!?]) /));
	return sentences.find(sentence => /\bassum/i.test(sentence));
}

/** Between two frames of a spinner. Each is a frame for Ink to paint, on a core that the solver could use. */
export const tickMilliseconds = 200;

export function spinner(began: number, now: number, ascii: boolean): Span {
	const frames = ascii ? '|/-\\' : '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
	return span(frames[Math.floor(Math.max(0, now - began) / tickMilliseconds) % frames.length], accent);
}

export const verdictWords = {
	feasible: span('✓ feasible', good),
	infeasible: span('✗ infeasible', bad),
	unknown: span('? undecided', warn),
};

/** "30.4 min". */
export const minutesText = (minutes: number): string => `${minutes.toFixed(1)} min`;

/** A lower bound is rounded down, so that what is shown is still proved. */
export const boundText = (minutes: number): string => (Math.floor(minutes * 100 + 1e-9) / 100).toFixed(2);

/** Trips may be daily averages, so a small number keeps a decimal. */
export const tripsText = (trips: number): string => withCommas(Number(trips.toFixed(trips < 100 ? 1 : 0)));

/** "3% cannot arrive inside the horizon". */
export const strandedText = (scenario: Scenario, share: number): string =>
	`${shareInWords(share)} cannot arrive ${modelOf(scenario).clock.repeats ? 'at all' : 'inside the horizon'}`;

/** Whole percentages that add up to 100, by largest remainder. */
export function percentages(parts: readonly number[], whole = 100): number[] {
	const total = sum(parts);
	const exact = parts.map(part => (part * whole) / total);
	const rounded = exact.map(Math.floor);
	const short = whole - sum(rounded);
	for (const k of [...parts.keys()].sort((a, b) => (exact[b] % 1) - (exact[a] % 1)).slice(0, short)) rounded[k]++;
	return rounded;
}

export const firstOf = ([first, ...others]: readonly string[]): string =>
	others.length > 0 ? `${first} (and ${others.length} more)` : first;

/** "A → B" in exactly `width` columns, of which a long origin leaves the destination its half. */
export function pairCell(from: string, to: string, width: number, sign = '→'): string {
	const room = width - ' → '.length;
	return fit(`${clip(from, Math.max(Math.floor(room / 2), room - widthOf(to)))} ${sign} ${to}`, width);
}
