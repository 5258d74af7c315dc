import type {Model} from '../model/model.js';
import {type Place, placeOfTrack} from '../model/network.js';
import {type Railway, railsOf} from '../model/railway.js';
import type {BlamedRule} from '../model/rules/rule.js';
import type {Proof} from '../search/proof.js';
import type {Core} from './oracle.js';

function placesOfRule(railway: Railway, rule: BlamedRule): Place[] {
	if ('station' in rule) return [rule.station];
	return 'track' in rule ? railsOf(railway, placeOfTrack(railway, rule.track)) : [];
}

/** The places that a conflict is about. Until it is minimal its rules may be anywhere, and only the proof can say. */
export function placesAtFault({railway}: Model, {cause}: Proof, {rules}: Core, minimal: boolean): Place[] {
	if (cause.kind === 'passing') return cause.stretch.flatMap(place => railsOf(railway, place));
	if (cause.kind === 'throughput') return [cause.place];
	return minimal ? [...new Set(rules.flatMap(rule => placesOfRule(railway, rule)))] : [];
}
