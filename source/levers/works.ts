import {type BlamedRule, ruleKey} from '../check/rules/rule.js';
import {rulesInForce} from '../check/rules/rules.js';
import {limits} from '../model/limits.js';
import type {Model} from '../model/model.js';
import {type Network, networkOf, placeName} from '../model/network.js';
import {type Scenario, withSingleTrack, withStation} from '../model/scenario.js';

/** Something to build: a second track on a single-track segment, or one more platform at a station. */
export type Work = BlamedRule & {readonly rule: 'single-track' | 'capacity'};

export const isBuildable = (rule: BlamedRule): rule is Work => rule.rule === 'single-track' || rule.rule === 'capacity';

/** The works that would ease a rule in force. */
export const possibleWorks = (model: Model): Work[] =>
	rulesInForce(model)
		.filter(isBuildable)
		.filter(work => work.rule === 'single-track' || model.railway.room[work.station] < limits.capacity);

/** A station that is listed twice gets two platforms. */
export function withWorks(scenario: Scenario, works: readonly Work[]): Scenario {
	const {tracks} = networkOf(scenario);
	return works.reduce(
		(built, work) =>
			work.rule === 'capacity'
				? withStation(built, work.station, {capacity: built.stations[work.station].capacity + 1})
				: withSingleTrack(built, scenario.segments[tracks[work.track].segment], false),
		scenario,
	);
}

export const timesBuilt = (works: readonly Work[], work: Work): number =>
	works.filter(other => ruleKey(other) === ruleKey(work)).length;

/** A phrase for each place, the tracks first: "a second track between A and B", "2 platforms at C". */
export function worksInWords(network: Network, works: readonly Work[]): string[] {
	const distinct = [...new Map(works.map(work => [ruleKey(work), work])).values()];
	const tracks = distinct.flatMap(work => (work.rule === 'single-track' ? [work.track] : []));
	const platforms = distinct.filter(work => work.rule === 'capacity');
	return [
		...tracks
			.sort((a, b) => a - b)
			.map(track => network.tracks[track])
			.map(({from, to}) => `a second track between ${placeName(network, from)} and ${placeName(network, to)}`),
		...platforms
			.sort((a, b) => a.station - b.station)
			.map(work => {
				const count = timesBuilt(works, work);
				return `${count === 1 ? 'a platform' : `${count} platforms`} at ${placeName(network, work.station)}`;
			}),
	];
}
