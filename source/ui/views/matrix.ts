import {counted} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import type {Pair} from '../../model/promises.js';
import {passengerOrder} from '../../model/station-order.js';
import {promisesOfPair} from '../../model/windows.js';
import {shortfallInWords} from '../../passengers/audit-words.js';
import {shortfallsFrom} from '../../passengers/faults.js';
import type {FlowTime} from '../../passengers/journey-time.js';
import {
	hasNoSlack,
	isQuickToSummarise,
	measuredColumns,
	measures,
	type Range,
	readingOf,
	type Summary,
	serviceBetween,
	summaryOf,
} from '../../passengers/measures.js';
import {flowBetween, journeyTimeOf, ratingOf} from '../../passengers/ratings.js';
import type {PairService} from '../../passengers/service.js';
import {moveTo, pairAt} from '../state/cursor.js';
import {fitRows, flow, scrolled} from '../text/rows.js';
import {clickable, fit, gap, type Span, type Spans, span, widest} from '../text/spans.js';
import {accent, bad, bold, faint, plain, warn, warning} from '../text/styles.js';
import {minutesText, strandedText, tripsText} from '../text/words.js';
import {detailRows} from './detail.js';
import {pairName} from './faults.js';
import {type Scene, stationName} from './scene.js';

/** The columns of the longest figure, with the decimals that a slot of under a minute can give it. */
function figureWidth({state: {measure}, times}: Scene, {values: {most}}: Summary): number {
	const countsSlots = measure === 'worst journey' || measure === 'longest wait';
	return String(Math.floor(most) + (countsSlots ? times.minutes(1) % 1 : 0)).length;
}

/** A figure and its shade; in a single column, the shade alone. A shade ranks a pair among all, so it waits for all. */
function cell({shown, state}: Scene, summary: Summary, pair: Pair, width: number): Span {
	if (!measuredColumns(shown, state.measure).has(pair.to)) return gap(width);
	const reading = readingOf(shown, state.measure, pair);
	const sign = (text: string): string => (width > 1 ? fit(`${text} `, width, 'right') : text);
	if (!reading) return {text: sign('·'), style: faint};
	if (reading.missed) return {text: sign('✗'), style: bad};
	const shade = summary.share < 1 ? gap(1) : shadeOf(reading.value, summary.values);
	if (width === 1) return shade;
	const {text, style} = hasNoSlack(reading) ? span('!', warn) : shade;
	return {text: fit(`${reading.value}${text}`, width, 'right'), style};
}

/** Over columns too narrow for a number each, every fifth has its number, ending above it. */
function sparseTitles(first: number, count: number): Spans {
	let text = '';
	for (let number = first + 1; number <= first + count; number++) {
		const room = number - first - text.length;
		if (number % 5 === 0 && room >= String(number).length) text += String(number).padStart(room);
	}
	return [span(fit(text, count), bold)];
}

export function drawMatrix(scene: Scene): Spans[] {
	const {shown, state, size, scroll} = scene;
	const order = passengerOrder(shown.scenario);
	const names = order.map(station => stationName(scene, station));
	const {from, to} = pairAt(shown.scenario, state);
	const columns = measuredColumns(shown, state.measure);
	// The cursor's column is never left blank.
	columns.at(to);
	const summary = summaryOf(shown, state.measure);
	const digits = String(order.length).length;
	const nameWidth = Math.min(widest(names), 28, Math.floor(state.size.columns * 0.22));
	// Destinations go by name where all of them fit, and else by the number that each origin's row shows.
	const least = state.shadesOnly ? 1 : Math.max(digits, figureWidth(scene, summary)) + 2;
	const namesFit = (widest(names) + 2) * order.length <= size.columns - nameWidth - 4 || widest(names) + 2 <= least;
	const byName = namesFit && !state.shadesOnly;
	const width = byName ? Math.max(least, widest(names) + 2) : least;
	const labelWidth = nameWidth + 3 + (byName ? 0 : digits + 1);
	const visible = Math.max(1, Math.floor((size.columns - labelWidth - 1) / width));
	const left = scroll('destinations', order.indexOf(to), visible, order.length);
	const destinations = order.slice(left, left + visible);
	columns.wanted = destinations;

	const title = (station: number, k: number): Span =>
		span(
			`${fit(byName ? names[left + k] : String(left + k + 1), width - 1, 'right')} `,
			station === to ? accent : bold,
		);
	const titles = state.shadesOnly ? sparseTitles(left, destinations.length) : destinations.map(title);
	const corner = span(fit(labelWidth > 14 ? ' from ↓  to →' : '', labelWidth - 1), faint);
	const more = span(left + visible < order.length ? '▸' : '', accent);
	const head = [...headingRows(scene, summary), [corner, span(left > 0 ? '◂' : ' ', accent), ...titles, more]];
	const rows = Math.min(order.length + 1, size.rows - head.length - detailRows);
	const top = scroll('origins', order.indexOf(from), rows, order.length);
	const body = scrolled(order.length, top, {columns: size.columns, rows}, row => {
		const here = order[row] === from;
		const number = span(byName ? '' : `${fit(String(row + 1), digits, 'right')} `, order[row] === to ? accent : faint);
		const cells = destinations.map(station => {
			const {text, style} = cell(scene, summary, {from: order[row], to: station}, width);
			if (!here || station !== to) return {text, style};
			// A shade in reverse video would pass for another shade.
			return {text: state.shadesOnly ? '●' : text, style: {...style, bold: true, inverse: true}};
		});
		const label = [
			span(here ? '▸ ' : '  ', accent),
			number,
			span(`${fit(names[row], nameWidth)} `, here ? accent : plain),
		];
		const place = order[row];
		return [
			...clickable(label, () => moveTo(scene.session, {place})),
			...clickable(cells, column =>
				moveTo(scene.session, {place}, {destination: destinations[Math.floor(column / width)]}),
			),
		];
	});
	return [...head, ...body, ...fitRows(pairRows(scene), detailRows)];
}

/** From the best quarter of a range to the worst. The shade tells it without the colour. */
const shades: readonly Span[] = [
	span('░', {colour: 'good'}),
	span('▒'),
	span('▓', warning),
	span('█', {colour: 'bad'}),
];

/** Where all figures are the same, they are all the best. */
function shadeOf(value: number, {least, most}: Range): Span {
	const share = most > least ? (value - least) / (most - least) : 0;
	return shades[Math.min(shades.length - 1, Math.floor(share * shades.length))];
}

/** "3 ░▒▓█ 45". */
const heatLegend = ({least, most}: Range): Spans =>
	most > least ? [span(`${least} `, faint), ...shades, span(` ${most}`, faint)] : [span(`all ${most}`, faint)];

export const noJourneyTime = 'There is no journey time: no pair has passengers, or the horizon is too short.';

function limitPhrases({state}: Scene, {limits, tight, missed}: Summary): Spans[] {
	const limit = limits.least < limits.most ? `limits ${limits.least}–${limits.most}` : `limit ${limits.most}`;
	const phrases: Spans[] = [[span(`${limit}${state.measure === 'changes' ? '' : ' min'}`)]];
	if (tight > 0) phrases.push([span(`! ${counted(tight, 'pair')} with no slack`, warn)]);
	if (missed > 0) phrases.push([span(`✗ ${missed} missed`, bad)]);
	return phrases;
}

function meanPhrases({shown}: Scene): Spans[] {
	if (!ratingOf(shown).isDone && !isQuickToSummarise(shown)) return [];
	const mean = journeyTimeOf(shown);
	if (!mean) return [[span(noJourneyTime, warn)]];
	const stranded = mean.stranded > 0 ? [[span(strandedText(shown.scenario, mean.stranded), warn)]] : [];
	return [[span(`mean ${minutesText(mean.minutes)}`)], ...stranded];
}

function legendPhrases(scene: Scene, summary: Summary): Spans[] {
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
function headingRows(scene: Scene, summary: Summary): Spans[] {
	const {state, size} = scene;
	const tabs = measures.map(measure =>
		span(measure === state.measure ? `[${measure}]` : ` ${measure} `, measure === state.measure ? accent : faint),
	);
	const legend = legendPhrases(scene, summary);
	if (size.columns >= oneRowFrom) return flow([tabs, ...legend], size.columns, 1);
	return [[gap(1), ...tabs], ...flow(legend, size.columns, 1)];
}

function servicePhrases({shown, times: {minutes}}: Scene, service: PairService | undefined): Spans[] {
	if (!service) return [[span('not promised', faint)]];
	const {promised, terms, missedWindows, worstJourney, longestWait, mostChanges} = service;
	const {count} = terms.windows;
	const slack = minutes(terms.limit - worstJourney);
	const promises = promisesOfPair(shown.scenario, promised).length;
	const phrases: Spans[] = promises > 1 ? [[span(`one of ${promises} promises`)]] : [];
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

function flowPhrases({shown: {scenario}}: Scene, time: FlowTime | undefined): Spans[] {
	if (!time) return [[span('no trips', faint)]];
	return [
		[span(`journey time ${minutesText(time.minutes)}`)],
		...(scenario.ridership ? [[span(`${tripsText(time.trips)} trips`)]] : []),
		...(time.stranded > 0 ? [[span(strandedText(scenario, time.stranded), warn)]] : []),
	];
}

/** The pair at the cursor, in words. */
function pairRows(scene: Scene): Spans[] {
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
