import {Composer, CST, type Document, isMap, Lexer, LineCounter, Parser} from 'yaml';
import {InputError, type Problem} from '../text/input-error.js';
import {Budget} from './tree.js';
import {type PlainRidership, plainRidership} from './yaml-ridership.js';

/** `source` is the text that the document's offsets count in: line feeds only, and no tabs in the indentation. */
export type YamlDocument = {
	source: string;
	document: Document.Parsed;
	lineOf: (offset: number) => number;
	/** The list that was read apart, and whose key has no value in `document`. */
	ridership?: PlainRidership;
};

/** Feeds the parser a word at a time, to stop at a limit instead of after it. */
function* tokensOf(source: string, file: string, lines: LineCounter): Generator<CST.Token> {
	const budget = new Budget(file);
	const marks = new Budget(file);
	const parser = new Parser(lines.addNewLine);
	lines.addNewLine(0);
	for (const lexeme of new Lexer().lex(source)) {
		yield* parser.next(lexeme);
		const line = lines.lineStarts.length;
		const [, top, list] = parser.stack;
		budget.depth(line, parser.stack.length - 2);
		if (lexeme === ':' || lexeme === ',') marks.value(line);
		else if (lexeme.trim() && lexeme !== CST.SCALAR) budget.value(line);
		if (!CST.isCollection(top) || !list || !('items' in list)) continue;
		const key = top.items.at(-1)?.key;
		// The last item may turn out to be only a comma or a comment.
		if (!CST.isScalar(key)) continue;
		for (const counter of [budget, marks]) counter.list(line, key.source.replace(/["']/g, ''), list.items.length - 1);
	}
	yield* parser.end();
}

function parse(source: string, file: string): YamlDocument & {problems: Problem[]} {
	const lines = new LineCounter();
	const lineOf = (offset: number): number => Math.max(1, lines.linePos(offset).line);
	// The failsafe schema leaves every scalar as text. Duplicate keys are found later, whatever their spelling.
	const composer = new Composer({schema: 'failsafe', uniqueKeys: false, logLevel: 'silent'});
	const [document, ...others] = composer.compose(tokensOf(source, file, lines), true, source.length);
	const problems = new Map<number, Problem>();
	const report = (offset: number, message: string): void => {
		const line = lineOf(offset);
		if (!problems.has(line)) problems.set(line, {file, line, message});
	};
	for (const {pos, message} of document.errors) report(pos[0], `not valid YAML: ${message}`);
	const second = others.find(({contents}) => contents && contents.range[1] > contents.range[0]);
	if (second) report(second.range[0], 'a second YAML document starts here; a file holds one scenario');
	return {source, document, lineOf, problems: [...problems.values()]};
}

function parseQuickly(source: string, file: string): ReturnType<typeof parse> {
	const ridership = plainRidership(source, new Budget(file));
	if (!ridership) return parse(source, file);
	const rest = parse(ridership.blanked, file);
	const root = rest.document.contents;
	// What looked like the key may be part of a long text, or of a second document.
	const isKey = isMap(root) && !root.flow && root.items.some(({key}) => key.range[0] === ridership.keyStart);
	return isKey && rest.problems.length === 0 ? {...rest, source, ridership} : parse(source, file);
}

const expandTabs = (source: string, width: number): string =>
	source.replace(/^[ \t]{0,80}(?:-[ \t]{1,8})?/gm, indent =>
		indent.split('\t').reduce((done, next) => done + ' '.repeat(width - (done.length % width)) + next),
	);

/** YAML forbids tabs in indentation, and editors put them there; the first usual width that makes sense is taken. */
export function yamlDocument(text: string, file: string): YamlDocument {
	const source = text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
	const widths = /^ *(?:- *)?\t/m.test(source) ? [2, 4, 8] : [2];
	let first: Problem[] | undefined;
	for (const width of widths) {
		const {problems, ...parsed} = parseQuickly(widths.length > 1 ? expandTabs(source, width) : source, file);
		if (problems.length === 0) return parsed;
		first ??= problems;
	}
	throw new InputError(first ?? []);
}
