import {fleetKnownInWords, type Method, type Outcome} from '../answers/outcome.js';
import {paragraph} from '../formats/text/wrap.js';
import {type Explained, explanationJson, findExplanation, findOutcome, outcomeJson} from '../library/solve.js';
import type {Scenario} from '../model/scenario.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './input.js';
import {noteLines, proofNoteLines, trustLines} from './notes.js';
import type {Report} from './output.js';
import {plainRunner, watchedRunner} from './search.js';
import {solutionLines} from './timetable-text.js';

const methodWords: Record<Method, string> = {
	bounds: 'bounds',
	previous: 'an earlier answer',
	lines: 'repeating lines',
	repair: 'mending a near miss',
	relaxation: 'a relaxation',
	exact: 'the exact encoding',
	literal: 'the literal encoding',
};

/** The verdict in one line, and the note when nothing was asked. */
export function verdictLines(scenario: Scenario, outcome: Outcome): string[] {
	const time = `${outcome.seconds.toFixed(2)} s`;
	if (outcome.status === 'unknown') {
		return [
			...paragraph(`undecided: ${outcome.reason} (after ${time})`),
			'A timetable may or may not exist.',
			...fleetKnownInWords(outcome.fleet),
			...noteLines(scenario),
		];
	}
	const verb = outcome.status === 'feasible' ? 'found' : 'proved';
	return [
		`${outcome.status}: ${verb} by ${methodWords[outcome.method]} in ${time}`,
		...trustLines(outcome),
		...(outcome.status === 'feasible' ? noteLines : proofNoteLines)(scenario),
	];
}

function outcomeLines(scenario: Scenario, outcome: Outcome): string[] {
	const verdict = verdictLines(scenario, outcome);
	if (outcome.status === 'feasible') return [...verdict, ...solutionLines({scenario, timetable: outcome.timetable})];
	if (outcome.status === 'unknown') return verdict;
	return [...verdict, ...paragraph(outcome.reason), '', '"railsat explain" finds the conflict, and changes that work.'];
}

export const outcomeReport = (scenario: Scenario, outcome: Outcome): Report => ({
	status: outcome.status,
	json: () => outcomeJson(scenario, outcome),
	lines: () => outcomeLines(scenario, outcome),
});

export async function solve(invocation: Invocation): Promise<Report> {
	const loaded = openFile(invocation);
	return outcomeReport(loaded.scenario, await findOutcome(loaded, plainRunner(invocation.settings)));
}

function explanationLines({outcome, conflict, repairs, cutShort}: Explained): string[] {
	if (outcome.status === 'feasible') return ['There is nothing to explain; "railsat solve" prints the timetable.'];
	if (outcome.status === 'unknown') return [];
	const argument = (conflict?.text ?? [outcome.reason]).flatMap(text =>
		text.startsWith('• ') ? paragraph(text.slice(2), '  • ') : ['', ...paragraph(text)],
	);
	const doubt = conflict && !conflict.minimal ? ['', `This conflict is not proved minimal (${cutShort}).`] : [];
	const changes = repairs.flatMap(({summary, least}) =>
		paragraph(`${summary} (${least ? 'proved least' : 'not proved least'})`, '  • '),
	);
	const heading = repairs.length > 0 ? 'Each of these changes has a checked timetable:' : 'No repair was found.';
	return [...argument, ...doubt, '', heading, ...changes];
}

export async function explain(invocation: Invocation): Promise<Report> {
	const loaded = openFile(invocation);
	const explained = await findExplanation(loaded, watchedRunner(invocation.settings, '; Ctrl-C prints them'));
	const {outcome, trustedEngine} = explained;
	return {
		status: outcome.status,
		json: () => explanationJson(loaded.scenario, explained),
		lines: () => [...verdictLines(loaded.scenario, {...outcome, trustedEngine}), ...explanationLines(explained)],
	};
}
