import {modelOf} from '../../../model/compile.js';
import type {Leg} from '../../../model/service.js';
import {counted} from '../../../model/words.js';
import {bad, bold, choice, divider, faint, fit, fitRows, gap, type Line, plain, span, warn} from '../../text/line.js';
import {scrolled} from '../../text/scroll.js';
import {periodOf, windowsShown} from '../../timetable/horizon.js';
import {journeysAt, pairAt, windowIndex} from '../../timetable/pairs.js';
import {pairName} from '../missed.js';
import {type Scene, stationName, trainName} from '../scene.js';
import {legLines} from './legs.js';

function journeyRow(scene: Scene, legs: readonly Leg[], timeWidth: number): Line {
	const {scenario} = scene.shown;
	const {limit} = modelOf(scenario).promises.of(pairAt(scenario, scene.state));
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

/** One pair's quickest journey in each window, and the legs of the one at the cursor. */
export function journeyLines(scene: Scene): Line[] {
	const {shown, state, times, size, scroll} = scene;
	const {scenario} = shown;
	const {from, to} = pairAt(scenario, state);
	const journeys = journeysAt(shown, state);
	const {step} = windowsShown(scenario);
	const chosen = windowIndex(scenario, state.cursor.slot);
	const windowName = (k: number): string => times.between(k * step, k * step + windowsShown(scenario).length - 1);
	const [windowWidth, timeWidth] = [Math.max(6, 2 * times.width + 1), Math.max(7, times.width) + 2];
	const titles = `  ${fit('Window', windowWidth)}${fit('Leaves', timeWidth, 'right')}${fit('Arrives', timeWidth, 'right')}  Minutes  Trains and changes`;

	const mostLegs = journeys.reduce((most, legs) => Math.max(most, legs.length), 1);
	const legRows = Math.min(2 * mostLegs - 1, Math.floor(size.rows / 2) - 1);
	const rows = Math.min(journeys.length, size.rows - 3 - legRows);
	const list = scrolled(
		journeys.length,
		scroll('journeys', chosen, rows, journeys.length),
		{columns: size.columns, rows},
		k =>
			choice(
				[span(fit(windowName(k), windowWidth), faint), ...journeyRow(scene, journeys[k], timeWidth)],
				k === chosen,
				size.columns - 1,
			),
	);
	const legs = journeys[chosen];
	const windows = counted(journeys.length, 'window');
	const roomy = 2 * legs.length - 1 <= legRows;
	return [
		[
			span(` ${pairName(scenario, from, to)}`, bold),
			span(
				periodOf(scenario)
					? ` · the quickest in a period's ${windows}`
					: ` · the quickest journey in each of ${windows}`,
				faint,
			),
		],
		[span(titles, bold)],
		...list,
		divider(`Window ${windowName(chosen)}, leg by leg`, size.columns),
		...fitRows(legs.length > 0 ? legLines(scene, legs, roomy) : [[span(' This demand is missed.', bad)]], legRows),
	];
}
