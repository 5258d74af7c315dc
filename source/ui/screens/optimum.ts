import {type Objective, objectiveValue, trustInWords} from '../../model/outcome.js';
import {horizonInWords, type Scenario, windowInWords} from '../../model/scenario.js';
import {capitalised} from '../../model/words.js';
import type {Optimization} from '../state/optimization.js';
import {bad, bold, divider, faint, fit, gap, good, type Line, span, warn, wrap} from '../text/line.js';
import {secondsText} from '../text/time.js';
import {fleetText, objectiveNames} from '../text/words.js';
import {periodOf} from '../timetable/horizon.js';
import {busyLine, proseWidth, type Setting} from '../views/setting.js';

function verdict(setting: Setting, search: Optimization): Line[] {
	const {best, impossible, ended, failure, seconds} = search;
	const {columns} = setting.size;
	if (search.isOptimal) return [[span(` ✓ Optimal: ${best?.value}`, good), span(`  ${secondsText(seconds)}`, faint)]];
	if (impossible) return [[span(' ✗ No value works.', bad)], ...wrap(impossible, proseWidth(setting.size))];
	if (!ended) return [busyLine(setting, setting.now - 1000 * seconds, span('Closing in', bold))];
	const how = {done: 'Time ran out', cancelled: 'Stopped', failed: 'The solver failed'}[ended];
	const kept = best ? 'The best so far is kept; a smaller value may exist.' : 'No timetable was found; one may exist.';
	return [
		...wrap(`${how} after ${secondsText(seconds)}. ${kept}`, columns, warn),
		...(failure ? wrap(failure, columns) : []),
	];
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
	return objective === 'works' ? 'second tracks and platforms to build' : 'minutes';
}

/** What else differs in the best scenario. */
function carriedAlong({scenario, objective, best}: Optimization): string[] {
	if (!best) return [];
	const window = objective === 'period' ? windowInWords(scenario, best.scenario) : [];
	return [...window, ...horizonInWords(scenario, best.scenario)];
}

export function optimumLines(setting: Setting, search: Optimization): Line[] {
	const {scenario, objective, best, lowerBound, impossible, steps} = search;
	const current = objectiveValue(scenario, objective);
	const figure = (label: string, value: number | undefined, note = ''): Line => [
		span(` ${fit(label, 20)}`),
		span(fit(String(value ?? '–'), 5, 'right'), bold),
		span(`   ${note}`, faint),
	];
	const notes = [...carriedAlong(search), ...trustInWords(search)];
	const head: Line[] = [
		divider(objectiveNames[objective], setting.size.columns),
		...verdict(setting, search),
		[],
		figure('Best found', best?.value, best && unitOf(objective, best.scenario)),
		...search.works.flatMap(work => wrap(`• ${capitalised(work)}`, proseWidth(setting.size))),
		figure('Proved lower bound', impossible ? undefined : lowerBound),
		figure('In the scenario', objective === 'period' && !periodOf(scenario) ? undefined : current),
		...notes.flatMap(note => wrap(note, proseWidth(setting.size), faint)),
		[],
		...(impossible ? [] : gauge(lowerBound ?? 0, best?.value, current, Math.min(72, setting.size.columns - 2))),
		[],
	];
	const row = (...cells: (string | number)[]): string => cells.map(cell => fit(String(cell), 13, 'right')).join('');
	const recent = steps.slice(Math.max(0, steps.length - (setting.size.rows - head.length - 1)));
	const history = recent.map(step => [span(row(secondsText(step.seconds), step.lowerBound, step.best ?? '–'), faint)]);
	return [...head, ...(history.length > 0 ? [[span(row('After', 'Lower bound', 'Best'), bold)], ...history] : [])];
}
