import type {Railway} from '../model/railway.js';
import {type Call, isStop, type Timetable, type Trip} from './timetable.js';

/** A station on a line's way. A train `calls` where it stops and passengers may board. */
export type Waypoint = {readonly station: number; readonly calls: boolean};

/** Where a trip stands in its line's printed timetable. */
export type Column = {
	readonly trip: Trip;
	/** The index of its block. */
	readonly train: number;
	/** Those that the horizon shows, from the waypoint `offset` on. */
	readonly calls: readonly Call[];
	readonly offset: number;
	/** Whether the horizon hides where the train came from, and where it goes on to. */
	readonly cutAtStart: boolean;
	readonly cutAtEnd: boolean;
};

/** The trips that go the same way and call at the same stations. Their `kind` is their route, or else their type of train. */
export type Pattern = {readonly kind: string; readonly way: readonly Waypoint[]; readonly columns: Column[]};

export const keyOf = ({kind, way}: Omit<Pattern, 'columns'>): string =>
	`${kind} ${way.map(({station, calls}) => (calls ? station : `(${station})`)).join(' ')}`;

/** Where on the pattern a trip that the horizon cuts may lie; undefined if nowhere. */
function offsetOn({way}: Pattern, {cutAtStart, cutAtEnd}: Column, seen: readonly Waypoint[]): number | undefined {
	const spare = way.length - seen.length;
	if (spare < 0) return undefined;
	for (let offset = cutAtEnd ? 0 : spare; offset <= (cutAtStart ? spare : 0); offset++) {
		const fits = seen.every(
			({station, calls}, k) => way[offset + k].station === station && way[offset + k].calls === calls,
		);
		if (fits) return offset;
	}
	return undefined;
}

/** Every pattern that is run, each with its mirror image, which may have no trips. */
export function patternsOf(railway: Railway, {blocks}: Timetable, columns: readonly Column[]): [Pattern, Pattern][] {
	const byKey = new Map<string, Pattern>();
	const mirrors: [Pattern, Pattern][] = [];
	const wayOf = ({calls}: Column): Waypoint[] =>
		calls.map(call => ({station: call.station, calls: isStop(railway, call)}));
	const kindOf = ({trip: {route}, train}: Column): string => (route ? `route ${route.id}` : blocks[train].type);

	const patternFor = (kind: string, way: readonly Waypoint[]): Pattern => {
		const known = byKey.get(keyOf({kind, way}));
		if (known) return known;
		const [there, back] = [way, way.toReversed()].map((each): Pattern => ({kind, way: each, columns: []}));
		byKey.set(keyOf(back), back).set(keyOf(there), there);
		mirrors.push([there, back]);
		return there;
	};

	const isCut = ({cutAtStart, cutAtEnd}: Column): boolean => cutAtStart || cutAtEnd;
	for (const column of columns.filter(each => !isCut(each)))
		patternFor(kindOf(column), wayOf(column)).columns.push(column);

	// What the horizon cuts is taken as part of a known pattern: best one that is run this way, and by this train.
	for (const column of columns.filter(isCut).sort((a, b) => b.calls.length - a.calls.length)) {
		const [kind, seen] = [kindOf(column), wayOf(column)];
		const fits = mirrors.flatMap(pair =>
			pair.flatMap(pattern => {
				const offset = pattern.kind === kind ? offsetOn(pattern, column, seen) : undefined;
				if (offset === undefined) return [];
				const isOwn = pair.some(each => each.columns.some(({train}) => train === column.train));
				return [{pattern, offset, likelihood: (pattern.columns.length > 0 ? 2 : 0) + (isOwn ? 1 : 0)}];
			}),
		);
		const [likeliest] = fits.sort((a, b) => b.likelihood - a.likelihood);
		const {pattern, offset} = likeliest ?? {pattern: patternFor(kind, seen), offset: 0};
		pattern.columns.push({...column, offset});
	}
	return mirrors;
}

export const terminiOf = ({way}: Pick<Pattern, 'way'>): [number, number] => [
	way[0].station,
	way[way.length - 1].station,
];

export const isRing = ({way}: Pick<Pattern, 'way'>): boolean => way[0].station === way[way.length - 1].station;

/** By the first station, and then in any order that does not depend on the clock. */
export const inOrderOfStart = (a: Pattern, b: Pattern): number =>
	a.way[0].station - b.way[0].station || (keyOf(a) < keyOf(b) ? -1 : 1);

/** The patterns that are run, a line's together: a way back may differ from the way there in its route or its calls. */
export function pairedPatterns(mirrors: readonly [Pattern, Pattern][]): Pattern[][] {
	const lines: Pattern[][] = [];
	const lackingWayBack = new Map<string, Pattern[]>();
	const allRun = mirrors.map(pair => pair.filter(({columns}) => columns.length > 0).sort(inOrderOfStart));
	for (const run of allRun.sort(([a], [b]) => inOrderOfStart(a, b))) {
		const [from, to] = terminiOf(run[0]);
		const isOneWay = run.length === 1 && from !== to;
		const wanting = `${run[0].kind} ${from} ${to}`;
		const partner = isOneWay ? lackingWayBack.get(wanting) : undefined;
		if (partner) {
			partner.push(run[0]);
			lackingWayBack.delete(wanting);
			continue;
		}
		if (isOneWay) lackingWayBack.set(`${run[0].kind} ${to} ${from}`, run);
		lines.push(run);
	}
	return lines;
}
