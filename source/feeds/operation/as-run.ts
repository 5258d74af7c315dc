import {sum} from '../../common/arithmetic.js';
import {counted, sampled} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import {byType} from '../../model/fleet.js';
import {limits} from '../../model/limits.js';
import {type PromiseEntry, type Scenario, withExtensions} from '../../model/scenario.js';
import {routeName} from '../../timetable/identity.js';
import {endsOf} from '../railway/railway.js';
import {bareScenario, type Layout} from '../sketch/service.js';
import {Circuits, changesNeeded, type Service, sureTimes} from './circuits.js';
import {ordinaryService} from './intervals.js';
import type {Operation} from './operation.js';
import {jointInterval, planOf} from './services.js';

/** Minutes that a journey may lose to the other trains on its way. */
const margin = 3;

/** In slots: the longest journey on these services, and the most that one takes beyond a stopping train's time. */
function journeyLimits(bare: Scenario, services: readonly Service[], changes: number) {
	const {promises} = modelOf(withExtensions({...bare, travelDuration: limits.timeSlots}, {detourLimit: 0}));
	let [longest, detour] = [0, 0];
	for (const from of bare.stations.keys()) {
		for (const [to, slots] of sureTimes(from, bare.stations.length, services, changes).entries()) {
			if (to === from) continue;
			longest = Math.max(longest, slots);
			detour = Math.max(detour, slots - promises.of({from, to, promise: undefined}).limit);
		}
	}
	return {changes, longest, detour};
}

/** With the fewest changes, or with one more where staying aboard means going a long way round. */
function bestLimits(bare: Scenario, services: readonly Service[], changes: number) {
	const [fewest, more] = [changes, Math.min(limits.nbChange, changes + 1)].map(count =>
		journeyLimits(bare, services, count),
	);
	return 3 * more.detour < 2 * fewest.detour ? more : fewest;
}

/** A through train between the ends of a line, or halfway round a ring, every `window` slots. */
function promiseOf({stations, slotSeconds = 60}: Layout, service: Service, window: number): PromiseEntry {
	const slot = slotSeconds / 60;
	const {course} = service.circuit;
	const [from, last] = endsOf(course);
	const to = last === from ? course.stations[Math.floor(course.stations.length / 2)] : last;
	const rides = [
		sureTimes(from, stations.length, [service], 0)[to],
		sureTimes(to, stations.length, [service], 0)[from],
	];
	return {
		from: stations[from].name,
		to: stations[to].name,
		timeWindow: window * slot,
		travelDuration: Math.ceil(Math.max(...rides) * slot) + margin,
		nbChange: 0,
	};
}

/** A platform for each line that ends in a station, and one each way for those that go on. */
function platformsFor(station: number, services: readonly Service[]): number {
	const calling = services.filter(({circuit}) => circuit.calls.some(call => call.station === station));
	const ending = calling.filter(({circuit}) => endsOf(circuit.course).includes(station)).length;
	return ending + (ending < calling.length ? 2 : 0);
}

/** The operator's own service, with limits that its lines keep however they are timed. Undefined if it needs too many changes. */
export function withOwnService(
	layout: Layout,
	operation: Operation,
): {scenario: Scenario; notes: string[]} | undefined {
	const slot = (layout.slotSeconds ?? 60) / 60;
	const bare = bareScenario(layout);
	const ordinary = ordinaryService(operation.busiestDay);
	const courses = [...new Set([...ordinary.regulars, ...operation.lines].map(({course}) => course))];
	const circuits = new Circuits(modelOf(bare), courses);
	const {period, services, added} = planOf(ordinary.regulars, circuits, 60 * slot);
	const stopping = services.filter(({circuit}) => circuit.type === 'slow');
	const fewestChanges = changesNeeded(layout.stations.length, stopping, limits.nbChange);
	if (fewestChanges > limits.nbChange) return undefined;

	const {changes: nbChange, longest, detour} = bestLimits(bare, stopping, fewestChanges);
	const trainsFor = ({circuit, interval}: Service): number => Math.ceil((circuit.slots + margin / slot) / interval);
	const needed = byType(type => sum(services.filter(({circuit}) => circuit.type === type).map(trainsFor)));
	const hasExpresses = courses.some(({isExpress}) => isExpress);
	const trains = byType(type => Math.max(needed[type], ordinary.trains(type), type === 'fast' && hasExpresses ? 1 : 0));
	const travelDuration = Math.ceil(longest * slot) + margin;
	const own = services.filter(service => !added.includes(service));
	// With a single service, every pair already has its promise.
	const promised = services.length > 1 || own.some(({interval}) => interval < period) ? own : [];
	const promises = promised.map(service => promiseOf(layout, service, jointInterval(service, own, period)));
	const scenario: Scenario = {
		...layout,
		stations: layout.stations.map((station, g) => ({
			...station,
			capacity: Math.max(station.capacity, platformsFor(g, services)),
		})),
		trains,
		timeSlots: Math.min(limits.timeSlots * slot, 60 * Math.ceil((travelDuration + 2 * period * slot) / 60)),
		timeWindow: period * slot,
		travelDuration,
		...(promises.length > 0 && {promises}),
		extensions: {
			slidingWindows: true,
			nbChange,
			delayLimit: null,
			endMargin: true,
			period: period * slot,
			detourLimit: Math.ceil(detour * slot) + margin,
		},
	};
	const namesOf = (some: readonly Service[]): string =>
		sampled([...new Set(some.map(({circuit}) => routeName(circuit.course.route)))]);
	const out = ordinary.trains('slow') + ordinary.trains('fast');
	const notes = [
		`The service follows the busiest day${ordinary.isMidday ? ', from 10:00 to 15:00' : ''}, and repeats every ${counted(period * slot, 'minute')}.`,
		`The operator has ${counted(out, 'train')} out at once then. The fleet is that, or what the lines need at this period if that is more.`,
		added.length > 0 &&
			`To reach every station, these run once a period too, unlike the operator's: ${namesOf(added)}.`,
		'The journey limit and the detour limit allow for just missing a train at each change. Each line has a platform at its ends.',
	];
	return {scenario, notes: notes.filter(text => text !== false)};
}
