import {type Ends, neighboursAlong, reachable} from '../../common/links.js';
import {counted} from '../../common/words.js';
import {InputError} from '../../formats/text/input-error.js';
import {limits} from '../../model/limits.js';

export type Link = {readonly from: number; readonly to: number; readonly minutes: number; readonly oneWay: boolean};

/** A connected network as a spreadsheet gives it. */
export type Sketch = {
	readonly name: string;
	readonly source: string;
	readonly stations: readonly {readonly name: string}[];
	readonly links: readonly Link[];
	readonly assumptions: readonly string[];
};

/** The network falls into parts that no train joins. */
export class SeveralParts extends InputError {
	constructor(
		file: string,
		readonly parts: {label: string; stations: number}[],
		hints: readonly string[] = [],
	) {
		const head = `the network has ${parts.length} unconnected parts; choose one with --part N`;
		const rows = parts.map(({label, stations}, k) => `part ${k + 1}: ${label}, ${counted(stations, 'station')}`);
		super([head, ...hints, ...rows].map(message => ({file, message})));
	}
}

/** The one-way links from which no train could ever come back. */
export function deadEnds<Item extends Ends & {readonly oneWay: boolean}>(links: readonly Item[]): Item[] {
	const onward = neighboursAlong<number, Item>(links, ({oneWay}) => !oneWay);
	const reach = new Map<number, Set<number>>();
	return links.filter(({from, to, oneWay}) => {
		if (oneWay && !reach.has(to)) reach.set(to, reachable(to, onward));
		return oneWay && !reach.get(to)?.has(from);
	});
}

export type PartChoice = {
	file: string;
	part?: number;
	label: (stations: ReadonlySet<number>) => string;
	hints?: readonly string[];
};

/** The stations of the only part, or of the chosen one. Parts are counted from 1, the largest first. */
export function choosePart(
	links: Iterable<Ends>,
	{file, part, label, hints}: PartChoice,
): {stations: Set<number>; notes: string[]} {
	const onward = neighboursAlong<number>(links);
	const parts: Set<number>[] = [];
	const placed = new Set<number>();
	for (const station of onward.keys()) {
		if (!placed.has(station)) for (const other of parts[parts.push(reachable(station, onward)) - 1]) placed.add(other);
	}
	parts.sort((a, b) => b.size - a.size);
	if (part === undefined && parts.length > 1) {
		throw new SeveralParts(
			file,
			parts.map(stations => ({label: label(stations), stations: stations.size})),
			hints,
		);
	}
	const stations: Set<number> | undefined = parts[(part ?? 1) - 1];
	if (!stations)
		throw new InputError({file, message: `there is no part ${part}: the network has ${counted(parts.length, 'part')}`});
	if (stations.size > limits.stations) {
		const message = `too many stations: it has ${stations.size}, and the limit is ${counted(limits.stations, 'station')}`;
		throw new InputError({file, message});
	}
	return {
		stations,
		notes: parts.length > 1 ? [`This is part ${part} of ${parts.length} unconnected parts: ${label(stations)}.`] : [],
	};
}
