import {listed} from '../../common/words.js';
import {quoted} from '../text/input-error.js';
import {folded, misspelt} from '../text/spelling.js';

/** A map of a scenario: its path's first key, or '' for the top level, and the keys that it takes. */
export type Level = {readonly name: string; readonly keys: readonly string[]};

/** What people write instead of each key, by level. A word may mean another key at another level, as `tracks` does. */
const otherWords: Record<string, Record<string, string>> = {
	'': {
		name: 'title',
		description: 'about comment comments note notes summary',
		startTime: 'start starts begin clock firstDeparture',
		slotSeconds: 'slotLength slotSize resolution timeStep',
		stations: 'stops nodes halts places',
		segments: 'tracks track links edges connections sections lines routes',
		trains: 'fleet fleetSize vehicles rollingStock trainCount numberOfTrains nbTrains',
		timeSlots: 'slots horizon timeHorizon totalTime',
		timeWait: 'wait waitTime waitingTime dwell dwellTime minDwell stopTime',
		timeWindow: 'window frequency interval every',
		travelDuration: 'duration maxDuration travelTime maxTravelTime journeyTime maxJourney tripTime',
		turnRound: 'turnaround turnaroundTime turnTime layover',
		headway: 'minHeadway separation spacing',
		changeTime: 'transferTime minTransferTime connectionTime interchangeTime',
		promises: 'promise guarantees targets requirements',
		everyPair: 'allPairs',
		ridership: 'demand riders flows odMatrix',
		changePenalty: 'transferPenalty interchangePenalty',
		extensions: 'options settings features',
	},
	stations: {
		name: 'id station stop label title',
		size: 'type kind class category big small',
		capacity: 'platforms platform platformCount numberOfPlatforms nbPlatforms tracks track berths cap',
		lat: 'latitude',
		lon: 'longitude long lng',
		passengers: 'boarding public',
		timeWait: 'wait waitTime dwell dwellTime minDwell stopTime',
		canTurn: 'turn turning canReverse reverse',
		turnRound: 'turnaround turnaroundTime turnTime layover',
		changeTime: 'transferTime minTransferTime connectionTime interchangeTime',
		through: 'thru throughRoutes junction',
	},
	segments: {
		from: 'origin source start fromStation',
		to: 'destination dest target end toStation',
		minutes: 'duration time min mins runTime runningTime travelTime journeyTime travelDuration',
		oneWay: 'directed unidirectional',
		fastMinutes: 'fastTime expressMinutes expressTime',
		usualMinutes: 'usual usualTime meanMinutes',
		usualFastMinutes: 'usualFast usualExpressMinutes',
		singleTrack: 'single singleLine oneTrack',
		headway: 'minHeadway separation spacing',
	},
	promises: {
		from: 'origin source start fromStation',
		to: 'destination dest target end toStation',
		oneWay: 'directed unidirectional',
		timeWindow: 'window frequency interval every',
		travelDuration: 'duration maxDuration travelTime maxTravelTime journeyTime within minutes',
		nbChange: 'changes maxChanges numberOfChanges transfers maxTransfers',
	},
	ridership: {
		from: 'origin source start fromStation',
		to: 'destination dest target end toStation',
		trips: 'passengers riders journeys count weight demand',
	},
	trains: {
		slow: 'local locals stopping stoppers regional slowTrains',
		fast: 'express expresses rapid intercity fastTrains',
	},
	extensions: {
		slidingWindows: 'sliding rollingWindows',
		nbChange: 'changes maxChanges numberOfChanges transfers maxTransfers',
		delayLimit: 'delay delays maxDelay',
		endMargin: 'margin',
		period: 'repeat repeats cycle cycleTime takt',
		detourLimit: 'detour maxDetour',
	},
};

/** A typing slip in a shorter word makes another word as often as not. */
const shortestMisspeltWord = 6;

const wordsFor = ({name}: Level, key: string): string[] => otherWords[name]?.[key]?.split(' ') ?? [];

const keyCalled = (typed: string, level: Level): string | undefined =>
	level.keys.find(key => [key, ...wordsFor(level, key)].some(word => folded(word) === folded(typed)));

function keyMisspelt(typed: string, level: Level): string | undefined {
	const longWords = (key: string): string[] =>
		wordsFor(level, key).filter(({length}) => length >= shortestMisspeltWord);
	return misspelt(typed, level.keys) ?? level.keys.find(key => misspelt(typed, longWords(key)));
}

/** Their keys mostly repeat those of other levels, which are the likelier home of a stray one. */
const borrowers = new Set(['promises', 'ridership']);

const placeOf = ({name}: Level): string => (name ? `under "${name}"` : 'at the top level, without indentation');

/** What to say about a key that a level does not take. `meant` is the key of that level that it stands for. */
export function unknownKey(typed: string, here: Level, levels: readonly Level[]): {message: string; meant?: string} {
	const unknown = `unknown key ${quoted(typed)}`;
	if (/\w:\S/.test(typed)) return {message: `${unknown}; a space must follow the colon`};
	for (const find of [keyCalled, keyMisspelt]) {
		const meant = find(typed, here);
		if (meant) return {message: `${unknown}; did you mean "${meant}"?`, meant};
		const found = levels.flatMap(level => {
			const key = find(typed, level);
			return key ? [{level, key}] : [];
		});
		const likelier = found.filter(({level}) => !borrowers.has(level.name));
		const homes = likelier.length > 0 ? likelier : found;
		const exact = homes.filter(({key}) => folded(key) === folded(typed));
		if (exact.length === 1) return {message: `${quoted(typed)} belongs ${placeOf(exact[0].level)}`};
		if (homes.length === 1)
			return {message: `${unknown}; did you mean "${homes[0].key}", which belongs ${placeOf(homes[0].level)}?`};
		// With two homes, naming either would be a guess.
		if (homes.length > 1) break;
	}
	return {message: `${unknown}; the keys here are ${listed(here.keys)}`};
}
