import {slotLengths} from '../../../formats/scenario/slot-length.js';
import {type Scenario, withFleet} from '../../../model/scenario.js';
import type {Session} from '../../state/session.js';
import {meanings} from '../../text/words.js';
import {stationOf} from '../../timetable/line-order.js';
import {edit, withValues} from '../editing.js';
import {stepAlong} from '../moving.js';
import {periodField} from './extensions.js';
import {type Field, numberField, optionalField, section, slotMinutes} from './field.js';
import {networkFields} from './network.js';
import {promiseFields} from './promises.js';
import {ridershipFields} from './ridership.js';
import {segmentMinuteFields, segmentRuleFields} from './segments.js';
import {stationFields, stationRuleFields} from './station.js';

function slotLengthField(scenario: Scenario): Field {
	const {slotSeconds = 60} = scenario;
	const set = (session: Session, seconds: number): void => {
		const length = slotLengths.find(one => one === seconds);
		const changed = withValues(scenario, {slotSeconds: length === 60 ? undefined : length});
		if (length) edit(session, changed, `slotSeconds ${slotSeconds} → ${length}`);
		else session.tell('Not changed: a slot lasts 15, 30 or 60 seconds.', 'bad');
	};
	return {
		label: 'slotSeconds',
		text: String(slotSeconds),
		meaning: 'The step of time: 15, 30 or 60 seconds. Times stay in minutes.',
		set,
		step: (session, by) => set(session, stepAlong(slotLengths, slotSeconds, by)),
	};
}

function railwayFields(scenario: Scenario): Field[] {
	const time = (key: 'turnRound' | 'headway' | 'changeTime', meaning: string, inherited?: number): Field =>
		optionalField(
			{label: key, meaning, value: scenario[key], change: minutes => withValues(scenario, {[key]: minutes})},
			slotMinutes(scenario),
			inherited,
		);
	return [
		periodField(scenario, 'period'),
		time('turnRound', 'Minutes to turn back, at each station that has none of its own.', 0),
		time('headway', 'Minutes between trains, on each segment that has none of its own.'),
		time('changeTime', 'Minutes to change trains, at each station that has none of its own.', slotMinutes(scenario)),
		slotLengthField(scenario),
	];
}

export const networkHeading = 'Network';

/** What every scenario has comes first; the optional values follow, from the station at the cursor outwards. */
export function editorFields(session: Session): Field[] {
	const {scenario, state} = session;
	const index = stationOf(scenario, state.cursor.place);
	const {name} = scenario.stations[index];
	const fleet = (['slow', 'fast'] as const).map(type =>
		numberField({
			label: `${type} trains`,
			meaning: meanings[type],
			value: scenario.trains[type],
			change: count => withFleet(scenario, {[type]: count}),
		}),
	);
	const times = (['timeSlots', 'timeWait', 'timeWindow', 'travelDuration'] as const).map(time =>
		numberField(
			{
				label: time,
				meaning: meanings[time],
				value: scenario[time],
				change: minutes => ({...scenario, [time]: minutes}),
			},
			slotMinutes(scenario),
		),
	);
	return [
		...section('Fleet', fleet),
		...section('Times', times),
		...section('Station', stationFields(scenario, index)),
		...section('Segment minutes', segmentMinuteFields(scenario, name)),
		...segmentRuleFields(scenario, name),
		...section(`At ${name}`, stationRuleFields(scenario, index)),
		...section('Whole railway', railwayFields(scenario)),
		...section('Promises', promiseFields(scenario, state.promiseEntry)),
		...section('Journey time', ridershipFields(scenario)),
		...section(networkHeading, networkFields(session)),
	];
}
