import type {ReactNode} from 'react';
import {counted} from '../../common/words.js';
import {promiseText} from '../../model/railway-words.js';
import {editorFields} from '../actions/fields/editor.js';
import {extensionFields, type Field} from '../actions/fields/field.js';
import {dispatch} from '../keys/key-map.js';
import {each, Heading, Label, Pane, Picture, Prose, Scroller, Stack, useSurface} from '../parts/layout.js';
import type {Session} from '../state/session.js';
import {choice, rowsTaken, scrolled} from '../text/rows.js';
import {cellsOf, clickable, fit, type Size, type Spans, span, textOf, widthOf} from '../text/spans.js';
import {accent, bold, faint, warning} from '../text/styles.js';
import {paragraphsOf, summaryText} from '../text/words.js';
import {proseWidth, type Setting, scrolling} from '../views/scene.js';

const arrowKeys: Readonly<Record<string, string>> = {'◂': 'left', '▸': 'right'};

/** A click chooses a field, and flips an extension at once. On the chosen field, the two arrows step its value. */
function fieldRow(session: Session, field: Field, index: number, isChosen: boolean, width: number): Spans {
	const {label, text, isSet} = field;
	const {typed} = session.state.form;
	const value = isChosen ? `◂ ${typed ? `${typed}_` : text} ▸` : `${text}  `;
	const labelWidth = Math.max(Math.min(widthOf(label), 8), width - 4 - widthOf(value));
	const valued = [
		span(`${fit(label, labelWidth)} `),
		span(fit(value, width - 4 - labelWidth, 'right'), isSet === false ? faint : bold),
	];
	const row = choice(text === '' ? [span(label)] : valued, isChosen, width);
	return clickable(row, column => {
		const wasChosen = index === session.state.form.field;
		session.set({form: {field: index, typed: ''}});
		const arrow = wasChosen && column > 0 ? arrowKeys[cellsOf(textOf(row))[column]] : undefined;
		if (arrow) return dispatch(session, arrow);
		if (field.toggle && (wasChosen || session.state.screen === 'setup')) return field.toggle(session);
	});
}

/** The scenario in a few words, and its extensions: each with its meaning, or where rows are short, only the chosen one. */
export function Setup({session, size}: Setting): ReactNode {
	const {scenario, state} = session;
	const [width, fields] = [proseWidth(size), extensionFields(scenario)];
	const [description, warnings] = [paragraphsOf(scenario.description), state.document?.warnings ?? []];
	const isRoomy =
		rowsTaken([...description, ...warnings, promiseText(scenario)], width) + 2 * fields.length + 3 <= size.rows;
	const meaning = (field?: Field): ReactNode => <Label marginLeft={4}>{[span(field?.meaning ?? '', faint)]}</Label>;
	const more = span(` … and ${counted(session.hiddenRows, 'more line')} under "about"`, faint);
	return (
		<>
			<Scroller {...scrolling(session)} width={width} marginTop={1}>
				<Prose>{description}</Prose>
				<Prose style={warning}>{warnings}</Prose>
			</Scroller>
			{session.hiddenRows > 0 && <Label>{[more]}</Label>}
			<Stack width={width} marginTop={Math.sign(description.length + warnings.length)} marginBottom={1}>
				<Prose style={bold}>{summaryText(scenario)}</Prose>
				<Prose>{promiseText(scenario)}</Prose>
			</Stack>
			<Heading title="Extensions" />
			{each(fields, (field, k) => (
				<>
					<Label>{fieldRow(session, field, k, k === state.form.field, 36)}</Label>
					{isRoomy && meaning(field)}
				</>
			))}
			{!isRoomy && meaning(fields.at(state.form.field))}
		</>
	);
}

/** The longest meaning takes so many in the narrowest editor. The fields would jump if the rows went by the text. */
const meaningRows = 3;

export function Editor({session, width}: {readonly session: Session; readonly width: number}): ReactNode {
	const {scroll} = useSurface();
	const fields = editorFields(session);
	// Another station may have fewer segments.
	const chosen = Math.min(session.state.form.field, fields.length - 1);
	const blocks = fields.map((field, k): Spans[] => [
		...(field.section ? [[span(` ${field.section}`, accent)]] : []),
		fieldRow(session, field, k, k === chosen, width - 2),
	]);
	const [rows, cursor] = [blocks.flat(), blocks.slice(0, chosen + 1).flat().length - 1];
	const draw = (size: Size): Spans[] =>
		scrolled(rows.length, scroll('editor', cursor, size.rows, rows.length), size, k => rows[k]);
	return (
		<Pane width={width}>
			<Picture draw={draw} height={rows.length} flexShrink={1} />
			<Heading />
			<Prose style={faint} height={meaningRows} overflowY="hidden">
				{fields[chosen].meaning}
			</Prose>
		</Pane>
	);
}
