import {counted} from '../../../common/words.js';
import {defaultChangePenalty, type Scenario} from '../../../model/scenario.js';
import type {Session} from '../../state/session.js';
import {showRidershipWarnings} from '../../views/pages.js';
import {askForExistingFile, shortened, tellProblems} from '../disk.js';
import {editRanking, withValues} from '../editing.js';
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

async function load(session: Session, file: string): Promise<void> {
	const {loadRidership} = await import('../../../files/load-ridership.js');
	const {scenario} = session;
	try {
		const {ridership, warnings} = loadRidership(file, scenario);
		const what = `the trips of ${counted(ridership.length, 'pair')} from ${shortened(session, file)}`;
		editRanking(session, {...scenario, ridership}, `loading ${what}`);
		// A refusal has left its own notice.
		if (session.state.notice) return;
		const texts = warnings.map(text => shortened(session, text));
		if (texts.length > 0) showRidershipWarnings(session, `Loaded ${what}`, texts);
		else session.tell(`Loaded ${what}`, 'good');
	} catch (error) {
		tellProblems(session, 'Not loaded', error);
	}
}

function askForRidership(session: Session): void {
	const help = 'The path of a CSV file: rows of from, to and trips, or a square matrix.';
	askForExistingFile(session, {title: 'Load ridership from', help}, file => load(session, file));
}
