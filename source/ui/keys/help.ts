import type {Page} from '../state/dialog.js';
import {accent, bold, fit, fitLine, gap, type Line, type Size, span, widest, wrap} from '../text/line.js';
import type {Legend} from '../views/legends.js';
import {proseWidth} from '../views/setting.js';
import type {KeyGroup} from './binding.js';

const columnWidth = 80;

function helpLines(groups: readonly KeyGroup[], {columns}: Size): Line[] {
	const labelWidth = widest(groups.flatMap(({bindings}) => bindings.map(({label}) => label)));
	const blocks = groups.map(({title, bindings}): Line[] => [
		[span(` ${title}`, bold)],
		...bindings.map(({label, does}) => [gap(1), span(fit(label, labelWidth + 2), accent), span(does)]),
		[],
	]);
	const across = Math.max(1, Math.floor(columns / columnWidth));
	const stacks = Array.from({length: across}, (): Line[] => []);
	for (const block of blocks)
		stacks.reduce((shortest, stack) => (stack.length < shortest.length ? stack : shortest)).push(...block);
	return Array.from({length: Math.max(...stacks.map(stack => stack.length)) - 1}, (_, row) =>
		stacks.flatMap(stack => fitLine(stack[row] ?? [], Math.floor((columns - 1) / across))),
	);
}

function legendLines({title, about, signs}: Legend, size: Size): Line[] {
	const signWidth = widest(signs.map(([sign]) => sign)) + 2;
	const width = proseWidth(size) - 1;
	const rows = signs.flatMap(([sign, meaning]) =>
		wrap(meaning, width - signWidth).map((line, k) => [
			gap(1),
			span(fit(k === 0 ? sign : '', signWidth - 1), accent),
			...line,
		]),
	);
	return [[span(` ${title}`, bold)], ...wrap(about, width), ...rows, []];
}

/** The legend of the screen in front of the user, and then every key, its own first. */
export function helpPage(legend: Legend | undefined, all: readonly KeyGroup[], active: readonly KeyGroup[]): Page {
	const lines = (size: Size): Line[] => [
		...(legend ? legendLines(legend, size) : []),
		...helpLines([...new Set([...active, ...all])], size),
	];
	return {kind: 'page', title: legend ? 'Legend, and below it the keys' : 'Keys', offset: 0, lines};
}

/** The tables of docs/keys.md. */
export function keyTables(groups: readonly KeyGroup[]): string {
	const keys = (label: string): string =>
		label
			.split('  ')
			.map(part =>
				part
					.split(' ')
					.map(name => `\`${name}\``)
					.join(' '),
			)
			.join(', ');
	return groups
		.map(({title, bindings}) =>
			[
				`## ${title}\n`,
				'| Keys | Action |',
				'| --- | --- |',
				...bindings.map(({label, does}) => `| ${keys(label)} | ${does} |`),
			].join('\n'),
		)
		.join('\n\n');
}
