import {modelOf} from '../../model/compile.js';
import {demandCount, nothingAsked} from '../../model/demands.js';
import {counted} from '../../model/words.js';
import {isUnsaved, titleOf} from '../state/document.js';
import {stageOf} from '../state/stage.js';
import {views} from '../state/state.js';
import {
	accent,
	bad,
	bold,
	clip,
	faint,
	gap,
	good,
	type Line,
	lineWidth,
	span,
	spread,
	warn,
	wrap,
} from '../text/line.js';
import {secondsText} from '../text/time.js';
import {spinner, summaryText} from '../text/words.js';
import {missedCount} from '../views/missed.js';
import {trainStyle} from '../views/scene.js';
import {elapsed, type Setting} from '../views/setting.js';
import {togglesLine} from './toggles.js';

const badge = span(' railsat ', {...accent, inverse: true});

export const verdictWords = {
	feasible: span('✓ feasible', good),
	infeasible: span('✗ infeasible', bad),
	unknown: span('? undecided', warn),
};

function status({session, now, ascii}: Setting): Line {
	const {outcome, source, ended} = session.answer;
	const {work} = session.solver;
	if (outcome) {
		const how = 'method' in outcome ? ` · ${outcome.method}` : '';
		const idle = outcome.status === 'feasible' && nothingAsked(modelOf(session.scenario));
		const word = idle ? span('nothing asked', warn) : verdictWords[outcome.status];
		return [word, span(source ? ` · ${source}` : `${how} · ${secondsText(outcome.seconds)}`, faint)];
	}
	if (work)
		return [spinner(work.began, now, ascii), span(' solving', accent), span(` · ${elapsed(work.began, now)}`, faint)];
	return [ended === 'failed' ? span('solver failed', bad) : span(ended ? 'cancelled' : 'not solved', warn)];
}

function titleLine(setting: Setting): Line {
	const {state, scenario} = setting.session;
	const right = state.screen === 'explore' ? [gap(1), ...status(setting), gap(1)] : [];
	const unsaved = state.document && isUnsaved(state.document) ? ' • unsaved' : '';
	const name = [badge, gap(1), span(state.document ? titleOf(state.document) : '', bold)];
	const summary = span(`  ${summaryText(scenario)}`, faint);
	const fits = lineWidth([...name, span(unsaved), summary, ...right]) + 2 <= setting.size.columns;
	if (fits && state.screen === 'explore')
		return spread([...name, span(unsaved, warn), summary], right, setting.size.columns);
	return spread(name, [span(unsaved, warn), ...right], setting.size.columns);
}

function tabsLine({session, size}: Setting): Line {
	const {view, cursor, following} = session.state;
	const tabs = views.flatMap((name, k) =>
		name === view && !session.optimization
			? [span(`[${k + 1} ${name}]`, {...accent, inverse: true})]
			: [span(` ${k + 1} `, {colour: 'accent'}), span(`${name} `)],
	);
	const train = session.optimization ? undefined : session.shown?.timetable.trains[cursor.train];
	const name = span(clip(train?.name ?? '', 6), trainStyle(cursor.train, true));
	const right = train
		? [span(following ? ' follow ' : ' train ', following ? accent : faint), name, span(' ─', faint)]
		: [];
	const rule = '─'.repeat(Math.max(0, size.columns - 1 - lineWidth([...tabs, ...right])));
	return [span('─', faint), ...tabs, span(rule, faint), ...right];
}

/** What must stay in sight whatever the view. */
function banners({session, size, now}: Setting): Line[] {
	const {scenario, state, shown} = session;
	const lines: Line[] = [];
	const disk = state.document?.disk;
	if (disk?.problems) {
		const more = disk.problems.length > 1 ? ` (and ${disk.problems.length - 1} more)` : '';
		lines.push(...wrap('The file no longer loads; this is the last good scenario.', size.columns, bad));
		lines.push(...wrap(`${disk.problems[0]}${more}`, size.columns, {colour: 'bad'}).slice(0, 2));
	} else if (disk) {
		lines.push(...wrap('The file changed on disk. What you have here is kept until you reload.', size.columns, warn));
	}
	const idle = nothingAsked(modelOf(scenario));
	if (idle && stageOf(session) !== 'nothing asked') lines.push(...wrap(idle, size.columns, warn));
	if (shown?.missed && !['optimize', 'variants'].includes(stageOf(session))) {
		const {began} = session.nearMiss;
		const misses = `misses ${counted(missedCount(shown), 'of', 'of')} ${counted(demandCount(modelOf(scenario)), 'demand')}`;
		const looking = began === undefined ? '' : ` · improving ${elapsed(began, now)}`;
		lines.push([
			gap(1),
			span(' NEAR MISS ', {...warn, inverse: true}),
			span(` Not a solution: ${misses}`, warn),
			span(looking, faint),
		]);
	}
	return lines;
}

export function headerLines(setting: Setting): Line[] {
	const {session} = setting;
	if (session.state.screen === 'picker') return [[badge, gap(1), span('Pick a scenario', bold)]];
	const controls = session.state.screen === 'explore' ? [togglesLine(setting), tabsLine(setting)] : [];
	return [titleLine(setting), ...controls, ...banners(setting)];
}
