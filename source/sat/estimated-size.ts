import {lastSlot} from '../model/clock.js';
import {fleetSize} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {placeOfTrack} from '../model/network.js';
import {everyPairCount, mostOver, type Terms} from '../model/promises.js';
import {type Railway, restrictsMoves} from '../model/railway.js';
import {subsets} from './cnf/cardinality.js';
import type {Style} from './positions/positions.js';

/** A long clause weighs as much memory as one short clause for this many literals. */
const literalsAClause = 12;

/** For each train and slot: the clauses of turning, junctions, headways and single track. */
function railwayRulesSize(railway: Railway, trains: number): number {
	let size = 0;
	for (const [track, {to: station}] of railway.tracks.entries()) {
		const turnRound = Number.isFinite(railway.turnRound[station]) ? railway.turnRound[station] : 0;
		if (restrictsMoves(railway, station)) size += 4 + turnRound + turnRound ** 2 / 2 / literalsAClause;
		if (railway.headway[track] > 0) size += 12 + 6 * Math.min(trains, railway.room[placeOfTrack(railway, track)]);
		if (railway.singleTrack[track]) size += 5;
	}
	return size;
}

/** Each slot that a rule or a journey looks beyond the period is tied to the trains that may take over. */
function successionSize({railway, fleet, promises, clock}: Model): number {
	if (!clock.repeats) return 0;
	const lookAhead = railway.leastStay.slow.reduce((sum, least) => sum + 2 * least, 0);
	return (
		2 *
		(fleet.slow ** 2 + fleet.fast ** 2) *
		(lookAhead + promises.stations.length * mostOver(promises, ({limit}) => limit))
	);
}

/** About how many clauses the operating rules take. */
export function movementSize(model: Model, style: Style): number {
	const {railway, fleet, clock} = model;
	const {placeCount} = railway;
	const trains = fleetSize(fleet);
	let occupancy = 0;
	for (const room of railway.room) {
		const bySubsets = subsets(trains, room + 1);
		occupancy += style === 'literal' ? bySubsets : Math.min(bySubsets, (2 * room + 1) * trains);
	}
	const stays = railway.leastStay.slow.reduce((sum, least) => sum + least, 0);
	const places = style === 'literal' ? (placeCount * placeCount) / 2 + 3 * placeCount : 5 * placeCount;
	return (
		clock.slots * (trains * (places + stays + railwayRulesSize(railway, trains)) + occupancy) + successionSize(model)
	);
}

/** About how many clauses the demands of one promise take. */
function promiseSize({promises, fleet, clock}: Model, style: Style, terms: Terms): number {
	const {windows, changes} = terms;
	const demands = windows.count;
	if (demands === 0) return 0;
	const [stations, trains] = [promises.stations.length, fleetSize(fleet)];
	const limit = Math.min(terms.limit, (lastSlot(clock) + 1) / 2);
	const departures = windows.last + windows.length;
	if (style === 'literal') {
		const chains = (changes * (stations - 2) * limit * limit) / 6;
		return departures * limit * (3 * trains + chains) + (demands * windows.length * limit * trains) / literalsAClause;
	}
	if (changes > 0 && trains > 1) return demands * (windows.length + limit) * trains * (3 + 2 * changes * stations);
	return departures * trains * (2 + limit / 2 / literalsAClause) + demands * (1 + windows.length / literalsAClause);
}

/** The same for every demand together. */
export function serviceSize(model: Model, style: Style): number {
	const {promises} = model;
	const ofEveryPair = everyPairCount(promises) * promiseSize(model, style, promises.usual);
	return promises.listed.reduce((sum, promised) => sum + promiseSize(model, style, promises.of(promised)), ofEveryPair);
}

/** Whether it is quicker to give every demand to the exact encoding than to find out which ones matter. */
export const isServiceSmall = (model: Model): boolean => serviceSize(model, 'exact') <= 60_000;
