import {counted} from '../../../common/words.js';
import type {Place} from '../../../model/network.js';
import type {Scenario} from '../../../model/scenario.js';
import {faint, type Line, type Size, span, textOf} from '../../text/line.js';
import {stationSigns} from '../places.js';
import {routesAtFault} from './stretches.js';
import {Strip, stripSigns} from './strip.js';

/** Explains only the signs that were drawn. */
function legend(strips: readonly Strip[]): Line {
	const rails = strips.map(strip => textOf(strip.rails)).join('');
	const entries = [
		[stripSigns.single, 'single'],
		[stripSigns.double, 'double'],
		[stationSigns.loop, 'loop'],
		[/\d/.exec(rails)?.[0], 'platforms'],
		[stripSigns.skipped, 'left out'],
	].filter(([sign]) => sign !== undefined && rails.includes(sign));
	if (strips.some(strip => strip.branches)) entries.push([stripSigns.branch, 'branch']);
	return [
		span(` ${stripSigns.fault} at fault`, {colour: 'bad'}),
		...entries.map(entry => span(`  ${entry.join(' ')}`, faint)),
	];
}

/** The line with the places at fault marked: as many routes as fit in the rows, and at least one. */
export function conflictDrawing(scenario: Scenario, places: readonly Place[], {columns, rows}: Size): Line[] {
	const faults = new Set(places);
	const routes = routesAtFault(scenario, faults);
	const strips: Strip[] = [];
	for (const route of routes) {
		const strip = new Strip(scenario, route, faults, columns);
		if (strips.length > 0 && [...strips, strip].flatMap(({lines}) => lines).length >= rows) break;
		strips.push(strip);
	}
	if (strips.length === 0) return [];
	const undrawn = routes.length - strips.length;
	const more = undrawn > 0 ? [[span(` More is at fault on ${counted(undrawn, 'other route')}.`, faint)]] : [];
	return [...strips.flatMap(({lines}) => lines), legend(strips), ...more];
}
