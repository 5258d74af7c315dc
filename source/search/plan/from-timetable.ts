import {sum} from '../../common/arithmetic.js';
import {modelOf} from '../../model/compile.js';
import type {TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {isStation, type Network, networkOf, type Place, placeBetween, trackOfPlace} from '../../model/network.js';
import {rotasOf} from '../../model/positions.js';
import {shortestWindow} from '../../model/promises.js';
import type {Railway} from '../../model/railway.js';
import {tripsUntil} from '../../timetable/rounds.js';
import {type Call, callsAlong, type Solution, slotAfter} from '../../timetable/timetable.js';
import {type Circuit, circuitOf, type Plan, quickestStep} from './circuit.js';

/** Whether place numbers mean the same in both. */
function sameLayout(a: Network, b: Network): boolean {
	return (
		a.placeCount === b.placeCount &&
		a.tracks.length === b.tracks.length &&
		a.tracks.every(({from, to}, e) => from === b.tracks[e].from && to === b.tracks[e].to)
	);
}

/** An earlier answer, if it can be read on this scenario's network. */
export const reusable = ({railway}: Model, previous: Solution | undefined): Solution | undefined =>
	previous && sameLayout(railway, networkOf(previous.scenario)) ? previous : undefined;

/** So many slots in one place. */
type Spell = {readonly place: Place; readonly slots: number};

/** Where a train with these calls is from slot `first` up to `end`. */
function spellsOf(network: Network, calls: readonly Call[], first: number, end: number): Spell[] {
	const spells: Spell[] = [];
	const add = (place: Place | undefined, from: number, until: number): void => {
		const slots = Math.min(until, end) - Math.max(from, first);
		if (slots > 0 && place !== undefined) spells.push({place, slots});
	};
	for (const [k, call] of calls.entries()) {
		const next = calls.at(k + 1);
		add(call.station, call.arrival, slotAfter(call));
		if (next) add(placeBetween(network, call.station, next.station), slotAfter(call), next.arrival);
	}
	return spells;
}

/** The circuit of a whole round. A run that beats the usual time is slowed to it. Undefined if the train never stops. */
function circuitAlong(railway: Railway, round: readonly Spell[], type: TrainType, period: number): Circuit | undefined {
	const start = round.findIndex(({place}, k) => isStation(railway, place) && place !== round.at(k - 1)?.place);
	if (start < 0) return undefined;
	const times: {track: number; wait: number; run: number}[] = [];
	let wait = 0;
	for (const {place, slots} of [...round.slice(start), ...round.slice(0, start)]) {
		const [track, last] = [trackOfPlace(railway, place), times.at(-1)];
		if (wait === 0 && last?.track === track) last.run += slots;
		else if (!isStation(railway, place)) times.push({track, wait, run: slots});
		wait = isStation(railway, place) ? wait + slots : 0;
	}
	const steps = times.map(({track, wait, run}) => {
		const {leastWait, leastRun} = quickestStep(railway, track, type, wait > 0);
		return {track, wait, run: Math.max(run, leastRun), leastWait: Math.min(leastWait, wait), leastRun};
	});
	const offset = sum(round.slice(0, start).map(({slots}) => slots)) % period;
	return steps.length > 0 ? circuitOf(railway, steps, offset, type) : undefined;
}

/** The trains that follow each other round: each does, from slot 0, what the one before it does a period later. */
function rotasByPeriod(network: Network, byTrain: readonly Call[][], period: number, end: number): number[][] {
	const keysFor = (first: number): string[] =>
		byTrain.map(calls => JSON.stringify(spellsOf(network, calls, first, first + end - period)));
	const [early, late] = [keysFor(0), keysFor(period)];
	const waiting = new Set([...byTrain.keys()].filter(train => byTrain[train].length > 0));
	const rotas: number[][] = [];
	for (const leader of waiting) {
		const rota: number[] = [];
		let train: number | undefined = leader;
		while (train !== undefined && waiting.delete(train)) {
			const later: string = late[train];
			rota.push(train);
			train = [leader, ...waiting].find(other => early[other] === later);
		}
		if (train === leader) rotas.push(rota);
	}
	return rotas;
}

/**
 * Reads the circuits back out of a timetable: with its own period if that is wanted or no window divides it, and otherwise
 * those of the trains that follow each other a window apart. Undefined if there are none.
 */
export function recoverPlan(
	{scenario, timetable}: Solution,
	wanted: 'window' | 'own period' = 'window',
): Plan | undefined {
	const {railway, promises} = modelOf(scenario);
	const {slots, repeats, blocks} = timetable;
	const window = shortestWindow(promises);
	const period = repeats && (wanted === 'own period' || slots % window !== 0) ? slots : window;
	const end = repeats ? slots + period : slots;
	if (end <= period) return undefined;
	const byTrain = tripsUntil(timetable, end).map(callsAlong);
	const rotas = period === slots ? rotasOf(blocks) : rotasByPeriod(railway, byTrain, period, end);
	const circuits = rotas.flatMap(rota => {
		const round = rota.flatMap(train => spellsOf(railway, byTrain[train], 0, period));
		return circuitAlong(railway, round, blocks[rota[0]].type, period) ?? [];
	});
	return circuits.length > 0 ? {period, circuits} : undefined;
}
