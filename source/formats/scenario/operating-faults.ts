import {neighboursAlong} from '../../common/links.js';
import {listed} from '../../common/words.js';
import type {Segment, Station} from '../../model/scenario.js';
import {mostShown, quoted} from '../text/input-error.js';
import {didYouMean} from '../text/spelling.js';
import {type LineFinder, linkInWords, recordsIn} from './consistency.js';
import type {Fault} from './draft.js';

// Operating rules that contradict the network or each other. Like the other checks of consistency, these run on drafts.

/** A segment whose ends are at least text. */
type Link = Partial<Record<keyof Segment, unknown>> & {from: string; to: string; index: number};

const linksIn = (segments: unknown): Link[] =>
	recordsIn<Segment>(segments).flatMap(([index, {from, to, ...rest}]) =>
		typeof from === 'string' && typeof to === 'string' ? [{...rest, from, to, index}] : [],
	);

type TimeKey = 'minutes' | 'fastMinutes' | 'usualMinutes' | 'usualFastMinutes';

function runningTimeFaults(link: Link): Fault[] {
	const fault = (key: TimeKey, text: string): Fault[] => [
		{path: ['segments', link.index, key], message: `${key} of ${linkInWords('segments', link)} ${text}`},
	];
	const mustBe = (key: TimeKey, side: 'at most' | 'at least', other: TimeKey): Fault[] => {
		const [value, limit] = [link[key], link[other]];
		if (typeof value !== 'number' || typeof limit !== 'number') return [];
		const isKept = side === 'at most' ? value <= limit : value >= limit;
		return isKept ? [] : fault(key, `must be ${side} its ${other}, ${limit}, not ${value}`);
	};
	const lacksUsual = link.usualFastMinutes !== undefined && link.usualMinutes === undefined;
	return [
		...mustBe('fastMinutes', 'at most', 'minutes'),
		...mustBe('usualMinutes', 'at least', 'minutes'),
		...mustBe('usualFastMinutes', 'at most', 'usualMinutes'),
		...mustBe('usualFastMinutes', 'at least', link.fastMinutes === undefined ? 'minutes' : 'fastMinutes'),
		...(lacksUsual ? fault('usualFastMinutes', 'needs a usualMinutes beside it') : []),
	];
}

function singleTrackFaults(links: readonly Link[], lineOf: LineFinder): Fault[] {
	const oneWays = links.filter(({oneWay, singleTrack = false}) => oneWay === true && typeof singleTrack === 'boolean');
	const byEnds = new Map(oneWays.map(link => [`${link.from}\n${link.to}`, link]));
	return oneWays.flatMap(link => {
		const back = byEnds.get(`${link.to}\n${link.from}`);
		if (!link.singleTrack || !back || back.singleTrack) return [];
		const line = lineOf(['segments', back.index]);
		const other = `the way back${line ? `, on line ${line},` : ''}`;
		const message = `${linkInWords('segments', link)} is singleTrack and ${other} is not; the two must agree`;
		return [{path: ['segments', link.index, 'singleTrack'], message}];
	});
}

/** More would bury the message. */
const mostNeighboursNamed = 8;

function neighbourHint(typed: string, neighbours: ReadonlySet<string>): string {
	const isShort = neighbours.size > 0 && neighbours.size <= mostNeighboursNamed;
	const list = isShort ? `; segments join it to ${listed([...neighbours].map(quoted))}` : '';
	return list || didYouMean(typed, neighbours);
}

function throughFaults(stations: unknown, links: readonly Link[]): Fault[] {
	const allNeighbours = neighboursAlong<string>(links);
	const faults: Fault[] = [];
	for (const [g, {name, through}] of recordsIn<Station>(stations)) {
		if (typeof name !== 'string' || !Array.isArray(through)) continue;
		const neighbours = allNeighbours.get(name) ?? new Set<string>();
		const names = `through of the station ${quoted(name)} names`;
		for (const [k, pair] of through.entries()) {
			if (!Array.isArray(pair)) continue;
			const path = ['stations', g, 'through', k];
			for (const end of new Set<unknown>(pair)) {
				if (typeof end !== 'string' || end === '' || neighbours.has(end)) continue;
				const hint = faults.length < mostShown ? neighbourHint(end, neighbours) : '';
				faults.push({path, message: `${names} ${quoted(end)}, which is no neighbour of it${hint}`});
			}
			if (pair[0] === pair[1] && neighbours.has(pair[0])) {
				const message = `${names} ${quoted(pair[0])} twice in one pair; going back the same way is a matter of canTurn`;
				faults.push({path, message});
			}
		}
	}
	return faults;
}

export function operatingFaults({stations, segments}: Record<string, unknown>, lineOf: LineFinder): Fault[] {
	const links = linksIn(segments);
	return [...throughFaults(stations, links), ...links.flatMap(runningTimeFaults), ...singleTrackFaults(links, lineOf)];
}
