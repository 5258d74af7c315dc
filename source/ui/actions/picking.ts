import type {Autosave} from '../../files/autosave-folder.js';
import {listScenarios} from '../../files/catalogue.js';
import type {Session} from '../state/session.js';
import type {Picker, PickerEntry} from '../state/state.js';
import {matching} from '../text/search.js';

const newNetwork: PickerEntry = {name: 'New network', path: '', bundled: false, kind: 'new'};

const autosaveEntry = (autosave: Autosave): PickerEntry[] =>
	autosave.summary
		? [{name: `Unsaved: ${autosave.summary.title}`, path: autosave.file, bundled: false, kind: 'autosave', autosave}]
		: [];

/** "New network" and the autosaves are the first rows, but never take Enter from a file that a filter has found. */
export function pickerEntries({entries, filter}: Picker): PickerEntry[] {
	const found = matching(entries, filter, ({name}) => name);
	const isFile = ({kind}: PickerEntry): boolean => kind !== 'new' && kind !== 'autosave';
	return filter.trim() === '' ? found : [...found.filter(isFile), ...found.filter(entry => !isFile(entry))];
}

export function refreshPicker(session: Session): void {
	const {picker} = session.state;
	const autosaves = session.autosaver.folder.list().flatMap(autosaveEntry);
	const fresh = {...picker, entries: [newNetwork, ...autosaves, ...listScenarios(session.host.folder)]};
	const chosen = pickerEntries(fresh).findIndex(entry => entry.path === pickerEntries(picker)[picker.chosen]?.path);
	session.set({picker: {...fresh, chosen: Math.max(0, chosen)}});
}

/** The open scenario stays open, edits and all, until another is chosen. */
export function backToPicker(session: Session): void {
	refreshPicker(session);
	const {picker} = session.state;
	const chosen = picker.entries.findIndex(entry => entry.path === session.state.document?.path);
	session.set({
		screen: 'picker',
		editing: false,
		nearMissOpen: false,
		picker: {...picker, filter: '', chosen: Math.max(0, chosen)},
	});
}

/** The draft lies over the picker, which is where Escape leads. */
export function startDraft(session: Session): void {
	if (session.state.screen !== 'picker') backToPicker(session);
	session.set({drafting: true});
}
