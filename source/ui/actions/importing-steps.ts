import path from 'node:path';
import {counted} from '../../common/words.js';
import type {ImportOptions} from '../../feeds/import.js';
import type {Reading} from '../../files/read-content.js';
import {menu, type Progress, prompt, type Wait} from '../state/dialog.js';
import {type Document, newDocument} from '../state/document.js';
import type {Session} from '../state/session.js';
import {problemsOf, shortened, tellProblems} from './disk.js';

/** An import under way, with what the user has chosen so far. */
export type Import = {
	readonly session: Session;
	readonly file: string;
	readonly options: ImportOptions;
	readonly open: (document: Document) => void;
};

export function importedDocument(
	{session, file}: Import,
	{format, scenario, text}: Pick<Reading, 'format' | 'scenario'> & {readonly text: string},
	notes: readonly string[],
): Document {
	const warnings = notes.map(note => `• ${shortened(session, note)}`);
	return {...newDocument(scenario), origin: file, format, text, warnings};
}

/** The feed's routes in a sentence, or why they cannot be listed. */
export async function routesOffered({session, file}: Import): Promise<string> {
	try {
		const {routeNamesIn} = await import('../../formats/gtfs/route-list.js');
		return `Type all, or some of ${await routeNamesIn(file)}.`;
	} catch (error) {
		return problemsOf(session, error)[0];
	}
}

export function askForRoutes({session, options}: Import, help: string, then: (routes: string[]) => void): void {
	const accept = (text: string): void =>
		then(
			text
				.split(',')
				.map(route => route.trim())
				.filter(Boolean),
		);
	const suggestion = options.routes?.join(', ') || 'all';
	session.set({dialog: prompt({title: 'Routes to import, with commas between', help, suggestion, accept})});
}

type Step<Result> = {
	readonly read: (options: ImportOptions) => Promise<Result>;
	/** `task` has the routes and the part that had to be asked for. */
	readonly done: (result: Result, task: Import) => void;
	readonly failed?: (error: unknown, task: Import) => void;
};

/** Reads behind a progress bar, asking for a part or for routes if need be. Keys answer meanwhile, and Escape ends it. */
export async function readFeed<Result>(task: Import, step: Step<Result>): Promise<void> {
	const {session, file, options} = task;
	const name = path.basename(file);
	let progress: Progress | undefined;
	const wait: Wait = {kind: 'wait', title: `Importing ${name}`, began: performance.now(), progress: () => progress};
	const isAbandoned = (): boolean => session.isClosed || session.state.dialog !== wait;
	const onProgress = (share: number, what: string): void => {
		// An importer has no other way to be stopped.
		if (isAbandoned()) throw new Error('The import was abandoned');
		progress = {share, what};
	};
	const again = (more: ImportOptions): void => void readFeed({...task, options: {...options, ...more}}, step);
	session.set({dialog: wait});
	const {RoutesNeeded, SeveralParts} = await import('../../feeds/import.js');
	const fail = (error: unknown): void => {
		if (error instanceof SeveralParts) {
			const items = error.parts.map(({label, stations}, k) => ({
				label,
				note: counted(stations, 'station'),
				run: () => again({part: k + 1}),
			}));
			session.set({dialog: menu(`${name} has ${items.length} unconnected parts: import which?`, items)});
		} else if (error instanceof RoutesNeeded) {
			askForRoutes({...task, options: {}}, shortened(session, error.question), routes => again({routes}));
		} else if (step.failed) {
			step.failed(error, task);
		} else {
			tellProblems(session, 'Not imported', error);
		}
	};
	const [ending] = await Promise.allSettled([step.read({...options, onProgress})]);
	if (isAbandoned()) return;
	session.set({dialog: undefined});
	if (ending.status === 'fulfilled') step.done(ending.value, task);
	else fail(ending.reason);
}
