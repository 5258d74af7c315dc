import path from 'node:path';
import {counted} from '../../common/words.js';
import type {Published, PublishedOptions, When} from '../../feeds/published/published.js';
import {NoService} from '../../feeds/published/service-days.js';
import {readScenario} from '../../files/read-content.js';
import {readDate, readHour} from '../../formats/gtfs/dates.js';
import {timetableJson} from '../../formats/timetable/json.js';
import {menu, prompt} from '../state/dialog.js';
import {importPage} from '../views/import-notes.js';
import {problemsOf, tellProblems} from './disk.js';
import {type Import, importedDocument, readFeed} from './importing-steps.js';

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
		session.set({dialog: importPage(path.basename(file), published)});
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
	task.session.set({dialog: menu(`The service repeats every ${counted(period, 'minute')}: open which?`, items)});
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
	const dialog = prompt({
		title: `Hours on ${when.date}`,
		help: 'From when to when. An end that is not after the start is on the next day.',
		suggestion: `${when.from}-${when.to}`,
		check: text => (hoursIn(text) ? undefined : 'Type two times, such as 06:30-09:30.'),
		accept: text => importAt(task, {...when, ...hoursIn(text)}),
	});
	task.session.set({dialog});
}

function askForDate(task: Import, when: When, problem?: string): void {
	const dialog = prompt({
		title: 'Date of the published timetable',
		help: 'The day of service, with the year first.',
		suggestion: when.date,
		problem,
		check: text => (readDate(text) === undefined ? `Type a date such as ${when.date}.` : undefined),
		accept: date => askForHours(task, {...when, date}),
	});
	task.session.set({dialog});
}

/** The feed is read once before the questions, for a date and hours to suggest. */
export function askForPublished(task: Import): void {
	void readFeed(task, {
		read: async options => (await importer()).defaultWhen(task.file, options),
		done: (when, answered) => askForDate(answered, when),
	});
}
