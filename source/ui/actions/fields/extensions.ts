import {defaultDelayLimit, type Extensions, type Scenario} from '../../../model/scenario.js';
import type {Session} from '../../state/session.js';
import {meanings} from '../../text/words.js';
import {extensionText, setExtension, setPeriod, switchExtension, toggle} from '../editing.js';
import {type Field, slotMinutes} from './field.js';

function toggleField({extensions}: Scenario, name: keyof Extensions, label: string): Field {
	const flip = (session: Session): void => toggle(session, name);
	return {label, text: extensionText(name, extensions[name]), meaning: meanings[name], step: flip, toggle: flip};
}

export function periodField(scenario: Scenario, label: string): Field {
	const {period} = scenario.extensions;
	const step = (session: Session, by: number): void => {
		const next = period === undefined ? 0 : period + by * slotMinutes(scenario);
		if (next > 0) setPeriod(session, next);
		else toggle(session, 'period');
	};
	return {...toggleField(scenario, 'period', label), step, set: setPeriod};
}

export function detourField(scenario: Scenario, label: string): Field {
	const {detourLimit} = scenario.extensions;
	const set = (session: Session, minutes: number): void => setExtension(session, 'detourLimit', minutes);
	const step = (session: Session, by: number): void => {
		const next = detourLimit === undefined ? -1 : detourLimit + by * slotMinutes(scenario);
		if (next >= 0) set(session, next);
		else toggle(session, 'detourLimit');
	};
	return {...toggleField(scenario, 'detourLimit', label), step, set};
}

const delayStep = 25;

export function extensionFields(scenario: Scenario): Field[] {
	const {nbChange, delayLimit, period} = scenario.extensions;
	const steppedDelay = (by: number): number | null => {
		if (delayLimit === null) return defaultDelayLimit;
		return delayLimit === 0 && by < 0 ? null : Math.max(0, delayLimit + Math.sign(by) * delayStep);
	};
	const margin = toggleField(scenario, 'endMargin', 'End margin');
	return [
		toggleField(scenario, 'slidingWindows', 'Sliding windows'),
		{
			...toggleField(scenario, 'nbChange', 'Changes (NbChange)'),
			step: (session, by) => switchExtension(session, 'nbChange', Math.max(0, nbChange + Math.sign(by))),
			set: (session, value) => setExtension(session, 'nbChange', value),
		},
		{
			...toggleField(scenario, 'delayLimit', 'Delay limit'),
			step: (session, by) => switchExtension(session, 'delayLimit', steppedDelay(by)),
			set: (session, value) => setExtension(session, 'delayLimit', value),
		},
		period === undefined ? margin : {...margin, text: `(${margin.text})`, meaning: meanings.idleMargin},
		periodField(scenario, 'Period'),
		detourField(scenario, 'Detour limit'),
	];
}
