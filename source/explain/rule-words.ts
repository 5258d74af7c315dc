import {inMinutes} from '../model/clock.js';
import type {Model} from '../model/model.js';
import {placeName, placeOfTrack} from '../model/network.js';
import {leastDwell} from '../model/railway.js';
import type {BlamedRule, Rule} from '../model/rules/rule.js';
import {ruleNames} from '../model/rules/rules.js';
import {counted, listed} from '../model/words.js';
import {shortList} from './phrases.js';

const mostPlacesListed = 4;

/** What a rule forbids, without a capital or a full stop, given where a conflict blames it. */
type Words<Name extends Rule> = (model: Model, blamed: readonly (BlamedRule & {readonly rule: Name})[]) => string;

function delayInWords({railway}: Model): string {
	const percent = railway.delayLimit;
	return percent === 0
		? 'no train may wait or slow down on a track'
		: `no train may take more than ${percent}% longer over a track`;
}

/** The rules that no conflict blames have no words. */
const wordsByRule: {readonly [Name in Rule]: Words<Name> | undefined} = {
	fleet: undefined,
	horizon: undefined,
	continuity: undefined,
	stopping: ({fleet}) =>
		listed([
			...(fleet.slow > 0 ? ['slow trains stop everywhere'] : []),
			...(fleet.fast > 0 ? ['fast trains stop at big stations'] : []),
		]),
	dwell: ({railway, clock}) => `a stop lasts at least ${inMinutes(clock, leastDwell(railway, 0))}`,
	'running-time': undefined,
	delay: delayInWords,
	capacity: ({railway}, blamed) =>
		shortList(
			blamed.map(({station}) => `${placeName(railway, station)} has ${counted(railway.room[station], 'platform')}`),
			mostPlacesListed,
		),
	segment({railway}, blamed) {
		const names = blamed.map(({track}) => placeName(railway, placeOfTrack(railway, track)));
		return `${shortList(names, mostPlacesListed)} ${names.length === 1 ? 'holds' : 'each hold'} one train at a time`;
	},
	service: undefined,
};

function ruleInWords<Name extends Rule>(name: Name, model: Model, rules: readonly BlamedRule[]): string[] {
	const blamed = rules.filter((rule): rule is BlamedRule & {readonly rule: Name} => rule.rule === name);
	const words: Words<Name> | undefined = wordsByRule[name];
	return words && blamed.length > 0 ? [words(model, blamed)] : [];
}

/** A phrase for each rule that is blamed anywhere. */
export const rulesInWords = (model: Model, rules: readonly BlamedRule[]): string[] =>
	ruleNames.flatMap(name => ruleInWords(name, model, rules));
