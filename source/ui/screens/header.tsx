import type {ReactNode} from 'react';
import {counted, withCommas} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import {demandCount, nothingAsked} from '../../model/demands.js';
import type {Extensions, Scenario} from '../../model/scenario.js';
import {missedCount} from '../../passengers/faults.js';
import {knownJourneyTime} from '../../passengers/ratings.js';
import {askForToggle, toggle} from '../actions/editing.js';
import {openView} from '../actions/moving.js';
import {moreTogglesKey, toggleKeys} from '../keys/key-map.js';
import {improveKey} from '../keys/solving-keys.js';
import {Bar, type BarText, each, Label, Prose} from '../parts/layout.js';
import {type Document, isUnsaved, titleOf} from '../state/document.js';
import {betterOf} from '../state/improver.js';
import type {Session} from '../state/session.js';
import {stageOf, type View, views} from '../state/state.js';
import {clipToRows, firstToFit} from '../text/rows.js';
import {type Click, clickable, gap, type Span, type Spans, span, spansWidth} from '../text/spans.js';
import {accent, bad, bold, faint, good, warn} from '../text/styles.js';
import {secondsText} from '../text/time.js';
import {firstOf, listedText, spinner, strandedText, summaryText, verdictWords} from '../text/words.js';
import {faultsText} from '../views/faults.js';
import {elapsed, type Setting, trainName} from '../views/scene.js';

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
	const {state} = setting.session;
	const {columns} = setting.size;
	const name = [badge, gap(1), span(state.document ? titleOf(state.document) : '', bold)];
	const unsaved = span(state.document && isUnsaved(state.document) ? ' • unsaved' : '', warn);
	if (state.screen === 'picker')
		return {left: [badge, gap(1), span(state.drafting ? 'New network' : 'Pick a scenario', bold)], right: []};
	if (state.screen === 'setup') return {left: name, right: [unsaved]};
	const {scenario} = setting.session;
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

type Layout = {
	readonly droppedWords: readonly string[];
	/** The columns between a key and its box, and between two toggles. */
	readonly afterKey: number;
	readonly apart: number;
	/** Whether a value stands in its box in place of the x, with the name right after it. */
	readonly valueInBox?: boolean;
};

const spareWords = [' windows', ' limit', 'end '];

/** From the widest to the narrowest. */
const layouts: readonly Layout[] = [
	...[0, 1, 2, 3].map(count => ({droppedWords: spareWords.slice(0, count), afterKey: 1, apart: 2})),
	{droppedWords: spareWords, afterKey: 0, apart: 2},
	{droppedWords: spareWords, afterKey: 0, apart: 1},
	{droppedWords: spareWords, afterKey: 0, apart: 1, valueInBox: true},
];

type Name = keyof Extensions;

/** A screen this wide has room for every toggle in full. */
const roomForAll = 120;

const rarer: readonly Name[] = ['endMargin', 'detourLimit'];

/** The rarer toggles wait behind "more" until they are used. They then stay, so that they can be switched back. */
function foldedAway({session: {scenario, state}, size}: Setting): Name[] {
	if (size.columns >= roomForAll) return [];
	const history = [...(state.document?.past ?? []), ...(state.document?.future ?? [])];
	const settings = [scenario, ...history.map(change => change.scenario)].map(({extensions}) => extensions);
	const usesMargin = hasMargin(scenario) || settings.some(({endMargin}) => endMargin !== scenario.extensions.endMargin);
	const usesDetour = settings.some(({detourLimit}) => detourLimit !== undefined);
	return rarer.filter(name => !(name === 'endMargin' ? usesMargin : usesDetour));
}

const hasMargin = ({extensions}: Scenario): boolean => extensions.endMargin && extensions.period === undefined;

function togglesIn(layout: Layout, session: Session, hidden: readonly Name[]): Spans {
	const {slidingWindows, nbChange, delayLimit, endMargin, period, detourLimit} = session.scenario.extensions;
	const keyed = (key: string, text: Span, click: Click): Spans =>
		clickable([span(key, {colour: 'accent'}), gap(layout.afterKey), text], click);
	const box = (name: Name, on: boolean, text: string, mark = on ? 'x' : ' '): Spans => {
		if (hidden.includes(name)) return [];
		const words = layout.droppedWords.reduce((rest, word) => rest.replace(word, ''), text);
		const label = span(`[${mark}]${layout.valueInBox ? '' : ' '}${words}`, on ? bold : faint);
		return [
			gap(name === 'slidingWindows' ? 1 : layout.apart),
			...keyed(toggleKeys[name], label, () => toggle(session, name)),
		];
	};
	const more = keyed(moreTogglesKey, span(layout.afterKey ? 'more' : ' more', faint), () => askForToggle(session));
	const valued = (name: Name, text: string, value: string | undefined): Spans => {
		if (value === undefined) return box(name, false, text);
		return layout.valueInBox ? box(name, true, text, value) : box(name, true, `${text} ${value}`);
	};
	const repeats = period !== undefined;
	return [
		...box('slidingWindows', slidingWindows, 'sliding windows'),
		...box('nbChange', nbChange > 0, nbChange === 1 ? 'change' : 'changes', String(nbChange)),
		...valued('delayLimit', 'delay limit', delayLimit === null ? undefined : `${delayLimit}%`),
		// With a period it has no effect, on or off.
		...box('endMargin', endMargin && !repeats, 'end margin', repeats ? '-' : undefined),
		...valued('period', 'period', period?.toString()),
		...valued('detourLimit', 'detour limit', detourLimit?.toString()),
		...(hidden.length > 0 ? [gap(layout.apart), ...more] : []),
	];
}

/** Each extension beside its key, in as many words as fit. */
function togglesOf(setting: Setting): Spans {
	const hidden = foldedAway(setting);
	return firstToFit(
		layouts.map(layout => togglesIn(layout, setting.session, hidden)),
		setting.size.columns,
	);
}
