import {type Scenario, type Station, withStation} from '../../../model/scenario.js';
import {clip} from '../../text/line.js';
import {neighboursOf} from '../../timetable/line-order.js';
import {edit, withValues} from '../editing.js';
import {stepStation} from '../moving.js';
import {type Field, numberField, optionalField, slotMinutes, switchField} from './field.js';

const changed = (scenario: Scenario, index: number, change: Partial<Station>): Scenario => ({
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
		change: listed => changed(scenario, index, {through: listed ? ways : undefined}),
	});
	if (!through) return ways.length > 0 ? [{...listing, text: '(all)', isSet: false}] : [];
	const switches = ways.map(way => {
		const others = through.filter(listed => !way.every(end => listed.includes(end)));
		return switchField({
			label: ` ${way.map(end => clip(end, shortName)).join('–')}`,
			meaning: `${way[0]} to ${way[1]} and back, through ${name}.`,
			value: others.length < through.length,
			change: allowed => changed(scenario, index, {through: allowed ? [...others, way] : others}),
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
			change: yes => changed(scenario, index, {[key]: yes ? undefined : false}),
		});
	const time = (key: 'timeWait' | 'turnRound' | 'changeTime', meaning: string, inherited: number): Field =>
		optionalField(
			{label: key, meaning, value: station[key], change: minutes => changed(scenario, index, {[key]: minutes})},
			slotMinutes(scenario),
			inherited,
		);
	return [
		allowed('passengers', 'Without them it is a loop: any train may run through.'),
		time('timeWait', 'The fewest minutes of a stop here.', station.passengers === false ? 0 : scenario.timeWait),
		allowed('canTurn', 'Whether a train may go back the way it came.'),
		time('turnRound', 'The fewest minutes that a train stands here before it goes back.', scenario.turnRound ?? 0),
		time('changeTime', 'The fewest minutes to change trains here.', scenario.changeTime ?? slotMinutes(scenario)),
		...throughFields(scenario, index),
	];
}
