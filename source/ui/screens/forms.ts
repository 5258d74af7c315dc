import {counted} from '../../common/words.js';
import {editorFields} from '../actions/fields/editor.js';
import {extensionFields} from '../actions/fields/extensions.js';
import type {Field} from '../actions/fields/field.js';
import {dispatch} from '../keys/dispatch.js';
import type {Session} from '../state/session.js';
import type {Form} from '../state/state.js';
import {clickable} from '../text/clicks.js';
import {
	accent,
	bold,
	choice,
	divider,
	faint,
	fit,
	fitLine,
	gap,
	type Line,
	span,
	textOf,
	widthOf,
	wrap,
} from '../text/line.js';
import {promiseText} from '../text/promise-words.js';
import {type Scroll, scrolled} from '../text/scroll.js';
import {cellsOf} from '../text/text-cells.js';
import {paragraphsOf, summaryText} from '../text/words.js';
import {proseWidth, type Setting} from '../views/setting.js';

function fieldLine({label, text, isSet}: Field, chosen: boolean, {typed}: Form, width: number): Line {
	if (text === '') return choice([span(label)], chosen, width);
	const value = chosen ? `◂ ${typed ? `${typed}_` : text} ▸` : `${text}  `;
	const labelWidth = Math.max(Math.min(widthOf(label), 8), width - 4 - widthOf(value));
	return choice(
		[
			span(`${fit(label, labelWidth)} `),
			span(fit(value, width - 4 - labelWidth, 'right'), isSet === false ? faint : bold),
		],
		chosen,
		width,
	);
}

const arrowKeys: Readonly<Record<string, string>> = {'◂': 'left', '▸': 'right'};

/** A click chooses a field, and flips an extension at once. On the chosen field, the two arrows step its value. */
function clickableField(session: Session, line: Line, field: Field, index: number): Line {
	return clickable(line, column => {
		const wasChosen = index === session.state.form.field;
		session.set({form: {field: index, typed: ''}});
		const arrow = wasChosen && column > 0 ? arrowKeys[cellsOf(textOf(line))[column]] : undefined;
		if (arrow) return dispatch(session, arrow);
		if (field.toggle && (wasChosen || session.state.screen === 'setup')) return field.toggle(session);
	});
}

/** Each with its meaning, or where rows are short, with only the chosen one's meaning below them all. */
function extensionLines({session}: Setting, rows: number): Line[] {
	const {scenario, state} = session;
	const fields = extensionFields(scenario);
	const line = (field: Field, k: number): Line =>
		clickableField(session, fieldLine(field, k === state.form.field, state.form, 36), field, k);
	const meaning = (field?: Field): Line => [gap(4), span(field?.meaning ?? '', faint)];
	if (2 * fields.length <= rows) return fields.flatMap((field, k) => [line(field, k), meaning(field)]);
	return [...fields.map(line), meaning(fields.at(state.form.field))];
}

/** The scenario in a few words, and its extensions. */
export function setupLines(setting: Setting): Line[] {
	const {session, size} = setting;
	const {scenario, state} = session;
	const width = proseWidth(size);
	const facts = [[span(` ${summaryText(scenario)}`, bold)], ...wrap(promiseText(scenario), width)];
	const warnings = (state.document?.warnings ?? []).flatMap(text => wrap(text, width, {colour: 'warn'}));
	const about = [...paragraphsOf(scenario.description).flatMap(text => wrap(text, width)), ...warnings];
	const free = size.rows - facts.length - 4;
	const fields = extensionLines(setting, free - about.length);
	const room = Math.max(0, free - fields.length);
	const shown =
		about.length > room
			? [
					...about.slice(0, Math.max(0, room - 1)),
					[span(` … and ${counted(about.length - room + 1, 'more line')} under "about"`, faint)],
				]
			: about;
	return [
		[],
		...shown,
		...(shown.length > 0 ? [[]] : []),
		...facts,
		[],
		divider('Extensions', size.columns),
		...fields,
	];
}

export function editorLines({session, size}: Setting, scroll: Scroll): Line[] {
	const fields = editorFields(session);
	// Another station may have fewer segments.
	const form = {...session.state.form, field: Math.min(session.state.form.field, fields.length - 1)};
	const width = size.columns - 1;
	const blocks = fields.map((field, k): Line[] => [
		...(field.section ? [[span(` ${field.section}`, accent)]] : []),
		clickableField(session, fieldLine(field, k === form.field, form, width - 1), field, k),
	]);
	const lines = blocks.flat();
	const meaning = wrap(fields[form.field]?.meaning ?? '', width, faint).slice(0, 3);
	const rows = Math.min(lines.length, size.rows - 4);
	const top = scroll('editor', blocks.slice(0, form.field + 1).flat().length - 1, rows, lines.length);
	const panel = [...scrolled(lines.length, top, {columns: width, rows}, k => lines[k]), divider('', width), ...meaning];
	return Array.from({length: size.rows}, (_, k) => [span('│', faint), ...fitLine(panel[k] ?? [], width)]);
}
