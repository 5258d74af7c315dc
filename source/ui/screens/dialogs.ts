import {dispatch} from '../keys/dispatch.js';
import {type Dialog, type Menu, offered, type Page, type Progress, type Prompt} from '../state/dialog.js';
import {clickable} from '../text/clicks.js';
import {
	accent,
	bad,
	bold,
	choice,
	divider,
	faint,
	fit,
	fitRows,
	gap,
	graphemes,
	type Line,
	type Size,
	span,
	widest,
	widthOf,
	wrap,
} from '../text/line.js';
import {clamp, type Scroll, scrolled} from '../text/scroll.js';
import {busyLine, type Setting} from '../views/setting.js';
import {pageSize} from '../views/sizes.js';

/** What is typed, with its end in sight, and the caret after it. */
export function typedText(typed: string, placeholder: string, width: number): Line {
	const parts = graphemes(typed).slice(-width);
	while (parts.length > 0 && widthOf(parts.join('')) > width) parts.shift();
	return [span(parts.join(''), bold), span(' ', {inverse: true}), span(typed ? '' : placeholder, faint)];
}

export const inputLine = (typed: string, placeholder: string, width: number): Line => [
	span(' > ', accent),
	...typedText(typed, placeholder, width - 5),
];

function promptLines({help, typed, suggestion = '', problem}: Prompt, {columns}: Size): Line[] {
	return [
		...wrap(help, columns, faint),
		inputLine(typed, suggestion, columns),
		...(problem ? wrap(problem, columns, bad) : []),
	];
}

/** A menu of this many actions is shown whole, even on the smallest screen. A longer list leaves more of the view in sight. */
const wholeMenu = 14;

function menuLines({session, size: {columns, rows: most}}: Setting, dialog: Menu, scroll: Scroll): Line[] {
	const items = offered(dialog);
	const rows =
		dialog.items.length <= wholeMenu
			? dialog.items.length
			: Math.min(dialog.items.length, Math.max(7, Math.floor(most / 3)));
	const top = scroll('menu', dialog.chosen, rows, items.length);
	const visible = items.slice(top, top + rows);
	const noteWidth = Math.min(widest(visible.map(({note = ''}) => note)), Math.floor(columns * 0.65));
	const labelWidth = Math.min(widest(visible.map(({label}) => label)), columns - noteWidth - 5);
	const accept = (chosen: number): void | Promise<void> => {
		session.set({dialog: {...dialog, chosen}});
		return dispatch(session, 'enter');
	};
	const list = scrolled(items.length, top, {columns, rows}, k =>
		clickable(
			choice(
				[span(fit(items[k].label, labelWidth)), span(`  ${items[k].note ?? ''}`, faint)],
				k === dialog.chosen,
				columns - 1,
			),
			() => accept(k),
		),
	);
	return [
		inputLine(dialog.typed, 'type to filter', columns),
		...(items.length > 0 ? list : fitRows([[span('  Nothing matches.', faint)]], rows)),
	];
}

function progressLine(progress: Progress | undefined, {columns}: Size): Line {
	if (!progress) return [];
	const width = Math.floor(columns / 2);
	const share = clamp(progress.share, 0, 1);
	const done = Math.round(share * width);
	const percent = fit(`${Math.floor(100 * share)}%`, 5, 'right');
	return [
		gap(1),
		span('█'.repeat(done), accent),
		span('░'.repeat(width - done), faint),
		span(percent),
		span(`  ${progress.what}`, faint),
	];
}

/** A dialog takes rows from the bottom of the view, so that what it asks about stays in sight. */
export function drawerLines(setting: Setting, dialog: Exclude<Dialog, Page>, scroll: Scroll): Line[] {
	const {size} = setting;
	if (dialog.kind === 'wait')
		return [
			divider('', size.columns),
			busyLine(setting, dialog.began, span(dialog.title, bold)),
			progressLine(dialog.progress(), size),
		];
	const title = divider(dialog.title, size.columns);
	if (dialog.kind === 'prompt') return [title, ...promptLines(dialog, size)];
	if (dialog.kind === 'menu') return [title, ...menuLines(setting, dialog, scroll)];
	return [title, ...wrap(dialog.text, size.columns, bold), [gap(0)]];
}

export function pageLines({title, lines, offset}: Page, screen: Size): Line[] {
	const size = pageSize(screen);
	const all = lines(size);
	const top = clamp(offset, 0, Math.max(0, all.length - size.rows));
	return [divider(title, size.columns), ...scrolled(all.length, top, size, k => all[k])];
}
