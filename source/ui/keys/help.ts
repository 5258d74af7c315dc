import type {Page} from '../state/dialog.js';
import {accent, bold, fit, fitLine, gap, type Line, type Size, span, widest} from '../text/line.js';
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

/** Every key, those of the screen in front of the user first. */
export function helpPage(all: readonly KeyGroup[], active: readonly KeyGroup[]): Page {
	return {kind: 'page', title: 'Keys', offset: 0, lines: size => helpLines([...new Set([...active, ...all])], size)};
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
