import {networkOf, type Place, placeName, trackAt} from '../../../model/network.js';
import type {Scenario} from '../../../model/scenario.js';
import {accent, bad, bold, clip, faint, fit, gap, good, type Line, plain, span, widthOf} from '../../text/line.js';
import {placeOrder} from '../../timetable/line-order.js';
import {onSameRails, usesSingleTrack} from '../../timetable/tracks.js';
import {missedFrom} from '../missed.js';
import {builtSign, platformsAt, runningTimeOf, stationKind, stationSigns, trackSign} from '../places.js';
import {type Scene, worksOf} from '../scene.js';
import {type GridLayout, singleTrackLabel} from './layout.js';
import type {GridRow} from './rows.js';

/** "A → B" where there is room. Else a track between the stations above and below it needs only its direction. */
function trackName(scenario: Scenario, place: Place, {nameWidth, spelledOut}: GridLayout): string {
	const network = networkOf(scenario);
	const places = placeOrder(scenario);
	const track = trackAt(network, place);
	const bothWays = onSameRails(scenario, place).length > 1;
	if (!track || (spelledOut && !bothWays)) return placeName(network, place);
	const nearest = (step: number): Place | undefined => {
		let k = places.indexOf(place);
		while (k in places && trackAt(network, places[k])) k += step;
		return places[k];
	};
	const [from, to] = [track.from, track.to].map(station => scenario.stations[station].name);
	if (nearest(-1) === track.from && nearest(1) === track.to) return bothWays ? singleTrackLabel : `↓ to ${to}`;
	if (nearest(1) === track.from && nearest(-1) === track.to) return `↑ to ${to}`;
	const start = clip(from, Math.max(Math.floor((nameWidth - 3) / 2), nameWidth - 3 - widthOf(to)));
	return `${start} ${bothWays ? '–' : '→'} ${to}`;
}

/** All that comes before a row's cells: a sign, a name, and the platforms or the minutes. */
export function rowLabel(scene: Scene, {place, lane}: GridRow, layout: GridLayout, here: boolean): Line {
	const {shown, times} = scene;
	const {scenario} = shown;
	const pointer = span(here && lane === 0 ? '▸' : ' ', accent);
	const number = (value: number): string => ` ${fit(String(value), layout.numberWidth, 'right')}`;
	const built = worksOf(scene).includes(place) ? span(builtSign, good) : span(' ', faint);
	if (trackAt(networkOf(scenario), place)) {
		const rails = usesSingleTrack(scenario) ? span(`${trackSign(scenario, place)} `) : gap(2);
		if (lane > 0) return [pointer, rails, gap(layout.labelWidth - 3)];
		const name = span(fit(trackName(scenario, place, layout), layout.nameWidth), here ? accent : faint);
		return [pointer, rails, name, span(`${number(times.minutes(runningTimeOf(scenario, place)))}′`, faint), built];
	}
	const kind = stationKind(scenario, place);
	const text = `${stationSigns[kind]} ${fit(scenario.stations[place].name, layout.nameWidth)}`;
	const name = span(text, here ? accent : kind === 'big' ? bold : plain);
	const missed = span(missedFrom(shown)[place].length > 0 ? '✗' : ' ', bad);
	return [pointer, name, span(number(platformsAt(scenario, place)), faint), missed, built];
}
