import {counted} from '../../../common/words.js';
import {modelOf} from '../../../model/compile.js';
import type {Promised} from '../../../model/promises.js';
import type {Leg} from '../../../passengers/service.js';
import {clickable} from '../../text/clicks.js';
import {bad, bold, choice, divider, faint, fit, fitRows, gap, type Line, plain, span, warn} from '../../text/line.js';
import {termsText} from '../../text/promise-words.js';
import {scrolled} from '../../text/scroll.js';
import {periodOf} from '../../timetable/horizon.js';
import {listingAt, promisesOfPair} from '../../timetable/pairs.js';
import {pairName} from '../missed.js';
import {type Scene, stationName, trainName} from '../scene.js';
import {legLines} from './legs.js';

function journeyRow(scene: Scene, legs: readonly Leg[], limit: number, timeWidth: number): Line {
	if (legs.length === 0) return [span(`  ✗ no journey within ${scene.times.minutes(limit)} min`, bad)];
	const [{leaves}, {arrives}] = [legs[0], legs[legs.length - 1]];
	const tight = arrives - leaves === limit;
	const by = legs.flatMap(({train, from}, k) => [
		span(k > 0 ? ` · ${stationName(scene, from)} · ` : '', faint),
		trainName(scene, train),
	]);
	return [
		span([leaves, arrives].map(slot => fit(scene.times.at(slot), timeWidth, 'right')).join('')),
		span(fit(`${scene.times.minutes(arrives - leaves)}${tight ? '!' : ' '}`, 9, 'right'), tight ? warn : plain),
		gap(2),
		...by,
	];
}

/** Which promise the journeys are judged by, unless it is the one that all pairs share. */
function promiseLines({shown: {scenario}}: Scene, promised: Promised): Line[] {
	const own = promisesOfPair(scenario, promised);
	const terms = termsText(scenario, promised);
	if (own.length === 0) return [[span(' Not promised', warn), span(`; listed for ${terms}`, faint)]];
	if (own.length === 1 && modelOf(scenario).promises.of(promised) === modelOf(scenario).promises.usual) return [];
	const which = ` ${own.findIndex(({promise}) => promise === promised.promise) + 1} of ${own.length}`;
	return [[span(` Promise${own.length > 1 ? which : ''}: ${terms}`)]];
}

/** One pair's quickest journey in each window, and the legs of the one at the cursor. */
export function journeyLines(scene: Scene): Line[] {
	const {shown, state, times, size, scroll} = scene;
	const {scenario} = shown;
	const {promised, terms, journeys, window: chosen} = listingAt(shown, state);
	const name = span(` ${pairName(scenario, promised.from, promised.to)}`, bold);
	if (journeys.length === 0) return [[name], [span(' No window of this pair ends inside the horizon.', warn)]];
	const promise = promiseLines(scene, promised);
	const {step, length} = terms.windows;
	const windowName = (k: number): string => times.between(k * step, k * step + length - 1);
	const [windowWidth, timeWidth] = [Math.max(6, 2 * times.width + 1), Math.max(7, times.width) + 2];
	const titles = `  ${fit('Window', windowWidth)}${fit('Leaves', timeWidth, 'right')}${fit('Arrives', timeWidth, 'right')}  Minutes  Trains and changes`;

	const mostLegs = journeys.reduce((most, legs) => Math.max(most, legs.length), 1);
	const legRows = Math.min(2 * mostLegs - 1, Math.floor(size.rows / 2) - 1);
	const rows = Math.min(journeys.length, size.rows - 3 - promise.length - legRows);
	const list = scrolled(
		journeys.length,
		scroll('journeys', chosen, rows, journeys.length),
		{columns: size.columns, rows},
		k =>
			clickable(
				choice(
					[span(fit(windowName(k), windowWidth), faint), ...journeyRow(scene, journeys[k], terms.limit, timeWidth)],
					k === chosen,
					size.columns - 1,
				),
				() => scene.moveTo({slot: k * step}),
			),
	);
	const legs = journeys[chosen];
	const windows = counted(journeys.length, 'window');
	const isOwed = promisesOfPair(scenario, promised).length > 0;
	const missing = isOwed ? span(' This demand is missed.', bad) : span(' No such journey is promised.', faint);
	const roomy = 2 * legs.length - 1 <= legRows;
	return [
		[
			name,
			span(
				periodOf(scenario)
					? ` · the quickest in a period's ${windows}`
					: ` · the quickest journey in each of ${windows}`,
				faint,
			),
		],
		...promise,
		[span(titles, bold)],
		...list,
		divider(`Window ${windowName(chosen)}, leg by leg`, size.columns),
		...fitRows(legs.length > 0 ? legLines(scene, legs, roomy) : [[missing]], legRows),
	];
}
