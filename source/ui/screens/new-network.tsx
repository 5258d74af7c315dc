import type {ReactNode} from 'react';
import {counted} from '../../common/words.js';
import {
	draftSteps,
	isBlank,
	lineOf,
	type NetworkDraft,
	nameProblems,
	newLineScenario,
	rowMinutesProblem,
	usualMinutes,
} from '../../editing/new-line.js';
import {InputError} from '../../formats/text/input-error.js';
import {draftOf} from '../actions/drafting.js';
import {each, Heading, Label, Prose, Stack} from '../parts/layout.js';
import {List} from '../parts/tables.js';
import {choice} from '../text/rows.js';
import {clip, fit, fitSpans, gap, type Spans, span, widest} from '../text/spans.js';
import {accent, bad, bold, faint} from '../text/styles.js';
import {proseWidth, type Setting} from '../views/scene.js';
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

const problemSpans = (problem: string | undefined): Spans => (problem ? [span(`  ✗ ${problem}`, bad)] : []);

function nameRow({rows, chosen, cell}: NetworkDraft, k: number, nameWidth: number): Spans {
	const {name, minutes} = rows[k];
	const isIn = (half: NetworkDraft['cell']): boolean => k === chosen && cell === half;
	const number = span(`${fit(String(k + 1), String(rows.length).length, 'right')}  `, faint);
	if (isBlank(rows[k]) && k === chosen) {
		const placeholder = rows.length > 2 ? 'another name, or Enter to go on' : 'type a name';
		return [number, ...typedText('', placeholder, nameWidth)];
	}
	const shownName = fitSpans(isIn('name') ? typedText(name, '', nameWidth) : [span(name)], nameWidth + 1);
	const shownMinutes = isIn('minutes')
		? typedText(minutes, 'minutes', 8)
		: [span(minutes && `${clip(minutes, 8)} min`, faint)];
	return [number, ...shownName, gap(1), ...shownMinutes, ...problemSpans(nameProblems(rows)[k])];
}

function minutesRow({rows, chosen, isTyping}: NetworkDraft, k: number, nameWidth: number): Spans {
	const {name, minutes} = rows[k];
	const ends = span(`${fit(name, nameWidth)} → ${fit(rows[k + 1].name, nameWidth)}  `);
	const standing = span(clip(minutes || String(usualMinutes), 8), {...(minutes ? bold : faint), inverse: k === chosen});
	const isOpen = k === chosen && isTyping;
	const value = isOpen ? typedText(minutes, '', 8) : [standing, gap(1)];
	// "0" is on the way to "0.5".
	const problem = isOpen ? undefined : rowMinutesProblem(rows[k]);
	return [ends, ...value, span('min', faint), ...problemSpans(problem)];
}

function serviceText(draft: NetworkDraft): string {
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

export function NewNetwork({session, size}: Setting): ReactNode {
	const draft = draftOf(session);
	const {step, rows, chosen} = draft;
	const nameWidth = Math.min(widest(rows.map(({name}) => name)), Math.floor(size.columns / 3));
	const row = (k: number): Spans => (step === 'names' ? nameRow : minutesRow)(draft, k, nameWidth);
	const track = ({key, singleTrack, label, meaning}: (typeof tracks)[number]): ReactNode => (
		<Stack width={proseWidth(size)} marginBottom={1}>
			<Label>{choice([span(`${key}  `, accent), span(label, bold)], singleTrack === draft.singleTrack, 20)}</Label>
			<Prose style={faint} marginLeft={4}>
				{[meaning, serviceText({...draft, singleTrack})]}
			</Prose>
		</Stack>
	);
	const count = rows.length - (step === 'names' ? 0 : 1);
	return (
		<>
			<Heading
				title={`New network: ${steps[step].title}`}
				note={`step ${draftSteps.indexOf(step) + 1} of ${draftSteps.length}`}
			/>
			<Prose width={proseWidth(size)} marginBottom={1}>
				{steps[step].help}
			</Prose>
			{step === 'track' ? each(tracks, track) : <List quiet name={step} count={count} chosen={chosen} row={row} />}
		</>
	);
}
