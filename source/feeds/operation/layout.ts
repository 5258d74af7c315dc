import {neighbourCounts, pairKey, trackKey} from '../../common/links.js';
import {limits} from '../../model/limits.js';
import type {Segment, Station} from '../../model/scenario.js';
import type {Layout} from '../sketch/service.js';
import {inSegmentOrder} from '../sketch/sketch-network.js';
import type {Operation} from './operation.js';
import type {SlotTimes} from './slot-times.js';

/** Seconds. A longer gap between trains, or a longer turn-round, shows a quiet timetable and no limit of the railway. */
export const longestMargin = 300;

const inMinutes = (slots: number, {slotSeconds}: SlotTimes): number => (slots * slotSeconds) / 60;

const inSlots = (seconds: number, {slotSeconds}: SlotTimes): number => Math.floor(seconds / slotSeconds);

function stationsOf({railway, margins, moves}: Operation, times: SlotTimes): Station[] {
	const neighbours = neighbourCounts(railway.tracks);
	const nameOf = (station: number): string => railway.stations[station].name;
	return railway.stations.map(({name, size, lat, lon}, g): Station => {
		const {canTurn, through} = moves[g];
		const turnRound = Math.min(inSlots(longestMargin, times), inSlots(margins.turnRounds.get(g) ?? 0, times) + 1);
		return {
			name,
			size: size ?? (neighbours(g) === 2 ? 'small' : 'big'),
			capacity: Math.min(limits.capacity, Math.max(2, neighbours(g), margins.platforms[g])),
			...(lat !== undefined && {lat, lon}),
			...(times.stands[g] > 1 && {timeWait: inMinutes(times.stands[g], times)}),
			...(!canTurn && {canTurn}),
			...(canTurn && turnRound > times.stands[g] && {turnRound: inMinutes(turnRound, times)}),
			...(through && {through: through.map(([a, b]) => [nameOf(a), nameOf(b)] as const)}),
		};
	});
}

/** In slots: the closest that trains follow each other anywhere, but for overtaking. Undefined where none follows another. */
function usualHeadway({margins: {headways}}: Operation, times: SlotTimes): number | undefined {
	const gaps = [...headways.values()].filter(seconds => seconds >= times.slotSeconds);
	return headways.size === 0 ? undefined : inSlots(Math.min(longestMargin, ...gaps), times);
}

function segmentsOf(operation: Operation, times: SlotTimes, singleTrack: boolean): Segment[] {
	const {railway, margins, unmet} = operation;
	const single = new Set(singleTrack ? unmet.map(({from, to}) => pairKey(from, to)) : []);
	const keys = new Set(railway.tracks.map(({from, to}) => trackKey(from, to)));
	const usual = usualHeadway(operation, times) ?? 0;
	const isAlike = (from: number, to: number): boolean =>
		keys.has(trackKey(to, from)) &&
		(['slow', 'fast'] as const).every(type => times.over(type, from, to) === times.over(type, to, from));
	const entries = railway.tracks.filter(({from, to}) => from < to || !isAlike(from, to));
	return entries.sort(inSegmentOrder).map(({from, to}): Segment => {
		const [slow, fast] = [times.over('slow', from, to), times.over('fast', from, to)];
		const gaps = [trackKey(from, to), trackKey(to, from)].map(key => margins.headways.get(key) ?? longestMargin);
		const headway = inSlots(Math.min(...gaps), times);
		return {
			from: railway.stations[from].name,
			to: railway.stations[to].name,
			minutes: inMinutes(slow, times),
			...(!isAlike(from, to) && {oneWay: true}),
			// The usual times keep the express's for trains that have run through.
			...(fast < slow && {
				fastMinutes: inMinutes(fast, times),
				usualMinutes: inMinutes(slow, times),
				usualFastMinutes: inMinutes(fast, times),
			}),
			...(single.has(pairKey(from, to)) && {singleTrack}),
			...(headway < usual && {headway: inMinutes(headway, times)}),
		};
	});
}

/** The stations keep the indexes that they have in the railway. */
export function layoutOf(operation: Operation, times: SlotTimes, singleTrack = false): Layout {
	const headway = usualHeadway(operation, times);
	return {
		name: operation.railway.name,
		...(times.slotSeconds !== 60 && {slotSeconds: times.slotSeconds}),
		stations: stationsOf(operation, times),
		segments: segmentsOf(operation, times, singleTrack),
		timeWait: inMinutes(1, times),
		...(headway !== undefined && {headway: inMinutes(headway, times)}),
	};
}
