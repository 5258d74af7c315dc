import {counted} from '../../../common/words.js';
import {modelOf} from '../../../model/compile.js';
import {shortfallInWords} from '../../../passengers/audit-words.js';
import type {FlowTime} from '../../../passengers/journey-time.js';
import type {PairService} from '../../../passengers/service.js';
import {minutesText, strandedText, tripsText} from '../../text/figures.js';
import {accent, bad, bold, faint, gap, type Line, span, warn} from '../../text/line.js';
import {shortfallsFrom} from '../../timetable/faults.js';
import {flowBetween, journeyTimeOf, ratingOf} from '../../timetable/flows.js';
import {measures} from '../../timetable/measures.js';
import {pairAt, promisesOfPair, serviceBetween} from '../../timetable/pairs.js';
import {isQuickToSummarise, type Summary} from '../../timetable/summaries.js';
import {detailRows} from '../detail.js';
import {pairName} from '../missed.js';
import {flow, type Scene, stationName} from '../scene.js';
import {heatLegend} from './heat.js';

export const noJourneyTime = 'There is no journey time: no pair has passengers, or the horizon is too short.';

function limitPhrases({state}: Scene, {limits, tight, missed}: Summary): Line[] {
	const limit = limits.least < limits.most ? `limits ${limits.least}–${limits.most}` : `limit ${limits.most}`;
	const phrases: Line[] = [[span(`${limit}${state.measure === 'changes' ? '' : ' min'}`)]];
	if (tight > 0) phrases.push([span(`! ${counted(tight, 'pair')} with no slack`, warn)]);
	if (missed > 0) phrases.push([span(`✗ ${missed} missed`, bad)]);
	return phrases;
}

function meanPhrases({shown}: Scene): Line[] {
	if (!ratingOf(shown).isDone && !isQuickToSummarise(shown)) return [];
	const mean = journeyTimeOf(shown);
	if (!mean) return [[span(noJourneyTime, warn)]];
	const stranded = mean.stranded > 0 ? [[span(strandedText(shown.scenario, mean.stranded), warn)]] : [];
	return [[span(`mean ${minutesText(mean.minutes)}`)], ...stranded];
}

function legendPhrases(scene: Scene, summary: Summary): Line[] {
	const {values, share} = summary;
	if (share < 1) return [[span(`working out the figures: ${Math.floor(100 * share)}%`, faint)]];
	return [
		...(values.least <= values.most ? [heatLegend(values)] : []),
		...(scene.state.measure === 'journey time' ? meanPhrases(scene) : limitPhrases(scene, summary)),
	];
}

/** Columns. The heading goes by these and not by its text, so that the matrix stays put when the measure changes. */
const oneRowFrom = 130;

/** The measures, and what the chosen one comes to over all pairs. */
export function headingLines(scene: Scene, summary: Summary): Line[] {
	const {state, size} = scene;
	const tabs = measures.map(measure =>
		span(measure === state.measure ? `[${measure}]` : ` ${measure} `, measure === state.measure ? accent : faint),
	);
	const legend = legendPhrases(scene, summary);
	if (size.columns >= oneRowFrom) return flow([tabs, ...legend], size.columns, 1);
	return [[gap(1), ...tabs], ...flow(legend, size.columns, 1)];
}

function servicePhrases({shown, times: {minutes}}: Scene, service: PairService | undefined): Line[] {
	if (!service) return [[span('not promised', faint)]];
	const {promised, terms, missedWindows, worstJourney, longestWait, mostChanges} = service;
	const {count} = terms.windows;
	const slack = minutes(terms.limit - worstJourney);
	const promises = promisesOfPair(shown.scenario, promised).length;
	const phrases: Line[] = promises > 1 ? [[span(`one of ${promises} promises`)]] : [];
	if (missedWindows > 0) phrases.push([span(`missed in ${missedWindows} of ${counted(count, 'window')}`, bad)]);
	const worst = shown.broken && shortfallsFrom(shown)[promised.from].find(({demands}) => demands.to === promised.to);
	if (worst) phrases.push([span(shortfallInWords(modelOf(shown.scenario), worst), bad)]);
	if (missedWindows === count) return phrases;
	return [
		...phrases,
		[
			span(`worst journey ${minutes(worstJourney)} min, `),
			slack > 0 ? span(`${slack} to spare`) : span('no slack', warn),
		],
		[span(`longest wait ${minutes(longestWait)} min`)],
		[span(mostChanges > 0 ? `up to ${counted(mostChanges, 'change')}` : 'direct')],
	];
}

function flowPhrases({shown: {scenario}}: Scene, time: FlowTime | undefined): Line[] {
	if (!time) return [[span('no trips', faint)]];
	return [
		[span(`journey time ${minutesText(time.minutes)}`)],
		...(scenario.ridership ? [[span(`${tripsText(time.trips)} trips`)]] : []),
		...(time.stranded > 0 ? [[span(strandedText(scenario, time.stranded), warn)]] : []),
	];
}

/** The pair at the cursor, in words. */
export function pairLines(scene: Scene): Line[] {
	const {shown, state, size} = scene;
	const pair = pairAt(shown.scenario, state);
	const {from, to} = pair;
	if (from === to)
		return [[span(` ${stationName(scene, from)}`, bold), span(' · origins are rows, destinations are columns', faint)]];
	const phrases =
		state.measure === 'journey time'
			? flowPhrases(scene, flowBetween(shown, pair))
			: servicePhrases(scene, serviceBetween(shown, pair));
	return flow([[span(pairName(shown.scenario, from, to), bold)], ...phrases], size.columns, detailRows);
}
