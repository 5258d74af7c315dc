import path from 'node:path';
import {counted} from '../../common/words.js';
import type {ImportOptions} from '../../feeds/import.js';
import type {Published, PublishedOptions, When} from '../../feeds/published/published.js';
import {NoService} from '../../feeds/published/service-days.js';
import {type Reading, readScenario} from '../../files/read-content.js';
import {readDate, readHour} from '../../formats/gtfs/dates.js';
import {timetableJson} from '../../formats/timetable/json.js';
import type {Progress, Wait} from '../state/dialog.js';
import {type Document, newDocument} from '../state/document.js';
import type {Session} from '../state/session.js';
import {showImportNotes} from '../views/pages.js';
import {problemsOf, shortened, tellProblems} from './disk.js';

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
	task.session.menu(`Import from ${path.basename(task.file)}`, items, chosen);
}

/** A spreadsheet has only a network; a feed has more to choose from. */
export function importFrom(session: Session, file: string, open: (document: Document) => void): void {
	const task = {session, file, open, options: {}};
	if (/\.[ct]sv$/i.test(file)) importNetworkOf(task);
	else askWhatToImport(task);
}

/** An import under way, with what the user has chosen so far. */
type Import = {
	readonly session: Session;
	readonly file: string;
	readonly options: ImportOptions;
	readonly open: (document: Document) => void;
};

function importedDocument(
	{session, file}: Import,
	{format, scenario, text}: Pick<Reading, 'format' | 'scenario'> & {readonly text: string},
	notes: readonly string[],
): Document {
	const warnings = notes.map(note => `• ${shortened(session, note)}`);
	return {...newDocument(scenario), origin: file, format, text, warnings};
}

/** The feed's routes in a sentence, or why they cannot be listed. */
async function routesOffered({session, file}: Import): Promise<string> {
	try {
		const {routeNamesIn} = await import('../../formats/gtfs/routes.js');
		return `Type all, or some of ${await routeNamesIn(file)}.`;
	} catch (error) {
		return problemsOf(session, error)[0];
	}
}

function askForRoutes({session, options}: Import, help: string, then: (routes: string[]) => void): void {
	const accept = (text: string): void =>
		then(
			text
				.split(',')
				.map(route => route.trim())
				.filter(Boolean),
		);
	const suggestion = options.routes?.join(', ') || 'all';
	session.prompt({title: 'Routes to import, with commas between', help, suggestion, accept});
}

type Step<Result> = {
	readonly read: (options: ImportOptions) => Promise<Result>;
	/** `task` has the routes and the part that had to be asked for. */
	readonly done: (result: Result, task: Import) => void;
	readonly failed?: (error: unknown, task: Import) => void;
};

/** Reads behind a progress bar, asking for a part or for routes if need be. Keys answer meanwhile, and Escape ends it. */
async function readFeed<Result>(task: Import, step: Step<Result>): Promise<void> {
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
			session.menu(`${name} has ${items.length} unconnected parts: import which?`, items);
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

const importer = () => import('../../feeds/published/published.js');

/** It is read as its saved file would be, so that the flags apply to it and the checker sees it. */
function openPublished(task: Import, published: Published): void {
	const {session, file, open} = task;
	const json = JSON.stringify(timetableJson(published));
	try {
		const reading = readScenario(json, `${path.parse(file).name}.json`, session.host.overrides);
		const {scenario, saved: timetable = published.timetable} = reading;
		const notes = [...published.warnings, ...published.exceptions, ...published.assumptions];
		const opened = {scenario, timetable, source: 'as published', held: true} as const;
		open({...importedDocument(task, {...reading, text: ''}, notes), opened});
		showImportNotes(session, path.basename(file), published);
	} catch (error) {
		tellProblems(session, 'Not imported', error);
	}
}

/** If the repeating form fails after all, the choice comes back with the cause. */
function askForForm(task: Import, published: Published, period: number): void {
	const {date, from, to} = published;
	const repeating = (): void =>
		void readFeed(task, {
			read: options => readPublished(task, {...options, date, from, to, period}),
			done: one => openPublished(task, one),
			failed: error => {
				askForForm(task, published, period);
				tellProblems(task.session, 'No repeating form', error);
			},
		});
	const items = [
		{label: 'The repeating form', note: 'one period that runs all day; the best to improve on', run: repeating},
		{label: `${from} to ${to}`, note: 'every trip of these hours', run: () => openPublished(task, published)},
	];
	task.session.menu(`The service repeats every ${counted(period, 'minute')}: open which?`, items);
}

const readPublished = async ({file}: Import, options: PublishedOptions): Promise<Published> =>
	(await importer()).importPublished(file, options);

function importAt(task: Import, when: When): void {
	void readFeed(task, {
		read: options => readPublished(task, {...options, ...when}),
		done: (published, answered) =>
			published.repeatsEvery === undefined
				? openPublished(answered, published)
				: askForForm(answered, published, published.repeatsEvery),
		failed: (error, answered) => {
			const dates = error instanceof NoService ? error.dates : [];
			const nearest = dates.find(date => (readDate(date) ?? 0) >= (readDate(when.date) ?? 0)) ?? dates.at(-1);
			askForDate(answered, {...when, date: nearest ?? when.date}, problemsOf(task.session, error)[0]);
		},
	});
}

/** "06:30-09:30", or with a space or "to" between. */
function hoursIn(text: string): Pick<When, 'from' | 'to'> | undefined {
	const hours = text.split(/\s*(?:-|–|to)\s*|\s+/);
	return hours.length === 2 && hours.every(hour => readHour(hour) !== undefined)
		? {from: hours[0], to: hours[1]}
		: undefined;
}

function askForHours(task: Import, when: When): void {
	task.session.prompt({
		title: `Hours on ${when.date}`,
		help: 'From when to when. An end that is not after the start is on the next day.',
		suggestion: `${when.from}-${when.to}`,
		check: text => (hoursIn(text) ? undefined : 'Type two times, such as 06:30-09:30.'),
		accept: text => importAt(task, {...when, ...hoursIn(text)}),
	});
}

function askForDate(task: Import, when: When, problem?: string): void {
	task.session.prompt({
		title: 'Date of the published timetable',
		help: 'The day of service, with the year first.',
		suggestion: when.date,
		problem,
		check: text => (readDate(text) === undefined ? `Type a date such as ${when.date}.` : undefined),
		accept: date => askForHours(task, {...when, date}),
	});
}

/** The feed is read once before the questions, for a date and hours to suggest. */
function askForPublished(task: Import): void {
	void readFeed(task, {
		read: async options => (await importer()).defaultWhen(task.file, options),
		done: (when, answered) => askForDate(answered, when),
	});
}
