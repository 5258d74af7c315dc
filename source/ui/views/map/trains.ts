import type {Place} from '../../../model/network.js';
import {bold, span} from '../../text/line.js';
import {clamp} from '../../text/scroll.js';
import {whereaboutsOf} from '../../timetable/whereabouts.js';
import {type Scene, trainName} from '../scene.js';
import type {MapLayout} from './layout/layout.js';
import type {Point} from './layout/points.js';
import {sideTowards} from './layout/track-layer.js';
import {mapSigns, trainArrows} from './legend.js';
import {writeNear} from './names.js';
import type {Sheet} from './sheet.js';

/** A train on the map. One that is moving has the side of its cell that it is heading for. */
export type Spot = {readonly place: Place; readonly cell: Point; readonly heading?: number};

/** By train. */
export function trainSpots({shown, state}: Scene, {paths}: MapLayout): Spot[] {
	const moment = state.cursor.slot + state.map.fraction;
	return shown.timetable.blocks.map((_, train) => {
		const {visit, along} = whereaboutsOf(shown, train, moment);
		const {place} = visit;
		const path = paths[place];
		if (path.length === 1) return {place, cell: path[0]};
		// It keeps off both stations, if the track has a cell between them.
		const step = clamp(Math.round(along * (path.length - 1)), 1, path.length - 2);
		const from = Math.min(step, path.length - 2);
		return {place, cell: path[step], heading: sideTowards(path[from], path[from + 1])};
	});
}

/** After the names, so that those stay still while the trains move. */
export function drawTrains(scene: Scene, sheet: Sheet, spots: readonly Spot[]): void {
	const selected = scene.state.cursor.train;
	for (const [train, {place, cell, heading}] of spots.entries()) {
		const under = sheet.at(cell)?.kind;
		if (under === 'name') continue;
		const own = heading === undefined ? mapSigns.standing : trainArrows[heading];
		const sign = under === 'train' ? span(mapSigns.several, bold) : span(own, {colour: train, bold: true});
		sheet.put(cell, {...sign, kind: 'train', target: {place, train}});
	}
	const spot = spots.at(selected);
	if (!spot || !sheet.shows(spot.cell)) return;
	const target = {place: spot.place, train: selected};
	const style = {colour: selected, bold: true};
	if (sheet.at(spot.cell)?.kind !== 'name')
		sheet.put(spot.cell, {kind: 'train', text: mapSigns.selected, style, target});
	writeNear(sheet, spot.cell, span(trainName(scene, selected).text, {...style, inverse: true}), target);
}
