import {printParseErrorCode, visit} from 'jsonc-parser';
import {InputError, type Problem, quoted} from '../text/input-error.js';
import {Budget, type Entry, type Tree, type TreeList, type TreeMap} from './tree.js';

const causes: Record<string, string> = {
	PropertyNameExpected: 'a key in double quotes is expected',
	ValueExpected: 'a value is expected',
	ColonExpected: 'a colon is missing',
	CommaExpected: 'a comma is missing',
	CloseBraceExpected: 'a closing } is missing',
	CloseBracketExpected: 'a closing ] is missing',
	EndOfFileExpected: 'more follows the end of the document',
	UnexpectedEndOfString: 'a closing quote is missing',
	InvalidCharacter: 'text holds a control character',
	InvalidSymbol: 'a number, or text in straight double quotes, is expected',
};

function syntaxError(text: string, file: string, code: string, offset: number, line: number): InputError {
	const cause = causes[code] ?? code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
	const [near] = text.slice(offset, offset + 24).split(/[\r\n]/);
	const problem: Problem = {file, line, message: `not valid JSON: ${cause}${near ? ` at ${quoted(near)}` : ''}`};
	return new InputError(problem);
}

const lenient = {allowTrailingComma: true, allowEmptyContent: false};

/** Throws at the first syntax error, because those after it are mostly its echoes. */
export function checkJsonSyntax(text: string, file: string): void {
	const budget = new Budget(file);
	let depth = 0;
	const enter = (_offset: number, _length: number, line: number): void => budget.depth(line + 1, ++depth);
	const leave = (): void => void depth--;
	const onError = (error: number, offset: number, _length: number, line: number): never => {
		throw syntaxError(text, file, printParseErrorCode(error), offset, line + 1);
	};
	const visitor = {onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError};
	visit(text, visitor, {disallowComments: true});
}

/** Comments and trailing commas, which people leave in JSON, are passed over. */
export function jsonTree(text: string, file: string): Tree {
	const budget = new Budget(file);
	const root: TreeList = {kind: 'list', items: [], start: 0, end: 0};
	const open: (TreeMap | TreeList)[] = [root];
	let key: Omit<Entry, 'value'> = {key: '', start: 0};

	const add = (value: Tree, line: number): void => {
		const parent = open[open.length - 1];
		budget.value(line);
		if (parent.kind === 'map') parent.entries.push({...key, value});
		else parent.items.push(value);
		if (parent.kind === 'list' && open.length === 3 && open[1].kind === 'map') {
			budget.list(line, open[1].entries.at(-1)?.key ?? '', parent.items.length);
		}
		if (value.kind !== 'scalar') budget.depth(line, open.push(value) - 1);
	};
	const close = (offset: number): void => {
		open[open.length - 1].end = offset + 1;
		open.pop();
	};
	visit(
		text,
		{
			onObjectBegin: (start, _length, line) =>
				add({kind: 'map', entries: [], flow: true, start, end: start, line: line + 1}, line + 1),
			onArrayBegin: (start, _length, line) =>
				add({kind: 'list', items: [], start, end: start, line: line + 1}, line + 1),
			onObjectEnd: close,
			onArrayEnd: close,
			onObjectProperty(name, start, _length, line) {
				key = {key: name, start, line: line + 1};
			},
			onLiteralValue(value: unknown, start, length, line) {
				const end = start + length;
				const typed = value === null || typeof value === 'string' ? value : text.slice(start, end);
				add({kind: 'scalar', text: typed, start, end, line: line + 1}, line + 1);
			},
			onError(error, offset, _length, line) {
				throw syntaxError(text, file, printParseErrorCode(error), offset, line + 1);
			},
		},
		lenient,
	);
	return root.items[0];
}
