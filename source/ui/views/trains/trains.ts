import {counted} from '../../../common/words.js';
import {networkOf, placeName} from '../../../model/network.js';
import {movementsOf} from '../../../timetable/movements.js';
import {clickable} from '../../text/clicks.js';
import {
	accent,
	beside,
	bold,
	choice,
	faint,
	fit,
	gap,
	type Line,
	plain,
	span,
	warn,
	widest,
	widthOf,
} from '../../text/line.js';
import {scrolled} from '../../text/scroll.js';
import {trainsShown} from '../../timetable/horizon.js';
import {currentVisit, type Scene, stationName, trainName, trainNameWidth} from '../scene.js';
import {leastForTwoPanes} from '../sizes.js';

const barWidth = 20;

function fleetRow(scene: Scene, train: number, nameWidth: number, withBar: boolean): Line {
	const {running, standing, delayed} = movementsOf(scene.shown).shares[train];
	const shares = percentages([running, standing, delayed]);
	const [run, stand, delay] = percentages([running, standing, delayed], barWidth);
	const name = trainName(scene, train);
	const bar = [
		gap(2),
		span('━'.repeat(run), {colour: train}),
		span('·'.repeat(stand), faint),
		span('×'.repeat(delay), warn),
	];
	return [
		span(train === scene.state.cursor.train ? '▸ ' : '  ', accent),
		name,
		gap(nameWidth - widthOf(name.text)),
		...shares.map((share, k) =>
			span(fit(`${share}%`, k === 0 ? 5 : 7, 'right'), k < 2 ? plain : delayed > 0 ? warn : faint),
		),
		...(withBar ? bar : []),
	];
}

function stopLines(scene: Scene, columns: number): Line[] {
	const {shown, state, times, size, scroll} = scene;
	const {train, slot} = state.cursor;
	const stops = movementsOf(shown).stops[train];
	const {type, places} = trainsShown(shown)[train];
	const timeWidth = Math.max(7, times.width) + 1;
	const names = widest(shown.scenario.stations.map(({name}) => name));
	const nameWidth = Math.max(1, Math.min(Math.max(7, names), columns - 2 * timeWidth - 3));
	const row = (name: string, arrives: string, leaves: string): string =>
		fit(name, nameWidth) + fit(arrives, timeWidth, 'right') + fit(leaves, timeWidth, 'right');
	const chosen = currentVisit(stops, slot, train);
	const rows = size.rows - 3;
	const list = scrolled(stops.length, scroll('stops', chosen, rows, stops.length), {columns, rows}, k => {
		const {place, first, last} = stops[k];
		const [arrives, leaves] = [first > 0 ? times.at(first) : '–', last < places.length - 1 ? times.at(last) : '–'];
		const line = choice([span(row(stationName(scene, place), arrives, leaves))], k === chosen, columns - 1);
		return clickable(line, () => scene.moveTo({place, slot: last}));
	});
	return [
		[gap(2), trainName(scene, train), span(` ${type} train, ${counted(stops.length, 'stop')}`, bold)],
		[span(`  At ${times.at(slot)}: ${placeName(networkOf(shown.scenario), places[slot])}`, faint)],
		[span(`  ${row('Station', 'Arrives', 'Leaves')}`, bold)],
		...list,
	];
}

/** The fleet with each train's shares of time, beside the selected train's stops. */
export function trainLines(scene: Scene): Line[] {
	const {shown, state, size, scroll} = scene;
	const count = shown.timetable.blocks.length;
	if (count === 0) return [[], [span(' This scenario has no trains.', faint)]];
	if (size.columns < leastForTwoPanes) return stopLines(scene, size.columns);
	const withBar = size.columns >= 110;
	const nameWidth = Math.max(5, trainNameWidth(shown.timetable));
	const columns = nameWidth + 23 + (withBar ? barWidth + 2 : 0);
	const rows = size.rows - 1;
	const titles = [
		span(`  ${fit('Train', nameWidth)}  Run  Stand  Delay`, bold),
		span(withBar ? '  ━ run · stand × delay' : '', faint),
	];
	const fleet = scrolled(count, scroll('trains', state.cursor.train, rows, count), {columns, rows}, train =>
		clickable(fleetRow(scene, train, nameWidth, withBar), () => scene.moveTo({train})),
	);
	return beside([titles, ...fleet], columns + 1, stopLines(scene, Math.min(76, size.columns - columns - 2)), size.rows);
}

/** Whole percentages that add up to 100, by largest remainder. */
export function percentages(parts: readonly number[], whole = 100): number[] {
	const total = parts.reduce((sum, part) => sum + part, 0);
	const exact = parts.map(part => (part * whole) / total);
	const rounded = exact.map(Math.floor);
	const short = whole - rounded.reduce((sum, part) => sum + part, 0);
	for (const k of [...parts.keys()].sort((a, b) => (exact[b] % 1) - (exact[a] % 1)).slice(0, short)) rounded[k]++;
	return rounded;
}
