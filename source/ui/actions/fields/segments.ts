import {segmentsAt} from '../../../editing/network-edit.js';
import {hasUsualTimes, type Scenario, type Segment, withSingleTrack} from '../../../model/scenario.js';
import {withValues} from '../editing.js';
import {type Field, numberField, optionalField, section, slotMinutes, switchField} from './field.js';

/** "to B", as seen from the station of this name. */
const wayFrom = (name: string, {from, to, oneWay}: Segment): string =>
	`${from === name || !oneWay ? 'to' : 'from'} ${from === name ? to : from}`;

const changed = (scenario: Scenario, segment: Segment, change: Partial<Segment>): Scenario => ({
	...scenario,
	segments: scenario.segments.map(other => (other === segment ? withValues(segment, change) : other)),
});

export function segmentMinuteFields(scenario: Scenario, name: string): Field[] {
	return segmentsAt(scenario, name).map(segment => {
		const {from, to, minutes, oneWay} = segment;
		const meaning = `The minutes from ${from} to ${to}${oneWay ? '' : ', and back'}.`;
		const change = (value: number): Scenario => changed(scenario, segment, {minutes: value});
		const setting = {label: wayFrom(name, segment), meaning, value: minutes, change};
		return {...numberField(setting, slotMinutes(scenario)), segment};
	});
}

type TimeKey = 'fastMinutes' | 'usualMinutes' | 'usualFastMinutes' | 'headway';

/** A section for each segment at the station. */
export function segmentRuleFields(scenario: Scenario, name: string): Field[] {
	return segmentsAt(scenario, name).flatMap(segment => {
		const time = (key: TimeKey, meaning: string, inherited?: number): Field =>
			optionalField(
				{label: key, meaning, value: segment[key], change: minutes => changed(scenario, segment, {[key]: minutes})},
				slotMinutes(scenario),
				inherited,
			);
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
