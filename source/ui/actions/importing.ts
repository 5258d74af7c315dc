import path from 'node:path';
import type {ImportOptions} from '../../feeds/import.js';
import {readScenario} from '../../files/read-content.js';
import {menu} from '../state/dialog.js';
import type {Document} from '../state/document.js';
import type {Session} from '../state/session.js';
import {askForPublished} from './importing-published.js';
import {askForRoutes, type Import, importedDocument, readFeed, routesOffered} from './importing-steps.js';

/** Imports a feed or a spreadsheet as a scenario that is not saved yet. */
function importNetworkOf(task: Import): void {
	const {session, file, open} = task;
	void readFeed(task, {
		read: async options => {
			const {importNetwork} = await import('../../feeds/import.js');
			const {text, warnings, assumptions} = await importNetwork(file, options);
			const reading = readScenario(text, `${path.parse(file).name}.yaml`, session.host.overrides);
			return importedDocument(task, {...reading, text}, [...warnings, ...assumptions]);
		},
		done: open,
	});
}

/** The last two items only change the options, and lead back here. */
function askWhatToImport(task: Import, chosen = 0): void {
	const {routes, singleTrack} = task.options;
	const withOptions = (options: ImportOptions): Import => ({...task, options: {...task.options, ...options}});
	const items = [
		{
			label: 'The network, as run',
			note: "with the operator's fleet and interval, to solve",
			run: () => importNetworkOf(withOptions({asRun: true})),
		},
		{
			label: 'The published timetable…',
			note: "one day's own trains, to browse and audit",
			run: () => askForPublished(task),
		},
		{
			label: 'The network, plain',
			note: 'in whole minutes and with generous targets',
			run: () => importNetworkOf(task),
		},
		{
			label: 'Routes…',
			note: routes?.join(', ') ?? 'every rail route',
			run: async () =>
				askForRoutes(task, await routesOffered(task), chosenRoutes =>
					askWhatToImport(withOptions({routes: chosenRoutes})),
				),
		},
		{
			label: `[${singleTrack ? 'x' : ' '}] Single track`,
			note: 'wherever opposing trains never meet',
			run: () => askWhatToImport(withOptions({singleTrack: !singleTrack}), items.length - 1),
		},
	];
	task.session.set({dialog: menu(`Import from ${path.basename(task.file)}`, items, chosen)});
}

/** A spreadsheet has only a network; a feed has more to choose from. */
export function importFrom(session: Session, file: string, open: (document: Document) => void): void {
	const task = {session, file, open, options: {}};
	if (/\.[ct]sv$/i.test(file)) importNetworkOf(task);
	else askWhatToImport(task);
}
