import type {Place} from '../../../model/network.js';
import {accent, bold, faint, fit, good, type Line, plain, span} from '../../text/line.js';
import {stationOf} from '../../timetable/line-order.js';
import {passingsOf} from '../../timetable/passings.js';
import {endsOf, isDoubleTrack, tracksBetween} from '../../timetable/tracks.js';
import {builtSign, passingSign, stationKind, stationSigns, trackSigns} from '../places.js';
import {type Scene, stationName, worksOf} from '../scene.js';
import {dotsDown} from './canvas.js';
import type {DiagramLayout, Frame} from './layout.js';

const rowAt = (height: number): number => Math.floor(height / dotsDown);

/** The station that names each row, where several share it. */
export function rowStations(scene: Scene, {route, heights}: Frame): (number | undefined)[] {
	const {shown, state} = scene;
	const {scenario} = shown;
	const passingPlaces = new Set(passingsOf(shown).map(({place}) => place));
	const besideWorks = worksOf(scene).flatMap(place => endsOf(scenario, place));
	const claims = [
		(station: number): boolean => station === stationOf(scenario, state.cursor.place),
		(station: number): boolean => besideWorks.includes(station),
		(station: number): boolean => station === route[0] || station === route.at(-1),
		(station: number): boolean => passingPlaces.has(station),
		(station: number): boolean => stationKind(scenario, station) === 'big',
		(station: number): boolean => stationKind(scenario, station) === 'small',
	];
	// Each claim outweighs all those after it.
	const weight = (station: number): number => claims.reduce((sum, holds) => 2 * sum + Number(holds(station)), 0);
	const named: (number | undefined)[] = [];
	for (const [k, station] of route.entries()) {
		const other = named[rowAt(heights[k])];
		if (other === undefined || weight(station) > weight(other)) named[rowAt(heights[k])] = station;
	}
	return named;
}

/** The stations in a row and the tracks that cross its middle. A track too short for that goes by its own middle. */
function placesInRow({shown: {scenario}}: Scene, {route, heights}: Frame, row: number): Place[] {
	const middle = (row + 0.5) * dotsDown;
	const tracks = route.slice(1).flatMap((next, k) => {
		const [top, bottom] = [heights[k], heights[k + 1]];
		const crosses = (top <= middle && middle <= bottom) || rowAt((top + bottom) / 2) === row;
		return crosses ? tracksBetween(scenario, route[k], next) : [];
	});
	return [...route.filter((_, k) => rowAt(heights[k]) === row), ...tracks];
}

/** Whether the row has double track, and whether anything was built there. */
function railsInRow(scene: Scene, frame: Frame, row: number): Line {
	const places = placesInRow(scene, frame, row);
	const double = places.some(place => isDoubleTrack(scene.shown.scenario, place));
	const built = places.some(place => worksOf(scene).includes(place));
	return [span(double ? trackSigns.double : trackSigns.single), span(built ? builtSign : ' ', good)];
}

export function rowLabel(scene: Scene, layout: DiagramLayout, frame: Frame, row: number, station?: number): Line {
	const {scenario} = scene.shown;
	const here = station === stationOf(scenario, scene.state.cursor.place);
	const name = station === undefined ? '' : stationName(scene, station);
	const kind = station === undefined ? undefined : stationKind(scenario, station);
	const style = here ? accent : kind === 'big' ? bold : kind ? plain : faint;
	const start = `${here ? '▸' : ' '}${fit(name, layout.nameWidth, 'right')}`;
	if (!layout.showsRails) return [span(`${start} ${kind ? stationSigns[kind] : '│'} `, style)];
	return [span(`${start} ${kind ? stationSigns[kind] : ' '}`, style), ...railsInRow(scene, frame, row)];
}

/** For the corner beside the ruler. */
export const railsLegend = (scene: Scene): [string, string] => [
	` ${trackSigns.single} single ${trackSigns.double} double`,
	` ${passingSign} pass ${stationSigns.loop} loop${worksOf(scene).length > 0 ? ` ${builtSign} new` : ''}`,
];
