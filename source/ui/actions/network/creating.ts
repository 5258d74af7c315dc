import {newLineScenario} from '../../../editing/new-line.js';
import type {Scenario} from '../../../model/scenario.js';
import {newDocument} from '../../state/document.js';
import {lineOf} from '../../state/line-draft.js';
import type {Session} from '../../state/session.js';
import {tellProblems} from '../disk.js';
import {onceSaved} from '../leaving.js';
import {open} from '../opening.js';
import {changeDraft, draftOf} from './drafting.js';

const howToGoOn = 'Next: e edits values, N changes the network, 8 shows the map, w saves.';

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
