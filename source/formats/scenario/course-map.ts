import {counted} from '../../common/words.js';
import {limits} from '../../model/limits.js';
import type {Segment} from '../../model/scenario.js';
import {InputError, type Problem, quoted} from '../text/input-error.js';
import {tidyName} from '../text/spelling.js';
import {readQuantity} from '../text/values.js';
import type {Draft, Fault} from './draft.js';
import {Budget} from './tree.js';

type Row = {line: number; tokens: string[]};

const tokenForms = /^(?:\d+:.*|[bs]|big|small|#.+|@.*)$/i;
const legend = 'a map has N:D (a segment to station N), B or S, #capacity and @name';

/** Tokens stand apart by spaces, tabs, semicolons or commas; quotes keep a name with spaces together. */
const tokensOf = (text: string): string[] =>
	(text.match(/(?:"[^"]*"|,(?=\d+(?![\d:]))|[^\s;,])+/g) ?? []).map(token => token.replaceAll('"', '')).filter(Boolean);

function rowsOf(text: string, file: string): {rows: Row[]; warnings: Problem[]} {
	const budget = new Budget(file);
	const rows: Row[] = [];
	const warnings: Problem[] = [];
	for (const [k, content] of text.split(/\r\n?|\n/).entries()) {
		const line = k + 1;
		const tokens = /^\s*(#\s|\/\/)/.test(content) ? [] : tokensOf(content);
		for (const _ of tokens) budget.value(line);
		if (rows.length > 0 ? tokens.length > 0 : tokens.some(token => tokenForms.test(token))) rows.push({line, tokens});
		else if (tokens.length > 0) warnings.push({file, line, message: `${quoted(content.trim())} is taken as a title`});
		budget.list(line, 'stations', rows.length);
	}
	if (rows.length === 0) {
		throw new InputError({file, line: 1, message: `this is not a scenario in YAML or JSON, nor a map: ${legend}`});
	}
	const shifted = rows.find((row, g) => row.line !== g + 1);
	if (shifted) warnings.push({file, line: shifted.line, message: 'lines without a station are not counted in N:D'});
	return {rows, warnings};
}

/** The course's format: one line a station, its tokens in any order. It has no fleet and no times. */
export function mapDraft(text: string, file: string): {draft: Draft; warnings: Problem[]} {
	const {rows, warnings} = rowsOf(text, file);
	const lines: Draft['lines'] = new Map();
	const faults: Fault[] = [];
	const runs: {from: number; to: number; minutes: unknown; line: number}[] = [];

	const stations = rows.map(({line, tokens}, from) => {
		const station: Record<string, unknown> = {};
		const fault = (message: string): void => void faults.push({path: [], line, message});
		const set = (key: string, value: unknown): void => {
			if (key in station) fault(`the station's ${key} is given twice`);
			station[key] ??= value;
		};
		lines.set(`stations.${from}`, line);
		for (const token of tokens) {
			const [, to, minutes] = /^(\d+):(.*)$/.exec(token) ?? [];
			if (!tokenForms.test(token)) fault(`${quoted(token)} means nothing here; ${legend} (@"two words")`);
			else if (token[0] === '@') set('name', tidyName(token.slice(1)));
			else if (token[0] === '#') set('capacity', readQuantity(token.slice(1)) ?? token.slice(1));
			else if (to === undefined) set('size', /^b/i.test(token) ? 'big' : 'small');
			else if (+to >= 1 && +to <= rows.length)
				runs.push({from, to: +to - 1, minutes: readQuantity(minutes) ?? minutes, line});
			else fault(`${quoted(token)} leads to station ${to}, but the map has ${counted(rows.length, 'station')}`);
		}
		return {name: `Station ${from + 1}`, ...station};
	});

	// A run and its way back in the same time are one segment.
	const segments: Partial<Record<keyof Segment, unknown>>[] = [];
	const lone = new Map<string, (typeof segments)[number]>();
	for (const {from, to, minutes, line} of runs.slice(0, 2 * limits.segments + 2)) {
		const there = lone.get(`${to},${from},${minutes}`);
		if (there?.oneWay) {
			there.oneWay = false;
			continue;
		}
		lines.set(`segments.${segments.length}`, line);
		segments.push({from: stations[from].name, to: stations[to].name, minutes, oneWay: true});
		lone.set(`${from},${to},${minutes}`, segments[segments.length - 1]);
	}
	return {draft: {value: {stations, segments}, lines, faults}, warnings};
}
