import {counted} from '../../../common/words.js';
import {defaultChangePenalty, type Scenario} from '../../../model/scenario.js';
import type {Session} from '../../state/session.js';
import {withValues} from '../editing.js';
import {editRanking} from '../replacing.js';
import {askForRidership} from '../ridership.js';
import {actionField, type Field, optionalField, slotMinutes} from './field.js';

function clear(session: Session): void {
	editRanking(session, withValues(session.scenario, {ridership: undefined}), 'clearing the ridership');
	session.tell('Cleared the ridership');
}

/** The values that rank timetables and rule none out. */
export function ridershipFields(scenario: Scenario): Field[] {
	const {ridership, changePenalty} = scenario;
	const meaning = 'Loads the trips between stations from a spreadsheet, to weigh the pairs by.';
	const clearing = actionField('Clear the ridership', 'clear', 'Every promised pair then counts the same.', clear);
	return [
		optionalField(
			{
				label: 'changePenalty',
				meaning: 'The minutes that a change counts for, besides those that it takes.',
				value: changePenalty,
				change: minutes => withValues(scenario, {changePenalty: minutes}),
				apply: editRanking,
			},
			slotMinutes(scenario),
			defaultChangePenalty,
		),
		{
			...actionField('ridership', 'load', meaning, askForRidership),
			text: ridership ? counted(ridership.length, 'pair') : '(none)',
			isSet: ridership !== undefined,
		},
		...(ridership ? [clearing] : []),
	];
}
