import path from 'node:path';
import {distance} from 'fastest-levenshtein';
import {counted} from '../../common/words.js';
import {usableName} from '../../formats/gtfs/stops.js';
import {type SheetRow, sheetRows} from '../../formats/network-sheet/spreadsheet-rows.js';
import {timeReader} from '../../formats/network-sheet/spreadsheet-times.js';
import {decodeText} from '../../formats/text/decode.js';
import {fileLimits} from '../../formats/text/file-limits.js';
import {InputError, type Problem, problemText, quoted, unprintable} from '../../formats/text/input-error.js';
import {limitText} from '../../formats/text/read-file.js';
import {nameKey} from '../../formats/text/spelling.js';
import {readSwitch} from '../../formats/text/values.js';
import {limits} from '../../model/limits.js';
import {choosePart, deadEnds, type Link, type Sketch} from './sketch.js';

function rowFaults({from, to, oneWay, extra}: SheetRow, minutes: number | {cause: string}): string[] {
	return [
		...Object.entries({from, to}).map(([column, name]) => {
			if (name.length > fileLimits.nameLength)
				return `${column} is past the limit of ${fileLimits.nameLength} characters`;
			return name === ''
				? `${column} is missing`
				: name.search(unprintable) >= 0 && `${column} must hold no control characters`;
		}),
		from !== '' && nameKey(from) === nameKey(to) && `the segment from ${quoted(from)} leads back to the same station`,
		typeof minutes !== 'number' && minutes.cause,
		oneWay !== '' && readSwitch(oneWay) === undefined && `oneWay must be yes or no, not ${quoted(oneWay)}`,
		extra !== undefined && `${quoted(extra)} stands in no column; a name or number with a comma in it needs quotes`,
	].filter(fault => fault !== false);
}

type Named = {name: string; line: number; uses: number};

/** With no list of stations to check against, a name that is used once and is one letter off another is suspect. */
function suspectNames(stations: readonly Named[]): string[] {
	const words = stations.slice(0, limits.stations).filter(({name}) => name.length >= 5);
	const bare = words.map(({name}) => nameKey(name).replace(/\d+|\b\w$/g, ''));
	const isNear = (a: string, b: string): boolean =>
		a !== b && (distance(a, b) === 1 || (distance(a, b) === 2 && [...a].sort().join() === [...b].sort().join()));
	return words.flatMap(({name, line, uses}, k) => {
		const other = uses === 1 && words.find((near, j) => (j < k || near.uses > 1) && isNear(bare[k], bare[j]));
		return other
			? [`Line ${line}: ${quoted(name)} is taken as a station of its own; did you mean ${quoted(other.name)}?`]
			: [];
	});
}

/** A list of from, to and minutes, and perhaps oneWay. */
export function sketchSpreadsheet(bytes: Buffer, file: string, part?: number): Sketch {
	const {text, warnings} = decodeText(bytes, file);
	limitText(text, file);
	const {rows, notes} = sheetRows(text, file);
	const problems: Problem[] = [];
	const stations: Named[] = [];
	const indexes = new Map<string, number>();
	const stationOf = (name: string, line: number): number => {
		const index = indexes.get(nameKey(name)) ?? stations.push({name, line, uses: 0}) - 1;
		indexes.set(nameKey(name), index);
		stations[index].uses++;
		if (stations[index].name !== name) notes.push(`${quoted(name)} is read as ${quoted(stations[index].name)}.`);
		return index;
	};

	const times = timeReader(rows.map(({minutes}) => minutes));
	const links = new Map<string, Link & {line: number}>();
	for (const row of rows) {
		const {line} = row;
		const minutes = times.read(row.minutes);
		const faults = rowFaults(row, minutes);
		problems.push(...faults.map(message => ({file, line, message})));
		if (faults.length > 0 || typeof minutes !== 'number') continue;
		const [from, to] = [stationOf(row.from, line), stationOf(row.to, line)];
		const first = links.get(`${from},${to}`)?.line;
		const twice = `the segment from ${quoted(row.from)} to ${quoted(row.to)} is given twice, first on line ${first}`;
		if (first) problems.push({file, line, message: twice});
		else links.set(`${from},${to}`, {from, to, line, minutes, oneWay: readSwitch(row.oneWay) ?? false});
	}
	if (problems.length > 0) throw new InputError(problems);

	const merged = [...links.values()].flatMap(link => {
		const back = links.get(`${link.to},${link.from}`);
		if (!back) return [link];
		notes.push('Where both directions have a row, each row gives the minutes of its own direction.');
		if (back.minutes !== link.minutes) return [{...link, oneWay: true}];
		return back.line < link.line ? [] : [{...link, oneWay: false}];
	});
	const hints = suspectNames(stations);
	const label = (own: ReadonlySet<number>): string =>
		`around ${stations[[...own][0]].name} (line ${stations[[...own][0]].line})`;
	const chosen = choosePart(merged, {file, part, label, hints});
	const kept = [...chosen.stations].sort((a, b) => a - b);
	const own = merged.filter(({from}) => chosen.stations.has(from));
	if (own.length > limits.segments)
		throw new InputError({file, message: `too many segments: the limit is ${counted(limits.segments, 'segment')}`});
	const stuck = new Set(deadEnds(own));
	const noWayBack = ({from, to}: Link): string =>
		`no train could come back from ${quoted(stations[to].name)} to ${quoted(stations[from].name)}`;
	if (stuck.size > 0)
		throw new InputError(
			own.filter(link => stuck.has(link)).map(link => ({file, line: link.line, message: noWayBack(link)})),
		);
	return {
		name: usableName(path.parse(file).name) || 'Imported',
		source: `the spreadsheet ${path.basename(file)}`,
		stations: kept.map(index => ({name: stations[index].name})),
		links: own.map(link => ({...link, from: kept.indexOf(link.from), to: kept.indexOf(link.to)})),
		assumptions: [
			...warnings.map(warning => `${problemText(warning)}.`),
			...chosen.notes,
			...new Set(notes),
			...times.notes,
			...hints,
			'Each row is a track in both directions, unless it is oneWay.',
			'Junctions and ends are the big stations.',
		],
	};
}
