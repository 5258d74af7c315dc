import type {ReactNode} from 'react';
import {knownJourneyTime, knownWorstJourney} from '../../passengers/ratings.js';
import {type Binding, keyName} from '../keys/binding.js';
import {appKeys, dispatch, liveBindings} from '../keys/key-map.js';
import {Bar, type BarText, each} from '../parts/layout.js';
import {type Change, undoing, type Verdict} from '../state/last-change.js';
import type {Session} from '../state/session.js';
import {clipToRows, firstToFit} from '../text/rows.js';
import {clickable, gap, type Spans, span, spansWidth} from '../text/spans.js';
import {accent, bad, bold, faint, good, type Style, warn} from '../text/styles.js';
import {caveatOf} from '../text/words.js';
import type {Setting} from '../views/scene.js';
import {type Banner, banner} from './header.js';

/** These keep their place in a narrow footer before any of the view's own but its first three. */
const favoured = ['R', 'u', 'i', 'w', 'e', 'N'];

function hintOf(session: Session, {keys, short, hint, onlyMoves}: Binding): Spans {
	const text = typeof hint === 'function' ? hint(session) : hint;
	if (!text) return [];
	const spans = [span(short, accent), span(` ${text}`, faint)];
	// Of keys that go two ways, a click could mean either.
	const isOneKey = !onlyMoves && short === keyName(keys[0]);
	return [gap(1), ...(isOneKey ? clickable(spans, () => dispatch(session, keys[0])) : spans), gap(1)];
}

/** As many of the keys that answer now as fit, with help and quit always at the end. */
export function keyHints(session: Session, columns: number): BarText {
	const hinted = liveBindings(session)
		.map(binding => ({binding, spans: hintOf(session, binding)}))
		.filter(({spans}) => spans.length > 0);
	const last = hinted.filter(({binding}) => appKeys.bindings.includes(binding)).flatMap(({spans}) => spans);
	const others = hinted.filter(({binding}) => !appKeys.bindings.includes(binding));
	const first = [
		...others.slice(0, 3),
		...others.filter(({binding}) => binding.keys.includes('esc')),
		...favoured.flatMap(name => others.filter(({binding}) => binding.keys[0] === name)),
	];
	let room = columns - spansWidth(last);
	const kept = [...new Set([...first, ...others])].filter(({spans}) => {
		if (spansWidth(spans) > room) return false;
		room -= spansWidth(spans);
		return true;
	});
	return {left: others.filter(hint => kept.includes(hint)).flatMap(({spans}) => spans), right: last};
}

const verdictStyles: Readonly<Record<Verdict, Style>> = {
	feasible: good,
	infeasible: bad,
	undecided: warn,
	'not valid': bad,
};

function verdicts({before, after}: Change, isSolving: boolean): Spans {
	const now = after
		? span(after.verdict, verdictStyles[after.verdict])
		: span(isSolving ? 'solving' : 'not solved', accent);
	if (!before) return [now];
	return [span(before.verdict === after?.verdict ? 'still ' : `${before.verdict} → `), now];
}

function figure(name: string, before: string | undefined, after: string | undefined): Spans {
	if (after === undefined) return [];
	const from = before === undefined ? '' : before === after ? 'still ' : `${before} → `;
	return [span(`; ${name} ${from}`), span(`${after} min`, before === after ? undefined : bold)];
}

/** "changes 1: infeasible → feasible; worst journey 36 min". What was done is left out where a notice says it. */
function changeText({session, size}: Setting, change: Change): Spans {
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
	const labelled = [label, ...main];
	return firstToFit([[...labelled, ...mean], labelled, [gap(1), ...main]], size.columns);
}

export type FooterText = {readonly news: readonly Banner[]; readonly keys: BarText};

/** Above the keys: a notice and what the last change did, or else what the scenario admits to assuming. */
export function footerText(setting: Setting, change?: Change): FooterText {
	const {session, size} = setting;
	const {notice, screen, dialog} = session.state;
	const keys = keyHints(session, size.columns);
	const news = [
		...(notice ? [span(clipToRows(notice.text, 6, size.columns), {colour: notice.tone, bold: true})] : []),
		...(change && !dialog && !session.foreground ? [changeText(setting, change)] : []),
	];
	if (news.length > 0 || screen !== 'explore' || dialog) return {news, keys};
	const caveat = caveatOf(session.scenario);
	return {news: [caveat ? span(clipToRows(caveat, 2, size.columns), faint) : [gap(1)]], keys};
}

export const Footer = ({news, keys}: FooterText): ReactNode => (
	<>
		{each(news, banner)}
		<Bar {...keys} />
	</>
);
