import {type Objective, trustInWords} from '../../answers/outcome.js';
import {capitalised} from '../../common/words.js';
import {horizonInWords, type Scenario, usualTimesInWords, windowInWords} from '../../model/scenario.js';
import type {Optimization} from '../state/optimization.js';
import {boundText} from '../text/figures.js';
import {bad, bold, divider, faint, fit, gap, good, type Line, span, wrap} from '../text/line.js';
import {secondsText} from '../text/time.js';
import {fleetText, objectiveNames} from '../text/words.js';
import {gainInWords} from '../timetable/gains.js';
import {proseWidth, type Setting} from '../views/setting.js';
import {periodTaken, progressLines} from './progress.js';

const isTime = ({objective}: Optimization): boolean => objective === 'journeyTime';

function valueText(search: Optimization, value: number | undefined): string {
	if (value === undefined) return '–';
	return isTime(search) ? value.toFixed(2) : String(value);
}

/** Rounded down, unless it has met the best. */
const lowerBoundText = (search: Optimization, bound: number | undefined): string =>
	bound !== undefined && isTime(search) && !(search.isOptimal && bound === search.lowerBound)
		? boundText(bound)
		: valueText(search, bound);

function verdict(setting: Setting, search: Optimization): Line[] {
	const {best, impossible, seconds} = search;
	if (search.isOptimal)
		return [[span(` ✓ Optimal: ${valueText(search, best?.value)}`, good), span(`  ${secondsText(seconds)}`, faint)]];
	if (impossible) return [[span(' ✗ No value works.', bad)], ...wrap(impossible, proseWidth(setting.size))];
	const kept = best ? 'The best so far is kept; a smaller value may exist.' : 'No timetable was found; one may exist.';
	return progressLines(setting, search, 'Closing in', kept);
}

/** Values from 0 up: refuted, still open, and from the best on. */
function gauge(lowerBound: number, best: number | undefined, current: number, width: number): Line[] {
	const end = Math.max(best ?? 0, current, lowerBound) + 1;
	const column = (value: number): number => Math.round((value / end) * width);
	const open = best === undefined ? width : column(best);
	return [
		[
			gap(1),
			span('✗'.repeat(column(lowerBound)), {colour: 'bad'}),
			span('░'.repeat(Math.max(0, open - column(lowerBound))), faint),
			span('█'.repeat(width - open), good),
		],
		[
			span(' ✗', {colour: 'bad'}),
			span(' proved too small   ░ open   ', faint),
			span('█', good),
			span(' from the best found', faint),
		],
	];
}

function unitOf(objective: Objective, best: Scenario): string {
	if (objective === 'trains') return fleetText(best);
	if (objective === 'journeyTime') return `minutes, with ${fleetText(best)}`;
	return objective === 'works' ? 'second tracks and platforms to build' : 'minutes';
}

/** What else differs in the best scenario. */
function carriedAlong({scenario, objective, best}: Optimization): string[] {
	if (objective === 'journeyTime') return periodTaken(scenario);
	if (!best) return [];
	const window = objective === 'period' ? windowInWords(scenario, best.scenario) : [];
	return [...window, ...horizonInWords(scenario, best.scenario)];
}

export function optimumLines(setting: Setting, search: Optimization): Line[] {
	const {objective, best, lowerBound, initial, impossible, steps} = search;
	const figure = (label: string, text: string, note = ''): Line => [
		span(` ${fit(label, 20)}`),
		span(fit(text, isTime(search) ? 7 : 5, 'right'), bold),
		span(`   ${note}`, faint),
	];
	const notes = [...carriedAlong(search), ...trustInWords(search), ...usualTimesInWords(search.scenario)];
	const head: Line[] = [
		divider(objectiveNames[objective], setting.size.columns),
		...verdict(setting, search),
		[],
		figure('Best found', valueText(search, best?.value), best && unitOf(objective, best.scenario)),
		...search.works.flatMap(work => wrap(`• ${capitalised(work)}`, proseWidth(setting.size))),
		figure('Proved lower bound', lowerBoundText(search, impossible ? undefined : lowerBound)),
		figure(isTime(search) ? 'Timetable on screen' : 'In the scenario', valueText(search, initial)),
		...gainInWords(search.start, isTime(search) ? best : undefined).flatMap(text =>
			wrap(text, proseWidth(setting.size)),
		),
		...notes.flatMap(note => wrap(note, proseWidth(setting.size), faint)),
		[],
		...(impossible ? [] : gauge(lowerBound ?? 0, best?.value, initial ?? 0, Math.min(72, setting.size.columns - 2))),
		[],
	];
	const row = (...cells: string[]): string => cells.map(cell => fit(cell, 13, 'right')).join('');
	const recent = steps.slice(Math.max(0, steps.length - (setting.size.rows - head.length - 1)));
	const history = recent.map(step => [
		span(row(secondsText(step.seconds), lowerBoundText(search, step.lowerBound), valueText(search, step.best)), faint),
	]);
	return [...head, ...(history.length > 0 ? [[span(row('After', 'Lower bound', 'Best'), bold)], ...history] : [])];
}
