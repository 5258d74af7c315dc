import {modulo} from '../common/arithmetic.js';
import {rotasOf, successorsOf} from '../model/positions.js';
import type {Railway} from '../model/railway.js';
import {
	type Block,
	type Call,
	departureOf,
	isStop,
	isWithin,
	lastCall,
	laterTrip,
	type Timetable,
	type Trip,
} from './timetable.js';

/** All that one train does; or with a period, all that the trains of one rota do before it repeats. */
export type Round<Own extends Trip = Trip> = {
	/** The indexes of its blocks, in turn. */
	readonly trains: readonly number[];
	/** Their times count on from slot 0 of the first block. */
	readonly trips: readonly Own[];
};

/** A timetable whose trips carry something more, which is kept with each copy of them. */
type WithTrips<Own extends Trip> = Pick<Timetable, 'slots' | 'repeats'> & {
	readonly blocks: readonly (Omit<Block, 'trips'> & {readonly trips: readonly Own[]})[];
};

export function roundsOf<Own extends Trip>({slots, repeats, blocks}: WithTrips<Own>): Round<Own>[] {
	return (repeats ? rotasOf(blocks) : blocks.map((_, train) => [train])).map(trains => ({
		trains,
		trips: trains.flatMap((train, period) => blocks[train].trips.map(trip => laterTrip(trip, period, slots))),
	}));
}

/** The other way: a round's trips by block, each given to the period in which it leaves. */
export function tripsByBlock(trips: readonly Trip[], trains: number, period: number): Trip[][] {
	const blocks = Array.from({length: trains}, (): Trip[] => []);
	const periodsOf = (trip: Trip): number => Math.floor(departureOf(trip) / period);
	// A train that jumps can start two trips in one slot. The one that ends the round then comes before the one that starts it.
	for (const trip of trips.toSorted((a, b) => periodsOf(b) - periodsOf(a))) {
		const periods = periodsOf(trip);
		blocks[modulo(periods, trains)].push(laterTrip(trip, -periods, period));
	}
	return blocks.map(own => own.sort((a, b) => departureOf(a) - departureOf(b)));
}

/** By train, under the name that it has in the first period: the trips that it is on, or waits for, from slot 0 up to `end`. */
export function tripsUntil<Own extends Trip>(timetable: WithTrips<Own>, end: number): (readonly Own[])[] {
	const {slots, repeats, blocks} = timetable;
	const byTrain = blocks.map(({trips}) => trips);
	for (const {trains, trips} of repeats ? roundsOf(timetable) : []) {
		for (const [ahead, train] of trains.entries()) {
			const own: Own[] = [];
			// A trip with its two stands lasts less than two rounds.
			for (
				let periods = -ahead - 2 * trains.length;
				(periods - trains.length) * slots < end;
				periods += trains.length
			) {
				for (const trip of trips) {
					const [since, until] = [trip.calls[0].arrival + periods * slots, lastCall(trip).departure + periods * slots];
					if (since < end && until >= 0) own.push(laterTrip(trip, periods, slots));
				}
			}
			byTrain[train] = own;
		}
	}
	return byTrain;
}

/** The same endless timetable with a period of `slots`; undefined unless it repeats with a period that divides that. */
export function overLongerPeriod(timetable: Timetable, slots: number): Timetable | undefined {
	if (!timetable.repeats || slots % timetable.slots !== 0) return undefined;
	const [successors, byTrain] = [successorsOf(timetable.blocks), tripsUntil(timetable, slots)];
	const blocks = timetable.blocks.map((block, train) => {
		let next = train;
		for (let period = 0; period < slots / timetable.slots; period++) next = successors[next];
		const leaving = byTrain[train].filter(trip => departureOf(trip) >= 0 && departureOf(trip) < slots);
		return {
			...block,
			trips: leaving.map(trip => inLongerPeriod(trip, slots / timetable.slots)),
			next: timetable.blocks[next].name,
		};
	});
	return {slots, repeats: true, blocks};
}

/** Of its published runs, a trip still stands for those that are whole new periods away. */
function inLongerPeriod(trip: Trip, times: number): Trip {
	const runs = trip.runs?.filter(run => run.period % times === 0).map(run => ({...run, period: run.period / times}));
	return runs ? {...trip, runs} : trip;
}

/**
 * One train's trips with only their stops for passengers from slot 0 up to `end`, and without those that then take nobody
 * anywhere. Where a train turns with nobody able to board, the trip takes up from its last stop before.
 */
export function passengerTrips<Own extends Trip>(railway: Railway, trips: readonly Own[], end: number): Own[] {
	let previous: Call | undefined;
	return trips.flatMap(trip => {
		const stops = trip.calls.filter(call => isStop(railway, call) && isWithin(call, end));
		const calls = previous && stops.length > 0 && previous.station !== stops[0].station ? [previous, ...stops] : stops;
		previous = stops.at(-1) ?? previous;
		return calls.length > 1 ? [{...trip, calls}] : [];
	});
}
