import {counted, listed} from '../../common/words.js';
import {networkOf, placeName, segmentName, trackAt, trackOfPlace} from '../../model/network.js';
import {endsOf, isSingleTrack, onSameRails, platformsAt, runningTimeOf, stationKind} from '../../model/places.js';
import type {Scenario} from '../../model/scenario.js';
import {missedDuring} from '../../passengers/faults.js';
import {delayOf, slotsShown, stopsAfter, type Visit, visitsAt, visitsDuring} from '../../timetable/movements.js';
import {passingsNear} from '../../timetable/passings.js';
import {flow, wrap} from '../text/rows.js';
import {type Spans, span, widthOf} from '../text/spans.js';
import {bad, bold, faint, good} from '../text/styles.js';
import {faultHere} from './faults.js';
import {type Scene, stationName, trainAndTrip, trainName, worksOf} from './scene.js';

export const detailRows = 2;

function doing(scene: Scene, visit: Visit): string {
	const {shown, times} = scene;
	const {first, last, goesTo} = visit;
	const track = trackAt(networkOf(shown.scenario), visit.place);
	const ends = last === slotsShown(shown.scenario) - 1;
	if (!track) {
		if (ends) return first === 0 ? 'stands here throughout' : 'stays to the end';
		return `leaves${goesTo === undefined ? '' : ` for ${stationName(scene, goesTo)}`} at ${times.at(last)}`;
	}
	const lost = delayOf(shown, visit);
	const late = lost > 0 ? `, ${times.minutes(lost)} min delayed` : '';
	if (ends) return `is on its way at the end${late}`;
	return `${stopsAfter(shown, visit) ? 'reaches' : 'runs through'} ${stationName(scene, track.to)} at ${times.at(last + 1)}${late}`;
}

function missedHere(scene: Scene, first: number, last: number): Spans[] {
	const here = missedDuring(scene.shown, scene.state.cursor.place, first, last);
	const names = [...new Set(here.map(({to}) => stationName(scene, to)))];
	const few = names.length > 3 ? [...names.slice(0, 2), counted(names.length - 2, 'other')] : names;
	return names.length > 0 ? [[span(`✗ no journey to ${listed(few)}`, bad)]] : [];
}

function passingsHere(scene: Scene, first: number, last: number): Spans[] {
	const {shown, state, times} = scene;
	const {place} = state.cursor;
	const now = passingsNear(shown, place).filter(passing => passing.first <= last && passing.last >= first);
	return now.map((passing): Spans => {
		// The diagram's cursor goes from station to station, so each speaks for the segments beside it.
		const beyond = endsOf(shown.scenario, passing.place).find(end => !endsOf(shown.scenario, place).includes(end));
		const where = beyond === undefined ? 'here' : `on the track to ${stationName(scene, beyond)}`;
		const [one, other] = passing.trains.map(train => trainName(scene, train));
		return [one, span(' and ', bold), other, span(` pass ${where} at ${times.at(passing.first)}`, bold)];
	});
}

/** `taken` counts the trains there, where that is one number. */
export function stationPhrase(scenario: Scenario, station: number, taken?: number): Spans {
	const loop = stationKind(scenario, station) === 'loop' ? 'no passengers, ' : '';
	const use = `${taken === undefined ? '' : `${taken} of `}${counted(platformsAt(scenario, station), 'platform')}`;
	return [span(scenario.stations[station].name, bold), span(`, ${loop}${use}`)];
}

/** The cursor's place and what it offers. */
function placePhrase(scene: Scene, taken?: number): Spans {
	const {scenario} = scene.shown;
	const network = networkOf(scenario);
	const {place} = scene.state.cursor;
	const built = (what: string): Spans => (worksOf(scene).includes(place) ? [span(`, ${what}`, good)] : []);
	if (!trackAt(network, place)) return [...stationPhrase(scenario, place, taken), ...built('newly built')];
	const bothWays = onSameRails(scenario, place).length > 1;
	const name = bothWays ? segmentName(network, trackOfPlace(network, place)) : placeName(network, place);
	const rails = isSingleTrack(scenario, place) ? ', single track' : '';
	const minutes = scene.times.minutes(runningTimeOf(scenario, place));
	return [span(name, bold), span(`, ${minutes} min${rails}`), ...built('new second track')];
}

/** What happens at the cursor's place in these slots, and which trains pass there within `reach` slots of them. */
export function describeCursor(scene: Scene, first: number, last = first, reach = 0): Spans[] {
	const {shown, state, times, size} = scene;
	const visits = visitsDuring(visitsAt(shown, state.cursor.place), first, last);
	const when = times.clock
		? times.between(first, last)
		: `Slot${first === last ? '' : 's'} ${times.between(first, last)}`;
	const trains = visits.map((visit): Spans => [...trainAndTrip(scene, visit), span(` ${doing(scene, visit)}`)]);
	const head: Spans[] = [[span(when, bold)], placePhrase(scene, first === last ? visits.length : undefined)];
	const passings = passingsHere(scene, first - reach, last + reach);
	const fault = faultHere(scene, first, last + reach);
	// A long fault names its own place, and takes both rows.
	if (fault && widthOf(fault) >= size.columns) return wrap(`${when} ${fault}`, size.columns, bad).slice(0, detailRows);
	const faults = fault ? [[span(fault, bad)]] : missedHere(scene, first, last);
	const phrases = [...head, ...faults, ...passings];
	const full = flow(
		[...phrases, ...(trains.length + passings.length > 0 ? trains : [[span('no train', faint)]])],
		size.columns,
		detailRows + 1,
	);
	if (full.length <= detailRows) return full;
	if (passings.length > 0 && visits.length <= 2) return flow(phrases, size.columns, detailRows);
	// With no room to say what each does, every name still shows.
	const names = visits.flatMap(({train, first: since}, k) => [span(k > 0 ? ' ' : ''), trainName(scene, train, since)]);
	return flow([...phrases, ...(visits.length > 1 ? [names] : []), ...trains], size.columns, detailRows);
}
