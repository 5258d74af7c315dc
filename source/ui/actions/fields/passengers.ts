import {counted} from '../../../common/words.js';
import {slotInMinutes} from '../../../editing/typed-values.js';
import {toMinutes} from '../../../model/clock.js';
import {modelOf} from '../../../model/compile.js';
import {defaultChangePenalty, type PromiseEntry, type Scenario} from '../../../model/scenario.js';
import {passengerOrder} from '../../../model/station-order.js';
import {pairAt} from '../../state/cursor.js';
import type {Session} from '../../state/session.js';
import {clamp} from '../../text/rows.js';
import {showRidershipWarnings} from '../../views/pages.js';
import {askForExistingFile, shortened, tellProblems} from '../disk.js';
import {edit, editRanking, withValues} from '../editing.js';
import {askForStation, stepAlong} from '../moving.js';
import {actionField, detourField, type Field, optionalFields, switchField} from './field.js';

const withEntries = (scenario: Scenario, entries: readonly PromiseEntry[]): Scenario =>
	withValues(scenario, {promises: entries.length > 0 ? entries : undefined});

/** The minutes that a promise with no limit of its own allows on the way there, once the detour limit has cut them. */
function usualLimit(scenario: Scenario, entry: PromiseEntry): number {
	const {railway, promises, clock} = modelOf(scenario);
	const [from, to] = [entry.from, entry.to].map(name => railway.stationIndex.get(name) ?? 0);
	return toMinutes(clock, promises.of({from, to, promise: undefined}).limit);
}

/** Between the pair that the Service view is on, which is the cursor's station and another. */
function addPromise(session: Session): void {
	const {scenario, state} = session;
	const {promises: entries = [], stations} = scenario;
	const pair = pairAt(scenario, state);
	const destination = [pair.to, ...passengerOrder(scenario)].find(station => station !== pair.from);
	if (destination === undefined) {
		session.tell('Not changed: a promise takes two stations with passengers.', 'bad');
		return;
	}
	const [from, to] = [stations[pair.from].name, stations[destination].name];
	edit(session, withEntries(scenario, [...entries, {from, to}]), `a promise from ${from} to ${to}`);
	session.set({promiseEntry: entries.length});
}

/** With the last promise, its fields go: the cursor must not land on another action. */
function deletePromise(session: Session, entries: readonly PromiseEntry[], index: number): void {
	const {scenario, state} = session;
	const {from, to} = entries[index];
	const gone = entries.length === 1 ? entryFields(scenario, entries, index).length : 0;
	const what = `the promise from ${from} to ${to}`;
	edit(session, withEntries(scenario, entries.toSpliced(index, 1)), `deleting ${what}`);
	session.set({form: {field: state.form.field - gone, typed: ''}, notice: {text: `Deleted ${what}`, tone: 'accent'}});
}

function entryFields(scenario: Scenario, entries: readonly PromiseEntry[], index: number): Field[] {
	const entry = entries[index];
	const changed = (change: Partial<PromiseEntry>): Scenario =>
		withEntries(scenario, entries.with(index, withValues(entry, change)));
	const end = (key: 'from' | 'to', meaning: string): Field => {
		const set = (session: Session, name: string): void =>
			edit(session, changed({[key]: name}), `promise ${index + 1} ${key} ${name}`);
		const choices = passengerOrder(scenario)
			.map(station => scenario.stations[station].name)
			.filter(name => name !== entry[key === 'from' ? 'to' : 'from']);
		return {
			label: key,
			text: entry[key],
			meaning,
			verb: 'choose',
			step: (session, by) => set(session, stepAlong(choices, entry[key], by)),
			toggle: session => askForStation(session, `Promise ${key}`, g => set(session, scenario.stations[g].name)),
		};
	};
	const term = optionalFields<'timeWindow' | 'travelDuration'>(entry, changed, slotInMinutes(scenario));
	return [
		{
			label: 'which',
			text: `${index + 1} of ${entries.length}`,
			meaning: 'The listed promise to change.',
			step: (session, by) => session.set({promiseEntry: clamp(index + by, 0, entries.length - 1)}),
		},
		end('from', 'Where the promised journey starts.'),
		end('to', 'Where the promised journey ends.'),
		switchField({
			label: 'oneWay',
			meaning: 'Whether the way back goes unpromised.',
			value: entry.oneWay ?? false,
			change: oneWay => changed({oneWay: oneWay || undefined}),
		}),
		term('timeWindow', 'This pair gets a journey in each window of this many minutes.', scenario.timeWindow),
		term(
			'travelDuration',
			'Its most minutes. Once set, the detour limit does not cut it.',
			usualLimit(scenario, entry),
		),
		optionalFields<'nbChange'>(entry, changed, 1)(
			'nbChange',
			'Its most changes of train.',
			scenario.extensions.nbChange,
		),
		actionField('Delete this promise', 'delete', `Deletes the promise from ${entry.from} to ${entry.to}.`, session =>
			deletePromise(session, entries, index),
		),
	];
}

/** What holds for all pairs, and then one of the listed promises: a long list would bury the other fields. */
export function promiseFields(scenario: Scenario, chosen: number): Field[] {
	const {promises: entries = [], everyPair = true} = scenario;
	return [
		switchField({
			label: 'everyPair',
			meaning: 'Every pair of stations has a promise, besides those that are listed.',
			value: everyPair,
			change: yes => withValues(scenario, {everyPair: yes ? undefined : false}),
		}),
		detourField(scenario, 'detourLimit'),
		actionField('Add a promise', 'add', 'Gives one pair its own window, limit or changes.', addPromise),
		...(entries.length > 0 ? entryFields(scenario, entries, Math.min(chosen, entries.length - 1)) : []),
	];
}

function clear(session: Session): void {
	editRanking(session, withValues(session.scenario, {ridership: undefined}), 'clearing the ridership');
	session.tell('Cleared the ridership');
}

/** The values that rank timetables and rule none out. */
export function ridershipFields(scenario: Scenario): Field[] {
	const {ridership} = scenario;
	const meaning = 'Loads the trips between stations from a spreadsheet, to weigh the pairs by.';
	const clearing = actionField('Clear the ridership', 'clear', 'Every promised pair then counts the same.', clear);
	const changed = (values: Partial<Scenario>): Scenario => withValues(scenario, values);
	const ranking = optionalFields<'changePenalty'>(scenario, changed, slotInMinutes(scenario), editRanking);
	return [
		ranking(
			'changePenalty',
			'The minutes that a change counts for, besides those that it takes.',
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
