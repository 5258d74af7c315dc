import {counted} from '../../../common/words.js';
import {movementsOf, slotsShown, type Visit} from '../../../timetable/movements.js';
import type {Solution} from '../../../timetable/timetable.js';
import {clickable} from '../../text/clicks.js';
import {
	accent,
	bad,
	beside,
	bold,
	choice,
	faint,
	fit,
	gap,
	type Line,
	plain,
	span,
	widest,
	widthOf,
} from '../../text/line.js';
import {scrolled} from '../../text/scroll.js';
import {neighboursOf, stationOf, stationOrder} from '../../timetable/line-order.js';
import {platformsAt, stationKind, stationSigns} from '../places.js';
import {currentVisit, type Scene, stationName, trainName, trainNameWidth} from '../scene.js';
import {leastForTwoPanes} from '../sizes.js';

/** After a destination, when the time shown ends before the train is seen to turn back. */
const orBeyond = ' or beyond';

/** The share of a station's platform-minutes that trains take. */
function useOf(solution: Solution, station: number): string {
	const {scenario} = solution;
	const taken = movementsOf(solution).taken[station];
	return `${Math.round((100 * taken) / (platformsAt(scenario, station) * slotsShown(scenario)))}%`;
}

/** The most platforms taken in each stretch of the horizon, as a bar, with the cursor's place beneath. */
function platformLines({shown, state, times}: Scene, station: number, columns: number): Line[] {
	const slots = slotsShown(shown.scenario);
	const capacity = platformsAt(shown.scenario, station);
	const taken = new Array<number>(slots).fill(0);
	for (const {first, last} of movementsOf(shown).byPlace[station])
		for (let slot = first; slot <= last; slot++) taken[slot]++;
	const stretch = Math.ceil(slots / Math.max(1, columns - 3));
	const bars = Array.from({length: Math.ceil(slots / stretch)}, (_, k) => {
		const most = Math.max(...taken.slice(k * stretch, (k + 1) * stretch));
		return most === 0
			? span('·', faint)
			: span('▁▂▃▄▅▆▇█'[Math.min(8, Math.ceil((8 * most) / capacity)) - 1], most > capacity ? bad : {colour: 'accent'});
	});
	const {slot} = state.cursor;
	const [at, now] = [Math.floor(slot / stretch), `${taken[slot]} at ${times.at(slot)}`];
	const pointer =
		at + now.length + 5 <= columns
			? [gap(2 + at), span(`▴ ${now}`, accent)]
			: [gap(1 + at - now.length), span(`${now} ▴`, accent)];
	const use = `${useOf(shown, station)} used, at most ${Math.max(...taken)} at once`;
	return [[span(`  ${counted(capacity, 'platform')}, ${use}`)], [gap(2), ...bars], pointer];
}

function boardLines(scene: Scene, station: number, columns: number): Line[] {
	const {shown, state, times, size, scroll} = scene;
	const visits = movementsOf(shown).byPlace[station];
	const [timeWidth, trainWidth] = [Math.max(7, times.width), Math.max(5, trainNameWidth(shown.timetable))];
	const longest = Math.max(13, widest(shown.scenario.stations.map(({name}) => name)));
	const room = columns - 2 * timeWidth - trainWidth - 8;
	const both = room >= 2 * Math.min(longest, 14) + 1;
	const nameWidth = Math.max(1, Math.min(longest + orBeyond.length, both ? Math.floor((room - 1) / 2) : room));
	const timeCells = (arrives: string, leaves: string): string =>
		`${fit(arrives, timeWidth, 'right')} ${fit(leaves, timeWidth, 'right')}  `;
	const wayCells = (towards: string, next: string): string =>
		`  ${fit(towards, nameWidth)}${both ? ` ${fit(next, nameWidth)}` : ''}`;
	const row = ({train, first, last, goesTo, towards, cut}: Visit): Line => {
		const name = trainName(scene, train);
		const [end, next] = [towards, goesTo].map(other => (other === undefined ? '' : stationName(scene, other)));
		const further = cut && towards !== undefined && neighboursOf(shown.scenario)[towards].length > 1 ? orBeyond : '';
		const stays = last === slotsShown(shown.scenario) - 1;
		const nowhere = stays ? '(stays)' : '(no stop)';
		return [
			span(timeCells(first > 0 ? times.at(first) : '–', stays ? '–' : times.at(last)), bold),
			name,
			gap(trainWidth - widthOf(name.text)),
			span(wayCells(end ? end + further : nowhere, next)),
		];
	};
	const kind = stationKind(shown.scenario, station);
	const isLoop = kind === 'loop';
	const chosen = currentVisit(visits, state.cursor.slot, state.cursor.train);
	const rows = size.rows - 5;
	const list = scrolled(visits.length, scroll('board', chosen, rows, visits.length), {columns, rows}, k =>
		clickable(choice(row(visits[k]), k === chosen, columns - 1), () =>
			scene.moveTo({slot: visits[k].last, train: visits[k].train}),
		),
	);
	return [
		[
			span(`  ${stationName(scene, station)}`, bold),
			span(isLoop ? ' · no passengers' : ` · ${kind} station · trains here`, faint),
		],
		...platformLines(scene, station, columns),
		[span(`  ${timeCells('Arrives', 'Leaves')}${fit('Train', trainWidth)}${wayCells('Towards', 'Next stop')}`, bold)],
		...(visits.length > 0 ? list : [[span(`  No train ${isLoop ? 'waits' : 'calls'} here.`, faint)]]),
	];
}

/** The stations with their platform use, beside the departure board of the cursor's. */
export function stationLines(scene: Scene): Line[] {
	const {shown, state, size, scroll} = scene;
	const {stations} = shown.scenario;
	const order = stationOrder(shown.scenario);
	const chosen = stationOf(shown.scenario, state.cursor.place);
	if (size.columns < leastForTwoPanes) return boardLines(scene, chosen, size.columns);
	const nameWidth = Math.max(5, Math.min(widest(stations.map(({name}) => name)), 32, Math.floor(size.columns * 0.22)));
	const [columns, rows] = [nameWidth + 11, size.rows - 1];
	const list = scrolled(
		order.length,
		scroll('stations', order.indexOf(chosen), rows, order.length),
		{columns, rows},
		k => {
			const {name} = stations[order[k]];
			const here = order[k] === chosen;
			const line = [
				span(
					`${here ? '▸' : ' '} ${stationSigns[stationKind(shown.scenario, order[k])]} ${fit(name, nameWidth)}`,
					here ? accent : plain,
				),
				span(fit(useOf(shown, order[k]), 5, 'right'), faint),
			];
			return clickable(line, () => scene.moveTo({place: order[k]}));
		},
	);
	const titles = [span(`  ${fit('Station', nameWidth + 2)}  Use`, bold)];
	return beside(
		[titles, ...list],
		columns + 1,
		boardLines(scene, chosen, Math.min(110, size.columns - columns - 2)),
		size.rows,
	);
}
