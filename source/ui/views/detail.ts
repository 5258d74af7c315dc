import {modelOf} from '../../model/compile.js';
import {networkOf, placeName, trackAt} from '../../model/network.js';
import {lengthOf} from '../../model/timetable.js';
import {counted, listed} from '../../model/words.js';
import {bad, bold, faint, type Line, span} from '../text/line.js';
import {slotsShown} from '../timetable/horizon.js';
import {type Visit, visitsDuring, workingsOf} from '../timetable/workings.js';
import {missedDuring} from './missed.js';
import {platformsAt, runningTimeOf} from './places.js';
import {flow, type Scene, stationName, trainName} from './scene.js';

export const detailRows = 2;

function doing(scene: Scene, visit: Visit): string {
	const {shown, times} = scene;
	const {first, last, goesTo} = visit;
	const track = trackAt(networkOf(shown.scenario), visit.place);
	const ends = last === slotsShown(shown.scenario) - 1;
	if (!track) {
		if (ends) return first === 0 ? 'stands here throughout' : 'stays to the end';
		return `leaves for ${stationName(scene, goesTo ?? visit.place)} at ${times.at(last)}`;
	}
	const {type, places} = shown.timetable.trains[visit.train];
	const lost = lengthOf(visit) - modelOf(shown.scenario).railway.leastStay[type][visit.place];
	const late = lost > 0 ? `, ${times.minutes(lost)} min delayed` : '';
	if (ends) return `is on its way at the end${late}`;
	const stops = places[last + 1] === track.to;
	return `${stops ? 'reaches' : 'runs through'} ${stationName(scene, track.to)} at ${times.at(last + 1)}${late}`;
}

function missedHere(scene: Scene, first: number, last: number): Line[] {
	const here = missedDuring(scene.shown, scene.state.cursor.place, first, last);
	const names = [...new Set(here.map(({to}) => stationName(scene, to)))];
	const few = names.length > 3 ? [...names.slice(0, 2), counted(names.length - 2, 'other')] : names;
	return names.length > 0 ? [[span(`✗ no journey to ${listed(few)}`, bad)]] : [];
}

/** What happens at the cursor's place in these slots. */
export function detailLines(scene: Scene, first: number, last = first): Line[] {
	const {shown, state, times, size} = scene;
	const network = networkOf(shown.scenario);
	const {place} = state.cursor;
	const track = trackAt(network, place);
	const visits = visitsDuring(workingsOf(shown).byPlace[place], first, last);
	const platforms = (): string => counted(platformsAt(shown.scenario, place), 'platform');
	const taken = first === last ? `${visits.length} of ` : '';
	const use = track ? `${times.minutes(runningTimeOf(shown.scenario, place))} min` : `${taken}${platforms()}`;
	const when = times.clock
		? times.between(first, last)
		: `Slot${first === last ? '' : 's'} ${times.between(first, last)}`;
	const trains = visits.map((visit): Line => [trainName(scene, visit.train), span(` ${doing(scene, visit)}`)]);
	const head: Line[] = [[span(when, bold)], [span(placeName(network, place), bold), span(`, ${use}`)]];
	const phrases = [...head, ...missedHere(scene, first, last)];
	const full = flow(
		[...phrases, ...(trains.length > 0 ? trains : [[span('no train', faint)]])],
		size.columns,
		detailRows + 1,
	);
	if (full.length <= detailRows) return full;
	// With no room to say what each does, every name still shows.
	const names = visits.flatMap(({train}, k) => [span(k > 0 ? ' ' : ''), trainName(scene, train)]);
	return flow([...phrases, ...(visits.length > 1 ? [names] : []), ...trains], size.columns, detailRows);
}
