import {counted} from '../../common/words.js';
import {newLineScenario} from '../../editing/new-line.js';
import {InputError} from '../../formats/text/input-error.js';
import {draftOf} from '../actions/network/drafting.js';
import {
	draftSteps,
	isBlank,
	type LineDraft,
	lineOf,
	nameProblems,
	rowMinutesProblem,
	usualMinutes,
} from '../state/line-draft.js';
import {
	accent,
	bad,
	bold,
	choice,
	clip,
	divider,
	faint,
	fit,
	fitLine,
	gap,
	type Line,
	type Size,
	span,
	widest,
	wrap,
} from '../text/line.js';
import {type Scroll, scrolled} from '../text/scroll.js';
import {proseWidth, type Setting} from '../views/setting.js';
import {typedText} from './dialogs.js';

const steps = {
	names: {
		title: 'the stations',
		help: 'Type the stations in their order along the line, with Enter or a comma after each. Or paste a list, or a spreadsheet column with or without minutes beside it. Press Enter on an empty row to go on.',
	},
	minutes: {
		title: 'the minutes',
		help: `Type the minutes that a train needs from each station to the next, without its stops. Where you type nothing, it needs ${usualMinutes}.`,
	},
	track: {
		title: 'the track',
		help: 'Choose the track for the whole line. The trains and the service are chosen to fit, and every station gets two platforms. You can change all of this afterwards.',
	},
};

const marker = (isChosen: boolean): Line => [span(isChosen ? '▸ ' : '  ', accent)];

const problemSpans = (problem: string | undefined): Line => (problem ? [span(`  ✗ ${problem}`, bad)] : []);

function nameLine({rows, chosen, cell}: LineDraft, k: number, nameWidth: number): Line {
	const {name, minutes} = rows[k];
	const isIn = (half: LineDraft['cell']): boolean => k === chosen && cell === half;
	const number = span(`${fit(String(k + 1), String(rows.length).length, 'right')}  `, faint);
	const start = [...marker(k === chosen), number];
	if (isBlank(rows[k]) && k === chosen) {
		const placeholder = rows.length > 2 ? 'another name, or Enter to go on' : 'type a name';
		return [...start, ...typedText('', placeholder, nameWidth)];
	}
	const shownName = fitLine(isIn('name') ? typedText(name, '', nameWidth) : [span(name)], nameWidth + 1);
	const shownMinutes = isIn('minutes')
		? typedText(minutes, 'minutes', 8)
		: [span(minutes && `${clip(minutes, 8)} min`, faint)];
	return [...start, ...shownName, gap(1), ...shownMinutes, ...problemSpans(nameProblems(rows)[k])];
}

function minutesLine({rows, chosen, isTyping}: LineDraft, k: number, nameWidth: number): Line {
	const {name, minutes} = rows[k];
	const ends = span(`${fit(name, nameWidth)} → ${fit(rows[k + 1].name, nameWidth)}  `);
	const standing = span(clip(minutes || String(usualMinutes), 8), {...(minutes ? bold : faint), inverse: k === chosen});
	const isOpen = k === chosen && isTyping;
	const value = isOpen ? typedText(minutes, '', 8) : [standing, gap(1)];
	// "0" is on the way to "0.5".
	const problem = isOpen ? undefined : rowMinutesProblem(rows[k]);
	return [...marker(k === chosen), ends, ...value, span('min', faint), ...problemSpans(problem)];
}

function rowLines(draft: LineDraft, size: Size, scroll: Scroll): Line[] {
	const isNames = draft.step === 'names';
	const count = draft.rows.length - (isNames ? 0 : 1);
	const nameWidth = Math.min(widest(draft.rows.map(({name}) => name)), Math.floor(size.columns / 3));
	const top = scroll(`draft ${draft.step}`, draft.chosen, size.rows, count);
	return scrolled(count, top, size, k => (isNames ? nameLine : minutesLine)(draft, k, nameWidth));
}

function serviceText(draft: LineDraft): string {
	try {
		const {trains, timeWindow} = newLineScenario(lineOf(draft));
		return `${counted(trains.slow, 'train')}, and a departure each way every ${timeWindow} minutes.`;
	} catch (error) {
		if (error instanceof InputError) return error.problems[0].message;
		throw error;
	}
}

const tracks = [
	{key: 'd', singleTrack: false, label: 'Double track', meaning: 'Each direction has its own track.'},
	{key: 's', singleTrack: true, label: 'Single track', meaning: 'Trains can pass each other only in stations.'},
];

const trackLines = (draft: LineDraft, width: number): Line[] =>
	tracks.flatMap(({key, singleTrack, label, meaning}) => [
		choice([span(`${key}  `, accent), span(label, bold)], singleTrack === draft.singleTrack, 20),
		...[meaning, serviceText({...draft, singleTrack})].flatMap(text =>
			wrap(text, width - 4, faint).map(line => [gap(4), ...line]),
		),
		[],
	]);

export function newNetworkLines({session, size}: Setting, scroll: Scroll): Line[] {
	const draft = draftOf(session);
	const {title, help} = steps[draft.step];
	const progress = `step ${draftSteps.indexOf(draft.step) + 1} of ${draftSteps.length}`;
	const head = [divider(`New network: ${title}`, size.columns, progress), ...wrap(help, proseWidth(size)), []];
	if (draft.step === 'track') return [...head, ...trackLines(draft, proseWidth(size))];
	return [...head, ...rowLines(draft, {...size, rows: size.rows - head.length}, scroll)];
}
