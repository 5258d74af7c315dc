import {counted, listed, withCommas} from '../common/words.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {allFlows, type Model} from '../model/model.js';
import type {Scenario} from '../model/scenario.js';
import type {Comparison, Group} from './comparison.js';
import {fairShare} from './hop-times.js';
import {type Gaps, type JourneyTime, type Parts, partNames, startingSlots} from './journey-time.js';

/** What the two timetables are called in a sentence. */
export type Labels = {readonly a: string; readonly b: string};

const letters: Labels = {a: 'A', b: 'B'};
const sides = ['a', 'b'] as const;
const otherThan = {a: 'b', b: 'a'} as const;
/** Names in one sentence. */
const mostNamed = 4;

/** "B is 1.25 min (4%) quicker than A, with 9 trains fewer." */
export function comparisonInWords({a, b}: Comparison, labels = letters): string {
	const more = b.trainsInUse - a.trainsInUse;
	const fleet = more === 0 ? 'as many trains' : `${counted(Math.abs(more), 'train')} ${more > 0 ? 'more' : 'fewer'}`;
	if (!a.journeyTime || !b.journeyTime) return `${labels.b} uses ${fleet} ${more === 0 ? 'as' : 'than'} ${labels.a}.`;
	const gain = a.journeyTime.minutes - b.journeyTime.minutes;
	if (Math.abs(gain).toFixed(2) === '0.00') return `${labels.b} is as quick as ${labels.a}, with ${fleet}.`;
	const by = `${minutesInWords(Math.abs(gain))} (${shareInWords(Math.abs(gain) / a.journeyTime.minutes)})`;
	return `${labels.b} is ${by} ${gain > 0 ? 'quicker' : 'slower'} than ${labels.a}, with ${fleet}.`;
}

const signed = (minutes: number): string =>
	Math.abs(minutes) < 0.005 ? '±0.00' : `${minutes > 0 ? '+' : '−'}${Math.abs(minutes).toFixed(2)}`;

/** "waiting −3.10, riding +0.20, changes +0.45": how each part of the journey time moves from one timetable to another. */
const partChangesInWords = (from: Parts, to: Parts): string =>
	partNames.map(part => `${part} ${signed(to[part] - from[part])}`).join(', ');

const gapsInWords = ({shortest, longest}: Gaps): string =>
	shortest === longest ? `${longest} min` : `${shortest} to ${longest} min`;

/** Where the difference comes from, and what is worse in B whatever the mean says. */
export function tradesInWords(
	{a, b, longerGaps, runningShare = 1, hasRidership}: Comparison,
	labels = letters,
): string[] {
	if (!a.journeyTime || !b.journeyTime) return [];
	const sentences = [`In minutes a journey: ${partChangesInWords(a.journeyTime, b.journeyTime)}.`];
	if (longerGaps) {
		const {from, to, ...gaps} = longerGaps.worst;
		const who = `${shareInWords(longerGaps.share)} of the ${hasRidership ? 'trips' : 'pairs'}`;
		const worst = `${from} → ${to} has gaps of ${gapsInWords(gaps.b)}, against ${gapsInWords(gaps.a)} in ${labels.a}`;
		sentences.push(`The longest gap between trains grows for ${who}. At worst, ${worst}.`);
	}
	if (runningShare < fairShare)
		sentences.push(
			`Trains in ${labels.b} take ${shareInWords(runningShare)} of the mean time in ${labels.a} over the same hops, so they gain by running quicker and not just by their timing.`,
		);
	return sentences;
}

/** "Of the trips, 61% gain, 30% lose and 9% take the same time." Nothing where no pair is in both. */
export function sharesInWords({better, worse, same, hasRidership}: Comparison): string[] {
	if ([better, worse, same].every(({flows}) => flows.length === 0)) return [];
	const part = ({share}: Group, verb: string): string => `${shareInWords(share)} ${verb}`;
	const parts = [part(better, 'gain'), part(worse, 'lose'), part(same, 'take the same time')];
	return [`Of the ${hasRidership ? 'trips' : 'pairs'}, ${listed(parts)}.`];
}

const passengerStations = ({railway, promises}: Model): string[] =>
	promises.stations.map(station => railway.stations[station].name);

const flowsInText = (model: Model): string =>
	allFlows(model)
		.map(({from, to, trips}) => `${model.railway.stations[from].name}\t${model.railway.stations[to].name}\t${trips}`)
		.sort()
		.join('\n');

function countingInWords({ridership, clock}: Model): string {
	const penalty = counted(toMinutes(clock, ridership.changePenalty), 'minute');
	return ridership.changes === 0 ? 'no changes' : `up to ${counted(ridership.changes, 'change')} at ${penalty} each`;
}

/** Where the two scenarios differ in a way that bears on the figures, and what was done about it. */
export function caveatsInWords(
	scenarios: Readonly<Record<keyof Labels, Scenario>>,
	{judgedBy, hasRidership, shareLeftOut}: Comparison,
	labels = letters,
): string[] {
	const models = {a: modelOf(scenarios.a), b: modelOf(scenarios.b)};
	const [judge, other] = [models[judgedBy], models[otherThan[judgedBy]]];
	const caveats: string[] = [];
	for (const side of sides) {
		const elsewhere = new Set(passengerStations(models[otherThan[side]]));
		const own = passengerStations(models[side]).filter(name => !elsewhere.has(name));
		const names =
			own.length > mostNamed ? [...own.slice(0, mostNamed - 1), `${own.length - mostNamed + 1} more stations`] : own;
		if (own.length > 0) caveats.push(`Only ${labels[side]} serves ${listed(names)}.`);
	}
	const travellers = hasRidership ? 'ridership' : 'promised pairs';
	if (flowsInText(judge) !== flowsInText(other))
		caveats.push(
			`The two scenarios weigh different trips, so both are judged on the ${travellers} of ${labels[judgedBy]}.`,
		);
	if (shareLeftOut > 0)
		caveats.push(`Of those trips, ${shareInWords(shareLeftOut)} are left out for a missing station.`);
	if (countingInWords(judge) !== countingInWords(other)) {
		const instead = `${labels[otherThan[judgedBy]]} itself has ${countingInWords(other)}`;
		caveats.push(`Both are judged with ${countingInWords(judge)}, as in ${labels[judgedBy]}; ${instead}.`);
	}
	if (judge.clock.slotSeconds !== other.clock.slotSeconds)
		caveats.push('Their slots differ in length, and each is counted in its own.');
	for (const side of sides) {
		if (startingSlots(models[side]) === 0)
			caveats.push(
				`There is no journey time for ${labels[side]}, whose horizon is too short for a window and a journey.`,
			);
		else if (!models[side].clock.repeats && models[otherThan[side]].clock.repeats)
			caveats.push(`The timetable of ${labels[side]} does not repeat, so its journeys are cut off at its horizon.`);
	}
	return caveats;
}

/** "31.25 min". */
export const minutesInWords = (minutes: number): string => `${minutes.toFixed(2)} min`;

/** "12%", "0.4%". What is not nothing never reads as 0%, nor what is not all as 100%. */
export function shareInWords(share: number): string {
	if (share > 0 && share < 0.001) return 'under 0.1%';
	if (share < 1 && share > 0.999) return 'over 99.9%';
	return `${withCommas(Number((share * 100).toFixed(1)))}%`;
}

/** Says how many cannot arrive, and what they count for; nothing where all can. */
export function strandedInWords({clock}: Model, {stranded}: Pick<JourneyTime, 'stranded'>): string[] {
	if (stranded === 0) return [];
	const fate = clock.repeats
		? 'cannot arrive within a day, and count for a day'
		: 'cannot arrive inside the horizon, and count as arriving in the slot after it';
	return [`Of the passengers, ${shareInWords(stranded)} ${fate}.`];
}
