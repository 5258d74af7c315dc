import {Box} from 'ink';
import type {ReactNode} from 'react';
import {each, filling, Prose, Rows, Stack} from '../parts/layout.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/state.js';
import {fit, gap, type Size, type Spans, span, widest} from '../text/spans.js';
import {accent, bold} from '../text/styles.js';
import {type Legend, legends} from '../views/legends.js';
import {proseWidth} from '../views/scene.js';
import type {KeyGroup} from './binding.js';

const columnWidth = 80;

/** The groups in as many columns as fit, each under the shortest so far. */
function keysOf(groups: readonly KeyGroup[], {columns}: Size): ReactNode {
	const labelWidth = widest(groups.flatMap(({bindings}) => bindings.map(({label}) => label)));
	const stacks = Array.from({length: Math.max(1, Math.floor((columns + 1) / columnWidth))}, (): Spans[] => []);
	for (const {title, bindings} of groups) {
		const rows = bindings.map(({label, does}) => [gap(1), span(fit(label, labelWidth + 2), accent), span(does)]);
		stacks.reduce((a, b) => (b.length < a.length ? b : a)).push([span(` ${title}`, bold)], ...rows, []);
	}
	return (
		<Box>
			{each(stacks, rows => (
				<Rows {...filling}>{rows.slice(0, -1)}</Rows>
			))}
		</Box>
	);
}

function legendOf({title, about, signs}: Legend, size: Size): ReactNode {
	const signWidth = widest(signs.map(([sign]) => sign)) + 2;
	return (
		<Stack width={proseWidth(size)} marginBottom={1}>
			<Prose style={bold}>{title}</Prose>
			<Prose>{about}</Prose>
			{each(signs, ([sign, meaning]) => (
				<Prose lead={span(fit(sign, signWidth), accent)}>{meaning}</Prose>
			))}
		</Stack>
	);
}

/** The legend of the screen in front of the user, and then every key, its own first. */
export function showHelp(session: Session, groups: readonly KeyGroup[]): void {
	const legend = legends[stageOf(session)];
	session.page(legend ? 'Legend, and below it the keys' : 'Keys', size => (
		<>
			{legend && legendOf(legend, size)}
			{keysOf([...new Set(groups)], size)}
		</>
	));
}

/** The tables of docs/keys.md. */
export function keyTables(groups: readonly KeyGroup[]): string {
	const keys = (label: string): string => label.replace(/\S+/g, '`$&`').replaceAll('  ', ', ');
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
