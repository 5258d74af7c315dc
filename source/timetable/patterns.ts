import type {TrainType} from '../model/fleet.js';
import type {Railway} from '../model/railway.js';
import type {Working} from './workings.js';

/** A station on a line's way. A train `calls` where it stops and passengers may board. */
export type Waypoint = {readonly station: number; readonly calls: boolean};

/** A working on its pattern. Where the horizon cuts its start, `offset` is the waypoint of its first visit. */
export type Trip = Working & {readonly offset: number};

/** The trips of one type of train that go the same way and call at the same stations. */
export type Pattern = {readonly type: TrainType; readonly way: readonly Waypoint[]; readonly trips: Trip[]};

const keyOf = (type: TrainType, way: readonly Waypoint[]): string =>
	`${type} ${way.map(({station, calls}) => (calls ? station : `(${station})`)).join(' ')}`;

/** Where on the pattern a working that the horizon cuts may lie; undefined if nowhere. */
function offsetOn(
	{type, way}: Pattern,
	{train, cutAtStart, cutAtEnd}: Working,
	seen: readonly Waypoint[],
): number | undefined {
	const spare = way.length - seen.length;
	if (type !== train.type || spare < 0) return undefined;
	for (let offset = cutAtEnd ? 0 : spare; offset <= (cutAtStart ? spare : 0); offset++) {
		const fits = seen.every(
			({station, calls}, k) => way[offset + k].station === station && way[offset + k].calls === calls,
		);
		if (fits) return offset;
	}
	return undefined;
}

/** Every pattern that is run, each with its mirror image, which may have no trips. */
export function patternsOf({passengers}: Railway, tours: readonly (readonly Working[])[]): [Pattern, Pattern][] {
	const byKey = new Map<string, Pattern>();
	const mirrors: [Pattern, Pattern][] = [];
	const wayOf = ({visits}: Working): Waypoint[] =>
		visits.map(({station, passes}) => ({station, calls: !passes && passengers[station]}));

	const patternFor = (type: TrainType, way: readonly Waypoint[]): Pattern => {
		const known = byKey.get(keyOf(type, way));
		if (known) return known;
		const [there, back] = [way, way.toReversed()].map((each): Pattern => ({type, way: each, trips: []}));
		byKey.set(keyOf(type, back.way), back).set(keyOf(type, way), there);
		mirrors.push([there, back]);
		return there;
	};

	const isCut = ({cutAtStart, cutAtEnd}: Working): boolean => cutAtStart || cutAtEnd;
	const workings = tours.flat();
	for (const working of workings.filter(each => !isCut(each)))
		patternFor(working.train.type, wayOf(working)).trips.push({...working, offset: 0});

	// What the horizon cuts is taken as part of a known pattern: best one that is run this way, and by this train.
	for (const working of workings.filter(isCut).sort((a, b) => b.visits.length - a.visits.length)) {
		const seen = wayOf(working);
		const fits = mirrors.flatMap(pair =>
			pair.flatMap(pattern => {
				const offset = offsetOn(pattern, working, seen);
				if (offset === undefined) return [];
				const isOwn = pair.some(({trips}) => trips.some(({train}) => train === working.train));
				return [{pattern, offset, likelihood: (pattern.trips.length > 0 ? 2 : 0) + (isOwn ? 1 : 0)}];
			}),
		);
		const [likeliest] = fits.sort((a, b) => b.likelihood - a.likelihood);
		const {pattern, offset} = likeliest ?? {pattern: patternFor(working.train.type, seen), offset: 0};
		pattern.trips.push({...working, offset});
	}
	return mirrors;
}

const endsOf = ({way}: Pattern): [number, number] => [way[0].station, way[way.length - 1].station];

export const isRing = ({way}: Pick<Pattern, 'way'>): boolean => way[0].station === way[way.length - 1].station;

/** The patterns that are run, a line's together: a way back may differ from the way there in its route or its calls. */
export function pairedPatterns(mirrors: readonly [Pattern, Pattern][]): Pattern[][] {
	const lines: Pattern[][] = [];
	const lackingWayBack = new Map<string, Pattern[]>();
	for (const pair of mirrors) {
		const run = pair.filter(({trips}) => trips.length > 0);
		const [from, to] = endsOf(run[0]);
		const isOneWay = run.length === 1 && from !== to;
		const wanting = `${run[0].type} ${from} ${to}`;
		const partner = isOneWay ? lackingWayBack.get(wanting) : undefined;
		if (partner) {
			partner.push(run[0]);
			lackingWayBack.delete(wanting);
			continue;
		}
		if (isOneWay) lackingWayBack.set(`${run[0].type} ${to} ${from}`, run);
		lines.push(run);
	}
	return lines.map(line => line.sort((a, b) => endsOf(a)[0] - endsOf(b)[0]));
}
