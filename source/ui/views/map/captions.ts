import {counted} from '../../../common/words.js';
import {networkOf, type Place, placeName, trackAt} from '../../../model/network.js';
import type {Scenario} from '../../../model/scenario.js';
import {slotsShown, visitsAt, visitsDuring} from '../../../timetable/movements.js';
import type {Session} from '../../state/session.js';
import {views} from '../../state/state.js';
import {accent, bad, bold, faint, type Line, span, warn} from '../../text/line.js';
import {timesOf} from '../../text/time.js';
import {trainsShown} from '../../timetable/horizon.js';
import {isDoubleTrack, isSingleTrack} from '../../timetable/tracks.js';
import {whereaboutsOf} from '../../timetable/whereabouts.js';
import {platformsAt, runningTimeOf, stationKind} from '../places.js';
import {type Scene, stationName, trainName} from '../scene.js';
import {mapSigns} from './legend.js';

function doing(scene: Scene, train: number): string {
	const {shown, state, times} = scene;
	const {place, last} = whereaboutsOf(shown, train, state.cursor.slot + state.map.fraction).visit;
	const track = trackAt(networkOf(shown.scenario), place);
	const isCutShort = last === slotsShown(shown.scenario) - 1;
	if (!track) return `stands at ${stationName(scene, place)}${isCutShort ? '' : ` and leaves at ${times.at(last)}`}`;
	const next = stationName(scene, track.to);
	if (isCutShort) return `is on its way to ${next}`;
	const stops = trainsShown(shown)[train].places[last + 1] === track.to;
	return `${stops ? 'reaches' : 'runs through'} ${next} at ${times.at(last + 1)}`;
}

/** The time, whether it is playing, and what the selected train is doing. */
export function timePhrases(scene: Scene): Line[] {
	const {shown, state, times} = scene;
	const {slot, train} = state.cursor;
	const {playing, speed} = state.map;
	return [
		[span(`${times.clock ? '' : 'Slot '}${times.at(slot)}`, bold)],
		[playing ? span('playing', accent) : span('paused', faint), span(` ${speed} min/s`, faint)],
		...(shown.timetable.blocks[train] ? [[trainName(scene, train), span(` ${doing(scene, train)}`)]] : []),
	];
}

/** Why there are no trains on the map. */
export function noTimetablePhrases({answer, faulty}: Session): Line[] {
	const why = [span(String(views.indexOf('Grid') + 1), accent), span(' says why', faint)];
	if (faulty) return [[span('The opened timetable does not fit this network', bad)], why];
	if (answer.outcome?.status === 'infeasible') {
		const marks = answer.conflict?.places.length ? [[span(mapSigns.blamed, bad), span(' marks what is to blame')]] : [];
		return [[span('No timetable exists', bad)], ...marks, why];
	}
	if (answer.outcome || answer.ended) return [[span('No timetable was found', warn)], why];
	return [[span('The trains will appear when a timetable is found', faint)]];
}

export function placePhrase(scenario: Scenario, place: Place): Line {
	const network = networkOf(scenario);
	const name = span(placeName(network, place), bold);
	if (!trackAt(network, place)) {
		const loop = stationKind(scenario, place) === 'loop' ? 'no passengers, ' : '';
		return [name, span(`, ${loop}${counted(platformsAt(scenario, place), 'platform')}`)];
	}
	const rails = isDoubleTrack(scenario, place)
		? 'double track'
		: isSingleTrack(scenario, place)
			? 'single track'
			: 'one way';
	return [name, span(`, ${timesOf(scenario, false).minutes(runningTimeOf(scenario, place))} min, ${rails}`)];
}

/** The trains at the cursor's place, if there are any. */
export function herePhrases(scene: Scene): Line[] {
	const {place, slot} = scene.state.cursor;
	const visits = visitsDuring(visitsAt(scene.shown, place), slot);
	const names = visits.flatMap(({train}) => [trainName(scene, train), span(' ')]);
	return names.length > 0 ? [[...names, span('here')]] : [];
}
