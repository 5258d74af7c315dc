import {existsSync} from 'node:fs';
import path from 'node:path';
import {bundledFolder} from '../../formats/catalogue.js';
import {renamingBetween} from '../../model/renaming.js';
import type {Action} from '../state/dialog.js';
import {type Document, isUnsaved, stemOf, titleOf} from '../state/document.js';
import type {Session} from '../state/session.js';
import {askForFile, askToReplace, fingerprintOf, resolvePath, shortened, tellProblems} from './disk.js';
import {keepWithSave} from './keeping.js';

/** A map has no room for a fleet, and a saved timetable is not to be replaced by a bare scenario. */
const holdsScenario = ({format}: Document): boolean => format === 'yaml' || format === 'json';

async function write(session: Session, file: string, overwrite: boolean, then?: Action): Promise<void> {
	const [{scenarioText}, {writeAtomic}] = await Promise.all([
		import('../../formats/save.js'),
		import('../../formats/write.js'),
	]);
	const before = session.state.document;
	if (!before) return;
	const format = /\.json$/i.test(file) || (file === before.path && before.format === 'json') ? 'json' : 'yaml';
	const {scenario, renames} = before;
	const renamed = renamingBetween(before.savedRenames, renames);
	session.saving = true;
	try {
		const text = scenarioText(scenario, {...before, path: before.origin, renamed}, format);
		await writeAtomic(file, text, {overwrite});
		const stored = {
			path: file,
			origin: file,
			format,
			text,
			fingerprint: fingerprintOf(file),
			bundled: path.dirname(file) === bundledFolder,
		} as const;
		// What the flags said is in the file now, and a reload must not put it back over later edits.
		const document = {...before, ...stored, overrides: {}, saved: scenario, savedRenames: renames, disk: undefined};
		session.set({document});
	} catch (error) {
		tellProblems(session, 'Not saved', error);
		return;
	} finally {
		session.saving = false;
	}
	await keepWithSave(session, file, scenario);
	await then?.();
}

export function saveAs(session: Session, then?: Action): void {
	const {document} = session.state;
	if (!document) return;
	const extension = document.format === 'json' ? 'json' : 'yaml';
	let suggestion = `${stemOf(document)}.${extension}`;
	for (let k = 2; existsSync(resolvePath(session, suggestion)); k++)
		suggestion = `${stemOf(document)}-${k}.${extension}`;
	const help = 'A name that ends in .json is written as JSON, any other as YAML.';
	askForFile(session, {title: 'Save the scenario as', help, suggestion}, (file, overwrite) =>
		write(session, file, overwrite, then),
	);
}

export function save(session: Session, then?: Action): void | Promise<void> {
	const {document} = session.state;
	const file = document?.path;
	if (!document || file === undefined || !holdsScenario(document)) return saveAs(session, then);
	const replace = (): Promise<void> => write(session, file, true, then);
	const ask = (text: string): void => askToReplace(session, text, replace, () => saveAs(session, then));
	if (document.bundled) return ask(`${path.basename(file)} is a bundled scenario: replacing it changes it for good.`);
	if (!existsSync(file)) return write(session, file, false, then);
	if (fingerprintOf(file) !== document.fingerprint)
		return ask(`${shortened(session, file)} has changed on disk since it was read.`);
	return replace();
}

/** Goes on at once, or, with unsaved edits, after the user has saved or dropped them. */
export function onceSaved(session: Session, verb: string, then: Action): void | Promise<void> {
	const {document} = session.state;
	if (!document || !isUnsaved(document)) return then();
	const [yes, no] = [
		{label: `save and ${verb}`, run: () => save(session, then)},
		{label: `${verb} without saving`, run: then},
	];
	session.set({
		dialog: {kind: 'question', title: unsavedTitle, text: `Save the changes to ${titleOf(document)}?`, yes, no},
	});
}

const unsavedTitle = 'Unsaved edits';

const exportingTitle = 'Unfinished export';

function onceExported(session: Session, then: Action): void | Promise<void> {
	if (session.exports.size === 0) return then();
	const yes = {label: 'give it up and quit', run: then};
	session.set({
		dialog: {kind: 'question', title: exportingTitle, text: 'An export is still being written. Quit?', yes},
	});
}

const draftTitle = 'Unfinished network';

function onceDrafted(session: Session, then: Action): void | Promise<void> {
	if (!session.state.draft?.rows.some(({name}) => name !== '')) return then();
	const [text, yes] = [
		'The stations of the new network would be lost. Quit?',
		{label: 'drop them and quit', run: then},
	];
	session.set({dialog: {kind: 'question', title: draftTitle, text, yes}});
}

/** Ctrl-C at any of these questions is the answer "quit all the same". */
export function quit(session: Session, code: number): void | Promise<void> {
	const exit = (): void => session.host.exit(code);
	const title = session.state.dialog?.title;
	if (title === unsavedTitle || title === exportingTitle || title === draftTitle) return exit();
	return onceSaved(session, 'quit', () => onceExported(session, () => onceDrafted(session, exit)));
}
