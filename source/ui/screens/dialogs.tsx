import {Box} from 'ink';
import type {ReactNode} from 'react';
import {dispatch} from '../keys/key-map.js';
import {filling, Heading, Label, Prose, Scroller, Stack} from '../parts/layout.js';
import {type Cell, List} from '../parts/tables.js';
import {type Dialog, type Menu, offered, type Progress} from '../state/dialog.js';
import {clamp} from '../text/rows.js';
import {fit, graphemes, type Spans, span, widest, widthOf} from '../text/spans.js';
import {accent, bad, bold, faint} from '../text/styles.js';
import {busy, type Setting, scrolling} from '../views/scene.js';

/** What is typed, with its end in sight, and the caret after it. */
export function typedText(typed: string, placeholder: string, width: number): Spans {
	const parts = graphemes(typed).slice(-width);
	while (parts.length > 0 && widthOf(parts.join('')) > width) parts.shift();
	return [span(parts.join(''), bold), span(' ', {inverse: true}), span(typed ? '' : placeholder, faint)];
}

export const input = (typed: string, placeholder: string, width: number): ReactNode => (
	<Label>{[span(' > ', accent), ...typedText(typed, placeholder, width - 5)]}</Label>
);

export const nothingMatches = <Label>{[span('  Nothing matches.', faint)]}</Label>;

/** A menu of this many actions is shown whole, even on the smallest screen. A longer list leaves more of the view in sight. */
const wholeMenu = 14;

function menuOf({session, size}: Setting, dialog: Menu): ReactNode {
	const [items, all] = [offered(dialog), dialog.items.length];
	const rows = all <= wholeMenu ? all : Math.min(all, Math.max(7, Math.floor(size.rows / 3)));
	const near = items.slice(Math.max(0, dialog.chosen - rows), dialog.chosen + rows);
	const noteWidth = Math.min(widest(near.map(({note = ''}) => note)), Math.floor(size.columns * 0.65));
	const labelWidth = Math.min(widest(near.map(({label}) => label)), size.columns - noteWidth - 5);
	const row = (k: number): Cell[] => [fit(items[k].label, labelWidth), span(`  ${items[k].note ?? ''}`, faint)];
	const accept = (chosen: number): void | Promise<void> => {
		session.set({dialog: {...dialog, chosen}});
		return dispatch(session, 'enter');
	};
	return (
		<Stack height={rows + 1}>
			{input(dialog.typed, 'type to filter', size.columns)}
			{items.length === 0 && nothingMatches}
			<List name="menu" count={items.length} chosen={dialog.chosen} row={row} onClick={accept} />
		</Stack>
	);
}

function progressBar({share, what}: Progress, width: number): Spans {
	const done = Math.round(clamp(share, 0, 1) * width);
	const percent = fit(`${Math.floor(100 * clamp(share, 0, 1))}%`, 5, 'right');
	return [
		span('█'.repeat(done), accent),
		span('░'.repeat(width - done), faint),
		span(percent),
		span(`  ${what}`, faint),
	];
}

function contentOf(setting: Setting, dialog: Dialog): ReactNode {
	const {session, size} = setting;
	if (dialog.kind === 'menu') return menuOf(setting, dialog);
	if (dialog.kind === 'question')
		return (
			<Prose style={bold} marginBottom={1}>
				{dialog.text}
			</Prose>
		);
	if (dialog.kind === 'page') {
		const content = dialog.content({columns: size.columns - 1, rows: size.rows - 2});
		return (
			<Scroller {...filling} {...scrolling(session)} offset={dialog.offset}>
				{content}
			</Scroller>
		);
	}
	if (dialog.kind === 'prompt') {
		return (
			<>
				<Prose style={faint}>{dialog.help}</Prose>
				{input(dialog.typed, dialog.suggestion ?? '', size.columns)}
				<Prose style={bad}>{dialog.problem}</Prose>
			</>
		);
	}
	const progress = dialog.progress();
	return (
		<>
			{busy(setting, dialog.began, span(dialog.title, bold))}
			<Box height={1} paddingLeft={1}>
				{progress && <Label flexShrink={1}>{progressBar(progress, Math.floor(size.columns / 2))}</Label>}
			</Box>
		</>
	);
}

/** A page has the screen to itself. Any other takes rows from the bottom, so that what it asks about stays in sight. */
export const DialogBox = ({dialog, ...setting}: Setting & {readonly dialog: Dialog}): ReactNode => (
	<Stack {...(dialog.kind === 'page' && filling)}>
		<Heading title={dialog.kind === 'wait' ? '' : dialog.title} />
		{contentOf(setting, dialog)}
	</Stack>
);
