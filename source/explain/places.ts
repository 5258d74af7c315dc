import type {Proof} from '../answers/proof.js';
import type {BlamedRule} from '../check/rules/rule.js';
import type {Model} from '../model/model.js';
import {type Place, placeOfTrack} from '../model/network.js';
import type {Pair} from '../model/promises.js';
import {Quickest} from '../model/quickest.js';
import {type Railway, railsOf} from '../model/railway.js';
import type {Core} from './oracle.js';

function placesOfRule(railway: Railway, rule: BlamedRule): Place[] {
	if ('station' in rule) return [rule.station];
	return 'track' in rule ? railsOf(railway, placeOfTrack(railway, rule.track)) : [];
}

/** On the pair's way, the stations that have single track on both sides and no room for a second train. */
export function stationsWithoutPassing(model: Model, {from, to}: Pair): number[] {
	const {tracks, singleTrack, room} = model.railway;
	const hops = new Quickest(model).from(from).hopsTo(to);
	return hops.slice(1).flatMap(({track}, k) => {
		const station = tracks[track].from;
		return singleTrack[hops[k].track] && singleTrack[track] && room[station] < 2 ? [station] : [];
	});
}

/** The places that a conflict is about. Until it is minimal its rules may be anywhere, and only the proof can say. */
export function placesAtFault(model: Model, {cause}: Proof, {rules}: Core, minimal: boolean): Place[] {
	const {railway} = model;
	if (cause.kind === 'passing') return cause.stretch.flatMap(place => railsOf(railway, place));
	if (cause.kind === 'throughput') return [cause.place];
	if (minimal) return [...new Set(rules.flatMap(rule => placesOfRule(railway, rule)))];
	return cause.kind === 'round-trip' ? stationsWithoutPassing(model, cause) : [];
}
