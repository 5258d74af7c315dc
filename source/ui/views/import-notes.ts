import {counted} from '../../common/words.js';
import type {Published} from '../../feeds/published/published.js';
import type {Page} from '../state/dialog.js';
import {bold, divider, type Line, plain, type Size, type Style, wrap} from '../text/line.js';
import {promiseText} from '../text/promise-words.js';
import {summaryText} from '../text/words.js';
import {proseWidth} from './setting.js';

const warning: Style = {colour: 'warn'};

/** What the import of a published timetable left out, moved and assumed. */
export function importPage(feed: string, published: Published): Page {
	const {scenario, date, from, to, warnings, exceptions, assumptions} = published;
	const advice =
		scenario.everyPair === false
			? 'To see who is let down by a promise to all pairs, switch everyPair on in the editor.'
			: 'Edit or toggle these promises to see who is let down.';
	const lines = (size: Size): Line[] => {
		const width = proseWidth(size) - 1;
		const section = (title: string, notes: readonly string[], style: Style): Line[] =>
			notes.length === 0
				? []
				: [
						[],
						divider(title, width, counted(notes.length, 'note')),
						...notes.flatMap(note => wrap(`• ${note}`, width, style)),
					];
		return [
			...wrap(summaryText(scenario), width, bold),
			...wrap(`${promiseText(scenario)} ${advice}`, width),
			...section('Warnings', warnings, warning),
			...section('Published times that are not kept', exceptions, warning),
			...section('What was assumed', assumptions, plain),
		];
	};
	return {kind: 'page', title: `Imported ${feed}: ${date}, ${from} to ${to}`, lines, offset: 0};
}
