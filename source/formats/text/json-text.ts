import {wholeOrInPieces} from './pieces.js';

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Lists that are kept on one line, however long. */
const compact = new Set(['positions', 'runs', 'stopIds']);

function* indented(value: unknown, indent: string, key: string): Generator<string> {
	if (!isNested(value) || compact.has(key)) return yield JSON.stringify(value) ?? 'null';
	const isList = Array.isArray(value);
	const entries = Object.entries(value).filter(([, item]) => item !== undefined);
	const flat = entries.every(([name, item]) => !isNested(item) || compact.has(name));
	const isShort = (): boolean => (isList ? JSON.stringify(value).length < 62 : indent !== '');
	const onOneLine = entries.length === 0 || (flat && isShort());
	const [open, close] = isList ? '[]' : '{}';
	yield open;
	for (const [k, [name, item]] of entries.entries()) {
		if (k > 0) yield onOneLine ? ', ' : ',';
		if (!onOneLine) yield `\n${indent}  `;
		if (!isList) yield `${JSON.stringify(name)}: `;
		yield* indented(item, `${indent}  `, name);
	}
	yield onOneLine ? close : `\n${indent}${close}`;
}

function* jsonParts(value: unknown): Generator<string> {
	yield* indented(value, '', '');
	yield '\n';
}

/** JSON with a station, a segment or a train on each line. */
export const jsonText = (value: unknown): string => [...jsonParts(value)].join('');

/** The same, for a value that holds a timetable and so may be of any size. */
export const jsonContent = (value: unknown): string | Iterable<string> => wholeOrInPieces(jsonParts(value));
