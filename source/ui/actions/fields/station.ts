import {segmentsAt} from '../../../editing/network-edit.js';
import {slotInMinutes} from '../../../editing/typed-values.js';
import {neighboursOf} from '../../../model/connections.js';
import {
	hasUsualTimes,
	type Scenario,
	type Segment,
	type Station,
	withSingleTrack,
	withStation,
} from '../../../model/scenario.js';
import {clip} from '../../text/spans.js';
import {edit, withValues} from '../editing.js';
import {stepStation} from '../moving.js';
import {type Field, numberField, optionalFields, section, switchField} from './field.js';

const withStationValues = (scenario: Scenario, index: number, change: Partial<Station>): Scenario => ({
	...scenario,
	stations: scenario.stations.with(index, withValues(scenario.stations[index], change)),
});

export function stationFields(scenario: Scenario, index: number): Field[] {
	const {name, size, capacity} = scenario.stations[index];
	const other = size === 'big' ? 'small' : 'big';
	return [
		{label: 'which', text: name, meaning: 'The station to change, with its segments.', step: stepStation},
		{
			label: 'size',
			text: size,
			meaning: 'Every train stops at a big station; fast ones may skip a small one.',
			step: session => edit(session, withStation(scenario, index, {size: other}), `${name} ${other}`),
		},
		numberField({
			label: 'capacity',
			meaning: `The platforms of ${name}. Each holds one train.`,
			value: capacity,
			change: platforms => withStation(scenario, index, {capacity: platforms}),
		}),
	];
}

/** Two names must fit the editor at its narrowest. */
const shortName = 8;

/** Whether the ways through are listed, and if so a switch for each pair of neighbours. */
function throughFields(scenario: Scenario, index: number): Field[] {
	const {name, through} = scenario.stations[index];
	const neighbours = neighboursOf(scenario)[index].map(station => scenario.stations[station].name);
	const ways = neighbours.flatMap((one, k) => neighbours.slice(k + 1).map(other => [one, other] as const));
	const listing = switchField({
		label: 'through',
		meaning: 'Trains may run between all its neighbours, or only those listed.',
		value: through !== undefined,
		change: listed => withStationValues(scenario, index, {through: listed ? ways : undefined}),
	});
	if (!through) return ways.length > 0 ? [{...listing, text: '(all)', isSet: false}] : [];
	const switches = ways.map(way => {
		const others = through.filter(listed => !way.every(end => listed.includes(end)));
		return switchField({
			label: ` ${way.map(end => clip(end, shortName)).join('–')}`,
			meaning: `${way[0]} to ${way[1]} and back, through ${name}.`,
			value: others.length < through.length,
			change: allowed => withStationValues(scenario, index, {through: allowed ? [...others, way] : others}),
		});
	});
	return [{...listing, text: 'listed', isSet: true}, ...switches];
}

/** What trains may do at the station. */
export function stationRuleFields(scenario: Scenario, index: number): Field[] {
	const station = scenario.stations[index];
	const allowed = (key: 'passengers' | 'canTurn', meaning: string): Field =>
		switchField({
			label: key,
			meaning,
			value: station[key] ?? true,
			change: yes => withStationValues(scenario, index, {[key]: yes ? undefined : false}),
		});
	const changed = (values: Partial<Station>): Scenario => withStationValues(scenario, index, values);
	const time = optionalFields<'timeWait' | 'turnRound' | 'changeTime'>(station, changed, slotInMinutes(scenario));
	return [
		allowed('passengers', 'Without them it is a loop: any train may run through.'),
		time('timeWait', 'The fewest minutes of a stop here.', station.passengers === false ? 0 : scenario.timeWait),
		allowed('canTurn', 'Whether a train may go back the way it came.'),
		time('turnRound', 'The fewest minutes that a train stands here before it goes back.', scenario.turnRound ?? 0),
		time('changeTime', 'The fewest minutes to change trains here.', scenario.changeTime ?? slotInMinutes(scenario)),
		...throughFields(scenario, index),
	];
}

/** "to B", as seen from the station of this name. */
const wayFrom = (name: string, {from, to, oneWay}: Segment): string =>
	`${from === name || !oneWay ? 'to' : 'from'} ${from === name ? to : from}`;

const withSegmentValues = (scenario: Scenario, segment: Segment, change: Partial<Segment>): Scenario => ({
	...scenario,
	segments: scenario.segments.map(other => (other === segment ? withValues(segment, change) : other)),
});

export function segmentMinuteFields(scenario: Scenario, name: string): Field[] {
	return segmentsAt(scenario, name).map(segment => {
		const {from, to, minutes, oneWay} = segment;
		const meaning = `The minutes from ${from} to ${to}${oneWay ? '' : ', and back'}.`;
		const change = (value: number): Scenario => withSegmentValues(scenario, segment, {minutes: value});
		const setting = {label: wayFrom(name, segment), meaning, value: minutes, change};
		return {...numberField(setting, slotInMinutes(scenario)), segment};
	});
}

type TimeKey = 'fastMinutes' | 'usualMinutes' | 'usualFastMinutes' | 'headway';

/** A section for each segment at the station. */
export function segmentRuleFields(scenario: Scenario, name: string): Field[] {
	return segmentsAt(scenario, name).flatMap(segment => {
		const changed = (values: Partial<Segment>): Scenario => withSegmentValues(scenario, segment, values);
		const time = optionalFields<TimeKey>(segment, changed, slotInMinutes(scenario));
		// Only an import sets these, so other scenarios are spared the two rows.
		const usual = hasUsualTimes(scenario)
			? [
					time('usualMinutes', 'The minutes that a new train is given.', segment.minutes),
					time('usualFastMinutes', 'The same after running through the station before.', segment.usualMinutes),
				]
			: [];
		return section(`Track ${wayFrom(name, segment)}`, [
			switchField({
				label: 'singleTrack',
				meaning: 'Both directions share one track, so trains cannot pass on it.',
				value: segment.singleTrack ?? false,
				change: single => withSingleTrack(scenario, segment, single),
			}),
			time('fastMinutes', 'The minutes that a fast train needs.', segment.minutes),
			...usual,
			time('headway', 'Minutes between trains. None: one at a time. 0: several tracks.', scenario.headway),
		]);
	});
}
