import {nameScenario, renameStation, setStartTime} from '../../../editing/labels.js';
import {tidyName} from '../../../formats/text/spelling.js';
import {prompt} from '../../state/dialog.js';
import type {Session} from '../../state/session.js';
import {changeLabel, refusalOf, rename} from './applying.js';

export function askToRename(session: Session, station: string): void {
	const dialog = prompt({
		title: `Rename ${station}`,
		help: 'Its segments, promises and ridership take the new name too.',
		suggestion: station,
		check: text => refusalOf(session, scenario => renameStation(scenario, [station, tidyName(text)])),
		accept: text => rename(session, [station, tidyName(text)]),
	});
	session.set({dialog});
}

export function askForStartTime(session: Session): void {
	const dialog = prompt({
		title: 'Start time',
		help: 'The time of day at which the timetable begins, such as 06:30.',
		suggestion: session.scenario.startTime ?? '06:00',
		check: text => refusalOf(session, scenario => setStartTime(scenario, text)),
		accept: text => changeLabel(session, scenario => setStartTime(scenario, text)),
	});
	session.set({dialog});
}

export function askForScenarioName(session: Session): void {
	const dialog = prompt({
		title: 'Name of the scenario',
		help: 'It stands at the top of the screen and in exports. The name of the file does not change.',
		suggestion: session.scenario.name,
		check: text => refusalOf(session, scenario => nameScenario(scenario, tidyName(text))),
		accept: text => changeLabel(session, scenario => nameScenario(scenario, tidyName(text))),
	});
	session.set({dialog});
}
