import type {Leg} from '../../../passengers/service.js';
import {faint, fit, gap, type Line, span, widthOf} from '../../text/line.js';
import {type Scene, stationName, trainName, trainNameWidth} from '../scene.js';

/** A row for each leg, and if wanted one for each change between them. */
export function legLines(scene: Scene, legs: readonly Leg[], changes: boolean): Line[] {
	const {times, shown, size} = scene;
	const trainWidth = trainNameWidth(shown.timetable);
	const room = Math.floor((size.columns - trainWidth - 2 * times.width - 18) / 2);
	const width = Math.min(
		room,
		Math.max(...legs.flatMap(({from, to}) => [from, to].map(g => widthOf(stationName(scene, g))))),
	);
	const call = (station: number, slot: number): string =>
		`${fit(times.at(slot), times.width, 'right')} ${fit(stationName(scene, station), width)}`;
	return legs.flatMap(({train, from, leaves, to, arrives}, k): Line[] => {
		const name = trainName(scene, train);
		const ride = [
			...[gap(1), name, gap(trainWidth + 2 - widthOf(name.text))],
			...[
				span(call(from, leaves)),
				span(' → ', faint),
				span(call(to, arrives)),
				span(`  ${times.minutes(arrives - leaves)} min`, faint),
			],
		];
		if (k === 0 || !changes) return [ride];
		const wait = `change at ${stationName(scene, from)}, ${times.minutes(leaves - legs[k - 1].arrives)} min`;
		return [[gap(trainWidth + times.width + 4), span(wait, faint)], ride];
	});
}
