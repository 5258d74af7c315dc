import {capitalised, counted, listed, withCommas} from '../common/words.js';
import {type Clock, toMinutes} from '../model/clock.js';
import type {Model} from '../model/model.js';
import {publishedRun, routeName} from './identity.js';
import type {Direction, Line, Span} from './lines.js';
import {terminiOf} from './patterns.js';
import type {Trip} from './timetable.js';

// The command line, the printed page and the app all describe a line with these.

/** More would bury the rest of the sentence. */
const mostNamed = 6;

const toTenths = (figure: number): number => Math.round(figure * 10) / 10;

const nameOf = ({railway}: Model, station: number): string => railway.stations[station].name;

/** "15 min", or "10–20 min". */
export function spanInWords(clock: Clock, {least, most}: Span): string {
	const figures = (least === most ? [least] : [least, most]).map(slots => withCommas(toMinutes(clock, slots)));
	return `${figures.join('–')} min`;
}

/** "A – C", "A → C" for a line with no way back, or "Ring from A"; on an operator's route, "Red (A – C)". */
export function lineName(model: Model, {directions, isRing, route}: Line): string {
	const [from, to] = terminiOf(directions[0]).map(station => nameOf(model, station));
	const ends = isRing ? `Ring from ${from}` : `${from} ${directions.length > 1 ? '–' : '→'} ${to}`;
	return route ? `${routeName(route)} (${ends})` : ends;
}

/** What passengers know a published trip by: its number, or else its id. */
export function tripName(trip: Trip): string | undefined {
	const run = publishedRun(trip);
	return run?.name ?? run?.id;
}

/** "A → C", or on a ring "A → B → … → A". */
export function directionName(model: Model, direction: Direction): string {
	const [from, to] = terminiOf(direction).map(station => nameOf(model, station));
	return from === to ? `${from} → ${nameOf(model, direction.way[1].station)} → … → ${to}` : `${from} → ${to}`;
}

/** The stations with passengers that a direction runs through. */
export const skippedIn = ({railway}: Model, {way}: Direction): number[] =>
	way.filter(({station, calls}) => railway.passengers[station] && !calls).map(({station}) => station);

function callsInWords(model: Model, direction: Direction): string {
	const skipped = skippedIn(model, direction);
	const called = [...new Set(direction.way.filter(({calls}) => calls).map(({station}) => station))];
	const names = (stations: readonly number[]): string => listed(stations.map(station => nameOf(model, station)));
	if (called.length < 2) return 'carries no passengers';
	if (skipped.length === 0) return called.length === 2 ? 'non-stop' : `all ${called.length} stations`;
	if (skipped.length <= Math.min(called.length, mostNamed)) return `runs through ${names(skipped)}`;
	if (called.length <= mostNamed) return `calls only at ${names(called)}`;
	return `calls at ${called.length} of ${called.length + skipped.length} stations`;
}

/** "all 12 stations", "runs through B and C", or each direction's where they differ. */
export function patternInWords(model: Model, {directions: [there, back]}: Line): string {
	const calledIn = ({way}: Direction): number[] => way.filter(({calls}) => calls).map(({station}) => station);
	const out = callsInWords(model, there);
	if (!back || calledIn(there).join() === calledIn(back).reverse().join()) return out;
	return `out: ${out}; back: ${callsInWords(model, back)}`;
}

/** "every 15 min", "every 10–20 min", or "once". */
export function intervalInWords({clock}: Model, {interval, directions}: Line): string {
	if (interval) return `every ${spanInWords(clock, interval)}`;
	return directions.length > 1 ? 'once each way' : 'once';
}

/** "6 trains", "2.5 fast trains". The type is left out where all trains are slow, or the line has both. */
export const trainsInWords = ({fleet}: Model, {trains, type, isMixed}: Line): string =>
	counted(toTenths(trains) || Number(trains.toPrecision(1)), fleet.fast > 0 && !isMixed ? `${type} train` : 'train');

/** "90 min"; undefined where no train is seen to come back. */
export const roundTripInWords = ({clock}: Model, {roundTrip}: Line): string | undefined =>
	roundTrip === undefined ? undefined : `${withCommas(Number(toMinutes(clock, roundTrip).toFixed(2)))} min`;

/** "5 min at A", for each terminus at which a train is seen to set out again. */
export function turnsInWords(model: Model, {directions}: Line): string[] {
	const turns = directions.toReversed().flatMap(direction => {
		const station = nameOf(model, terminiOf(direction)[1]);
		return direction.turn ? [`${spanInWords(model.clock, direction.turn)} at ${station}`] : [];
	});
	return [...new Set(turns)];
}

/** "shares its trains with lines 2 and 3"; undefined for a line that keeps its own. */
function sharingInWords({sharesWith}: Line): string | undefined {
	if (sharesWith.length === 0) return undefined;
	if (sharesWith.length > mostNamed) return `shares its trains with ${counted(sharesWith.length, 'line')}`;
	return `shares its trains with line${sharesWith.length > 1 ? 's' : ''} ${listed(sharesWith.map(String))}`;
}

/** All of the above but the name, as sentences. */
export function lineInWords(model: Model, line: Line): string[] {
	const [roundTrip, turns, sharing] = [roundTripInWords(model, line), turnsInWords(model, line), sharingInWords(line)];
	const sentences = [
		`${intervalInWords(model, line)}; ${patternInWords(model, line)}`,
		`${trainsInWords(model, line)}${roundTrip ? `, with a round trip of ${roundTrip}` : ''}`,
		turns.length > 0 && `${line.isRing ? 'it stands' : 'turning takes'} ${listed(turns)}`,
		sharing && `it ${sharing}`,
	];
	return sentences.flatMap(sentence => (sentence ? [`${capitalised(sentence)}.`] : []));
}

/** "Red 1234 to Richmond": a published trip's route, number or id, and headsign. Empty for any other. */
export function tripInWords(trip: Trip): string {
	const {route, headsign} = trip;
	const own = [route?.shortName, tripName(trip), headsign && `to ${headsign}`].filter(Boolean).join(' ');
	// A long name goes last, where a narrow screen may cut it.
	return route && !route.shortName ? [own, routeName(route)].filter(Boolean).join(', ') : own;
}
