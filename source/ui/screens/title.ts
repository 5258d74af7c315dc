import {modelOf} from '../../model/compile.js';
import {nothingAsked} from '../../model/demands.js';
import {improveKey} from '../keys/journey-time-keys.js';
import {titleOf} from '../state/document.js';
import {betterOf} from '../state/improver.js';
import {isUnsaved} from '../state/unsaved.js';
import {strandedText} from '../text/figures.js';
import {accent, bad, bold, faint, gap, good, type Line, lineWidth, span, spread, warn} from '../text/line.js';
import {secondsText} from '../text/time.js';
import {listedText, spinner, summaryText} from '../text/words.js';
import {knownJourneyTime} from '../timetable/flows.js';
import {elapsed, type Setting} from '../views/setting.js';

export const badge = span(' railsat ', {...accent, inverse: true});

export const verdictWords = {
	feasible: span('✓ feasible', good),
	infeasible: span('✗ infeasible', bad),
	unknown: span('? undecided', warn),
};

/** The verdict, and how it was reached. */
function status({session, now, ascii}: Setting): [verdict: Line, how: Line] {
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

type Wordings = {readonly full: Line; readonly usual: Line; readonly short: Line};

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
export function titleLine(setting: Setting): Line {
	const {state, scenario} = setting.session;
	const {columns} = setting.size;
	const name = [badge, gap(1), span(state.document ? titleOf(state.document) : '', bold)];
	const unsaved = span(state.document && isUnsaved(state.document) ? ' • unsaved' : '', warn);
	if (state.screen !== 'explore') return spread(name, [unsaved], columns);
	const [verdict, how] = status(setting);
	const {full, usual, short} = journeyTimeWords(setting);
	const [summary, promises] = [summaryText(scenario), listedText(scenario)];
	const layouts: [about: string | undefined, right: Line][] = [
		[summary, [...full, ...verdict, ...how]],
		[promises, [...full, ...verdict, ...how]],
		[promises, [...usual, ...verdict, ...how]],
		[promises, [...usual, ...verdict]],
		[undefined, [...usual, ...verdict]],
	];
	for (const [about, right] of layouts) {
		const left = [...name, unsaved, span(about ? `  ${about}` : '', faint)];
		if (lineWidth([...left, ...right]) + 3 <= columns) return spread(left, [...right, gap(1)], columns);
	}
	return spread(name, [unsaved, gap(2), ...short, ...verdict, gap(1)], columns);
}
