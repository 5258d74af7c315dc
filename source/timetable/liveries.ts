import {remember} from '../common/collections.js';
import {modelOf} from '../model/compile.js';
import type {Corridor} from '../model/corridors.js';
import {routeName} from './identity.js';
import {lineName} from './line-words.js';
import {type Direction, type Line, linesOf} from './lines.js';
import type {Solution} from './timetable.js';

/** What is drawn in one colour: an operator's route, or else a line. */
export type Livery = {
	readonly name: string;
	/** From 0, for choosing from a palette. */
	readonly index: number;
	/** The operator's, as #RRGGBB. */
	readonly colour?: string;
};

/** By line. The lines of one route share one. */
export const liveriesOf = remember((solution: Solution): Livery[] => {
	const liveries = new Map<string | number, Livery>();
	return linesOf(solution).map(line => {
		const {route, number} = line;
		const livery = liveries.get(route?.id ?? number) ?? {
			name: route ? routeName(route) : `${number}: ${lineName(modelOf(solution.scenario), line)}`,
			index: liveries.size,
			colour: route?.colour && `#${route.colour}`,
		};
		liveries.set(route?.id ?? number, livery);
		return livery;
	});
});

/** Undefined for a train that is on no line. */
export const liveryOf = (solution: Solution, {line}: {readonly line?: Line}): Livery | undefined =>
	line && liveriesOf(solution)[line.number - 1];

/** The lines that run between any two stations of a corridor. */
export function linesAlong(solution: Solution, corridor: Corridor): Line[] {
	const stations = new Set(corridor);
	const runsOn = ({way}: Direction): boolean =>
		way.some(({station}, k) => stations.has(station) && stations.has(way[k + 1]?.station));
	return linesOf(solution).filter(({directions}) => directions.some(runsOn));
}
