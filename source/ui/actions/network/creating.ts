import {newLineScenario} from '../../../formats/building/new-line.js';
import type {Scenario} from '../../../model/scenario.js';
import type {Document} from '../../state/document.js';
import {lineOf} from '../../state/line-draft.js';
import type {Session} from '../../state/session.js';
import {tellProblems} from '../disk.js';
import {open} from '../opening.js';
import {onceSaved} from '../saving.js';
import {changeDraft, draftOf} from './drafting.js';

const howToGoOn = 'Next: e edits values, N changes the network, 8 shows the map, w saves.';

function newDocument(scenario: Scenario): Document {
	const unwritten = {origin: '', format: 'yaml', bundled: false, text: '', overrides: {}} as const;
	return {...unwritten, warnings: [], scenario, saved: scenario, past: [], future: []};
}

/** Opens the drafted line as an unsaved scenario, and solves it. */
export function createLine(session: Session, singleTrack: boolean): void | Promise<void> {
	changeDraft(session, {singleTrack});
	let scenario: Scenario;
	try {
		scenario = newLineScenario(lineOf(draftOf(session)));
	} catch (error) {
		return tellProblems(session, 'Not made', error);
	}
	return onceSaved(session, 'make the new one', () => {
		open(session, newDocument(scenario));
		session.set({screen: 'explore', draft: undefined, drafting: false, notice: {text: howToGoOn, tone: 'good'}});
	});
}
