import {type Change, knownWorstJourney, undoing, type Verdict} from '../state/last-change.js';
import {accent, bad, bold, faint, firstToFit, gap, good, type Line, type Style, span, warn} from '../text/line.js';
import {knownJourneyTime} from '../timetable/flows.js';
import type {Setting} from '../views/setting.js';

const verdictStyles: Readonly<Record<Verdict, Style>> = {
	feasible: good,
	infeasible: bad,
	undecided: warn,
	'not valid': bad,
};

function verdicts({before, after}: Change, isSolving: boolean): Line {
	const now = after
		? span(after.verdict, verdictStyles[after.verdict])
		: span(isSolving ? 'solving' : 'not solved', accent);
	if (!before) return [now];
	return [span(before.verdict === after?.verdict ? 'still ' : `${before.verdict} → `), now];
}

function figure(name: string, before: string | undefined, after: string | undefined): Line {
	if (after === undefined) return [];
	const from = before === undefined ? '' : before === after ? 'still ' : `${before} → `;
	return [span(`; ${name} ${from}`), span(`${after} min`, before === after ? undefined : bold)];
}

/** "changes 1: infeasible → feasible; worst journey 36 min". What was done is left out where a notice says it. */
export function changeLine({session, size}: Setting, change: Change): Line {
	const [worstBefore, worstAfter] = [change.before, change.after].map(one =>
		knownWorstJourney(one?.solution)?.toString(),
	);
	const [meanBefore, meanAfter] = [change.before, change.after].map(one =>
		knownJourneyTime(one?.solution)?.minutes.toFixed(1),
	);
	const isNamed = change.label === '' || session.state.notice?.text.includes(change.label.replace(undoing, ''));
	const label = isNamed ? gap(1) : span(` ${change.label}: `, faint);
	const main = [
		...verdicts(change, session.solver.work !== undefined),
		...figure('worst journey', worstBefore, worstAfter),
	];
	const mean = figure('journey time', meanBefore, meanAfter);
	return firstToFit(
		[
			[label, ...main, ...mean],
			[label, ...main],
			[gap(1), ...main],
		],
		size.columns,
	);
}
