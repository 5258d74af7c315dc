import type {BlamedRule, Rule} from '../check/rules/rule.js';
import {ruleNames} from '../check/rules/rules.js';
import {counted, listed} from '../common/words.js';
import {inMinutes} from '../model/clock.js';
import type {Model} from '../model/model.js';
import {type Network, type Place, placeName, placeOfTrack, segmentName, trackOfPlace} from '../model/network.js';
import {leastDwell} from '../model/railway.js';
import {leastStandInWords} from '../model/time-words.js';
import {shortList} from './phrases.js';

const mostPlacesListed = 4;

/** What a rule forbids, without a capital or a full stop, given where a conflict blames it. */
type Words<Name extends Rule> = (model: Model, blamed: readonly (BlamedRule & {readonly rule: Name})[]) => string[];

/** A phrase for each value that the rule has somewhere, naming the places that have it. */
function byValue(
	network: Network,
	places: readonly Place[],
	valueAt: (place: Place) => number,
	phrase: (value: number, names: string, several: boolean) => string,
): string[] {
	return [...new Set(places.map(valueAt))].map(value => {
		const names = places.filter(place => valueAt(place) === value).map(place => placeName(network, place));
		return phrase(value, shortList(names, mostPlacesListed), names.length > 1);
	});
}

function dwellInWords({railway, promises, clock}: Model): string[] {
	const dwells = promises.stations.map(station => leastDwell(railway, station));
	const [least, most] = [Math.min(...dwells), Math.max(...dwells)];
	if (least === most && least > 1) return [`a stop lasts at least ${leastStandInWords(clock, least, 'timeWait')}`];
	const slow = [...railway.stations.keys()].filter(station => leastDwell(railway, station) > 1);
	const phrase = (dwell: number, names: string): string =>
		`a stop at ${names} lasts at least ${leastStandInWords(clock, dwell, 'timeWait')}`;
	return byValue(railway, slow, station => leastDwell(railway, station), phrase);
}

const placesOfTracks = (network: Network, blamed: readonly {readonly track: number}[]): Place[] =>
	blamed.map(({track}) => placeOfTrack(network, track));

/** The rules that no conflict blames have no words. */
const wordsByRule: {readonly [Name in Rule]: Words<Name> | undefined} = {
	fleet: undefined,
	horizon: undefined,
	period: undefined,
	continuity: undefined,
	stopping: ({fleet}) => [
		listed([
			...(fleet.slow > 0 ? ['slow trains stop everywhere'] : []),
			...(fleet.fast > 0 ? ['fast trains stop at big stations'] : []),
		]),
	],
	dwell: dwellInWords,
	'running-time': undefined,
	delay: ({railway: {delayLimit}}) => [
		delayLimit === 0
			? 'no train may wait or slow down on a track'
			: `no train may take more than ${delayLimit}% longer over a track`,
	],
	turning: ({railway, clock}, blamed) =>
		byValue(
			railway,
			blamed.map(({station}) => station),
			station => railway.turnRound[station],
			(least, names) =>
				Number.isFinite(least)
					? `turning round at ${names} takes ${leastStandInWords(clock, least, 'turnRound')}`
					: `no train can turn at ${names}`,
		),
	junction: (model, blamed) => blamed.slice(0, mostPlacesListed).map(({station}) => junctionInWords(model, station)),
	capacity: ({railway}, blamed) => [
		shortList(
			blamed.map(({station}) => `${placeName(railway, station)} has ${counted(railway.room[station], 'platform')}`),
			mostPlacesListed,
		),
	],
	segment: ({railway}, blamed) =>
		byValue(
			railway,
			placesOfTracks(railway, blamed),
			place => railway.room[place],
			(room, names, several) =>
				`${names} ${several ? 'each hold' : 'holds'} ${room === 1 ? 'one train' : `${room} trains`} at a time`,
		),
	headway: ({railway, clock}, blamed) =>
		byValue(
			railway,
			placesOfTracks(railway, blamed),
			place => railway.headway[trackOfPlace(railway, place)],
			(headway, names) => `trains on ${names} keep their order, at least ${inMinutes(clock, headway)} apart`,
		),
	'single-track'({railway}, blamed) {
		const names = blamed.map(({track}) => segmentName(railway, track));
		return [`${shortList(names, mostPlacesListed)} ${names.length === 1 ? 'is' : 'are'} single track`];
	},
	service: undefined,
};

export function junctionInWords({railway}: Model, station: number): string {
	const ways = (railway.through[station] ?? []).map(way => way.map(end => placeName(railway, end)).join('–'));
	const name = placeName(railway, station);
	return ways.length === 0
		? `no train runs through ${name}`
		: `trains run through ${name} only ${shortList(ways, mostPlacesListed)}`;
}

function ruleInWords<Name extends Rule>(name: Name, model: Model, rules: readonly BlamedRule[]): string[] {
	const blamed = rules.filter((rule): rule is BlamedRule & {readonly rule: Name} => rule.rule === name);
	const words: Words<Name> | undefined = wordsByRule[name];
	return words && blamed.length > 0 ? words(model, blamed) : [];
}

/** Phrases for each rule that is blamed anywhere. */
export const rulesInWords = (model: Model, rules: readonly BlamedRule[]): string[] =>
	ruleNames.flatMap(name => ruleInWords(name, model, rules));
