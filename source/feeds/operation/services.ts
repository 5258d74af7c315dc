import {sum} from '../../common/arithmetic.js';
import type {Model} from '../../model/model.js';
import {secondsInDay} from '../../model/time-words.js';
import type {Course} from '../railway/railway.js';
import {type Circuit, type Circuits, covering, type Service} from './circuits.js';
import type {RegularService} from './intervals.js';
import {typeOf} from './slot-times.js';

/** The services of one period, in slots. `added` are those that the operator does not run regularly. */
export type Plan = {readonly period: number; readonly services: readonly Service[]; readonly added: readonly Service[]};

/** A service may run this much more or less often than the operator's, to fit the period. */
const leeway = 1.15;

/** The interval of so many trains a period, or of fewer where that is no whole number of slots. */
function evenInterval(period: number, trains: number): number {
	let count = Math.max(1, Math.floor(trains));
	while (period % count !== 0) count--;
	return period / count;
}

/** The interval over a line's whole way, with the longer lines that take turns with it. */
export function jointInterval({circuit: own}: Service, services: readonly Service[], period: number): number {
	const along = services.filter(
		({circuit}) => circuit.type === own.type && own.tracks.every(track => circuit.tracks.includes(track)),
	);
	return evenInterval(period, sum(along.map(({interval}) => period / interval)));
}

/** The interval of the most frequent stopping lines that between them reach every station with a regular service. */
function coveringSeconds(regulars: readonly RegularService[]): number {
	const stopping = regulars.filter(({course}) => !course.isExpress);
	const reached = new Set<number>();
	let seconds = secondsInDay;
	for (const regular of stopping.length > 0 ? stopping : regulars) {
		if (regular.course.stations.some(station => !reached.has(station))) seconds = regular.seconds;
		for (const station of regular.course.stations) reached.add(station);
	}
	return seconds;
}

/** The slots that a period's trains hold the busiest track for. */
function busiestTrack({railway}: Model, services: readonly Service[], period: number): number {
	const held = railway.tracks.map(() => 0);
	for (const {circuit, interval} of services) {
		for (const track of circuit.tracks) {
			const place = railway.stations.length + track;
			const isAlone = railway.room[place] === 1 || railway.singleTrack[track];
			const slots = Math.max(railway.headway[track], isAlone ? railway.leastStay[circuit.type][place] + 1 : 0);
			const rails = railway.singleTrack[track] ? Math.min(track, railway.opposite[track]) : track;
			held[rails] += (slots * period) / interval;
		}
	}
	return Math.max(...held);
}

/** The operator's regular lines, each once with its way back, and whatever else it takes to reach every station. */
export function planOf(regulars: readonly RegularService[], circuits: Circuits, slotSeconds: number): Plan {
	const minute = 60 / slotSeconds;
	const seconds = coveringSeconds(regulars);
	const taken = new Set<string>();
	const wayOf = ({stations, isExpress}: Course): string => [stations, isExpress].join();
	const own = regulars.flatMap(({course, seconds: gap}): {circuit: Circuit; gap: number}[] => {
		if (gap > leeway * seconds || taken.has(wayOf(course))) return [];
		const circuit = circuits.of(course, typeOf(course));
		taken.add(wayOf(circuit.back ?? course));
		return [{circuit, gap}];
	});
	const stopping = own.map(({circuit}) => circuit).filter(({type}) => type === 'slow');
	const extra = covering(stopping, circuits).slice(stopping.length);
	const planFor = (period: number): Plan => {
		const added = extra.map(circuit => ({circuit, interval: period}));
		return {
			period,
			added,
			services: [
				...own.map(({circuit, gap}) => ({circuit, interval: evenInterval(period, (leeway * seconds) / gap)})),
				...added,
			],
		};
	};
	let plan = planFor(minute * Math.max(1, Math.round(seconds / 60)));
	const longestNeeded = sum(plan.services.map(({circuit}) => circuit.slots));
	while (plan.period < longestNeeded && busiestTrack(circuits.model, plan.services, plan.period) > plan.period)
		plan = planFor(plan.period + minute);
	return plan;
}
