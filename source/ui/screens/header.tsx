import type {ReactNode} from 'react';
import {counted, withCommas} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import {demandCount, nothingAsked} from '../../model/demands.js';
import {missedCount} from '../../passengers/faults.js';
import {knownJourneyTime} from '../../passengers/ratings.js';
import {openView} from '../actions/moving.js';
import {improveKey} from '../keys/solving-keys.js';
import {Bar, type BarText, each, Label, Prose} from '../parts/layout.js';
import {type Document, isUnsaved, titleOf} from '../state/document.js';
import {betterOf} from '../state/improver.js';
import {stageOf, type View, views} from '../state/state.js';
import {
	accent,
	bad,
	bold,
	clickable,
	clipToRows,
	faint,
	firstToFit,
	gap,
	good,
	type Span,
	type Spans,
	span,
	spansWidth,
	warn,
} from '../text/spans.js';
import {secondsText} from '../text/time.js';
import {firstOf, listedText, spinner, strandedText, summaryText, verdictWords} from '../text/words.js';
import {faultsText} from '../views/faults.js';
import {elapsed, type Setting, trainName} from '../views/scene.js';
import {togglesOf} from './toggles.js';

const badge = span(' railsat ', {...accent, inverse: true});

/** The verdict, and how it was reached. */
function status({session, now, ascii}: Setting): [verdict: Spans, how: Spans] {
	if (session.faulty) return [[span('✗ not valid', bad)], []];
	const {outcome, source, ended} = session.answer;
	const {work} = session.solver;
	if (outcome) {
		const how = 'method' in outcome ? ` · ${outcome.method}` : '';
		const idle = outcome.status === 'feasible' && nothingAsked(modelOf(session.scenario));
		const word = idle ? span('nothing asked', warn) : verdictWords[outcome.status];
		return [[word], [span(source ? ` · ${source}` : `${how} · ${secondsText(outcome.seconds)}`, faint)]];
	}
	if (work)
		return [
			[spinner(work.began, now, ascii), span(' solving', accent)],
			[span(` · ${elapsed(work.began, now)}`, faint)],
		];
	return [[ended === 'failed' ? span('solver failed', bad) : span(ended ? 'cancelled' : 'not solved', warn)], []];
}

type Wordings = {readonly full: Spans; readonly usual: Spans; readonly short: Spans};

/** The journey time of the timetable on screen, and what the search behind it has to offer. */
function journeyTimeWords({session}: Setting): Wordings {
	const time = session.foreground ? undefined : knownJourneyTime(session.shown);
	if (!time) return {full: [], usual: [], short: []};
	const better = betterOf(session.answer);
	const decimals = better?.journeyTime.toFixed(1) === time.minutes.toFixed(1) ? 2 : 1;
	const label = span('journey time ');
	const figure = span(`${time.minutes.toFixed(decimals)} min`, bold);
	const found = span(better?.journeyTime.toFixed(decimals) ?? '', good);
	const key = span(improveKey, accent);
	const looking = session.improver.isAtWork ? [span(', improving', faint)] : [];
	const offer = better ? [span('; '), found, span(' found, '), key, span(' takes it')] : looking;
	const stranded = time.stranded > 0 ? [span(` (${strandedText(session.scenario, time.stranded)})`, faint)] : [];
	return {
		full: [label, figure, ...stranded, ...offer, gap(2)],
		usual: [label, figure, ...offer, gap(2)],
		short: [label, figure, ...(better ? [span('; '), key, span(' takes '), found] : []), gap(2)],
	};
}

/** As the screen narrows, words give way in the order of these layouts, and last of all the end of a long name. */
function titleOfScreen(setting: Setting): BarText {
	const {state, scenario} = setting.session;
	const {columns} = setting.size;
	const name = [badge, gap(1), span(state.document ? titleOf(state.document) : '', bold)];
	const unsaved = span(state.document && isUnsaved(state.document) ? ' • unsaved' : '', warn);
	if (state.screen === 'picker')
		return {left: [badge, gap(1), span(state.drafting ? 'New network' : 'Pick a scenario', bold)], right: []};
	if (state.screen === 'setup') return {left: name, right: [unsaved]};
	const [verdict, how] = status(setting);
	const {full, usual, short} = journeyTimeWords(setting);
	const [summary, promises] = [summaryText(scenario), listedText(scenario)];
	const layouts: [about: string | undefined, right: Spans][] = [
		[summary, [...full, ...verdict, ...how]],
		[promises, [...full, ...verdict, ...how]],
		[promises, [...usual, ...verdict, ...how]],
		[promises, [...usual, ...verdict]],
		[undefined, [...usual, ...verdict]],
	];
	for (const [about, right] of layouts) {
		const left = [...name, unsaved, span(about ? `  ${about}` : '', faint)];
		if (spansWidth([...left, ...right]) + 3 <= columns) return {left, right: [...right, gap(1)]};
	}
	return {left: name, right: [unsaved, gap(2), ...short, ...verdict, gap(1)]};
}

/** On a screen with no room for all views, one group is named in full and the other is folded into a single tab. */
const groups: readonly (readonly View[])[] = [views.slice(0, 6), views.slice(6)];

type Tab = {readonly keys: string; readonly name: string; readonly opens: View};

const numberOf = (view: View): number => views.indexOf(view) + 1;

const tabOf = (view: View): Tab => ({keys: String(numberOf(view)), name: view, opens: view});

function foldedTab(group: readonly View[]): Tab {
	const [first, last] = [group[0], group[group.length - 1]];
	return {keys: `${numberOf(first)}-${numberOf(last)}`, name: 'more', opens: first};
}

/** When `narrow`, neighbours share the space between them. */
function tabsIn({session}: Setting, tabs: readonly Tab[], narrow: boolean): Spans {
	const open = session.foreground ? -1 : tabs.findIndex(({name}) => name === session.state.view);
	return tabs.flatMap(({keys, name, opens}, k) => {
		const [before, after] = [narrow && k > 0 ? '' : ' ', narrow && k + 1 === open ? '' : ' '];
		const line =
			k === open
				? [span(`[${keys} ${name}]`, {...accent, inverse: true})]
				: [span(`${before}${keys} `, {colour: 'accent'}), span(name + after, name === opens ? undefined : faint)];
		return session.foreground ? line : clickable(line, () => openView(session, opens));
	});
}

/** The views, and at the right the selected train. */
function tabsOf(setting: Setting): BarText {
	const {session, size} = setting;
	const {cursor, following, view} = session.state;
	const ruled = (tabs: readonly Tab[], narrow: boolean, right: Spans): BarText => ({
		left: [span('─', faint), ...tabsIn(setting, tabs, narrow)],
		right,
	});
	const folded = groups.flatMap(group => (group.includes(view) ? group.map(tabOf) : [foldedTab(group)]));
	const {shown, state} = session;
	const hasTrain = shown?.timetable.blocks[cursor.train] && !session.foreground;
	const name = hasTrain ? trainName({shown, state}, cursor.train) : gap(0);
	const labelled = hasTrain
		? [span(following ? ' follow ' : ' train ', following ? accent : faint), name, span(' ─', faint)]
		: [];
	// The word "train" can go, but not the sign that it is followed.
	const short = following
		? [ruled(folded, true, labelled), ruled(folded, true, labelled.slice(0, 2))]
		: [ruled(folded, false, [gap(1), name, gap(1)]), ruled(folded, true, [name])];
	const layouts = [ruled(views.map(tabOf), false, labelled), ruled(folded, false, labelled), ...short];
	return layouts.find(({left, right}) => spansWidth([...left, ...right]) <= size.columns) ?? short[1];
}

/** A paragraph, which wraps, or a row. */
export type Banner = Span | Spans;

export const banner = (one: Banner): ReactNode =>
	'text' in one ? <Prose style={one.style}>{one.text}</Prose> : <Label>{one}</Label>;

function diskBanners({problems, isGone}: NonNullable<Document['disk']>, columns: number): Banner[] {
	if (isGone) return [span('The file is gone from the disk. w writes it again.', warn)];
	if (!problems) return [span('The file changed on disk. What you have here is kept until you reload.', warn)];
	const problem = span(clipToRows(firstOf(problems), 2, columns), {colour: 'bad'});
	return [span('The file no longer loads; this is the last good scenario.', bad), problem];
}

function faultBanners({session, size, now}: Setting): Banner[] {
	const {scenario, state, shown, nearMiss} = session;
	if (!shown?.missed || ['optimize', 'trade-off', 'variants'].includes(stageOf(session))) return [];
	if (shown.broken) {
		const faults = [gap(1), span(' NOT VALID ', {...bad, inverse: true}), span(` ${faultsText(shown)}`, bad)];
		return [firstToFit([[...faults, span(` · ${state.document?.opened?.source}`, faint)], faults], size.columns)];
	}
	const misses = `misses ${withCommas(missedCount(shown))} of ${counted(demandCount(modelOf(scenario)), 'demand')}`;
	const looking = span(nearMiss.began === undefined ? '' : ` · improving ${elapsed(nearMiss.began, now)}`, faint);
	return [[gap(1), span(' NEAR MISS ', {...warn, inverse: true}), span(` Not a solution: ${misses}`, warn), looking]];
}

/** What must stay in sight whatever the view. */
function bannersOf(setting: Setting): Banner[] {
	const {session, size} = setting;
	const {problem} = session.autosaver;
	const autosave = problem ? [span(clipToRows(`Not autosaved: ${problem}`, 2, size.columns), warn)] : [];
	if (session.state.screen === 'picker') return autosave;
	const disk = session.state.document?.disk;
	const idle = stageOf(session) !== 'nothing asked' && nothingAsked(modelOf(session.scenario));
	return [
		...autosave,
		...(disk ? diskBanners(disk, size.columns) : []),
		...(idle ? [span(idle, warn)] : []),
		...faultBanners(setting),
	];
}

export type HeaderText = {
	readonly title: BarText;
	readonly toggles?: Spans;
	readonly tabs?: BarText;
	readonly banners: Banner[];
};

export const headerText = (setting: Setting): HeaderText => ({
	title: titleOfScreen(setting),
	...(setting.session.state.screen === 'explore' && {toggles: togglesOf(setting), tabs: tabsOf(setting)}),
	banners: bannersOf(setting),
});

export const Header = ({title, toggles, tabs, banners}: HeaderText): ReactNode => (
	<>
		<Bar {...title} />
		{toggles && <Label>{toggles}</Label>}
		{tabs && <Bar ruled {...tabs} />}
		{each(banners, banner)}
	</>
);
