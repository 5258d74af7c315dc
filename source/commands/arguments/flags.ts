import {defaultSettings} from '../../answers/settings.js';
import {oneOf, readObjective, settingReaders, type ValueReader, wholeNumber} from '../../library/settings.js';
import {limits} from '../../model/limits.js';
import {defaultDelayLimit, defaultDetourLimit} from '../../model/scenario.js';
import {anyText, minutes, onOrOff, orOff, percentage, periodOrOff, promise, timeZone} from './flag-values.js';

export type Flag<Value = unknown> = {
	readonly read: ValueReader<Value>;
	/** What follows the flag, in the help. Absent for a switch; in brackets where it may be left out. */
	readonly value?: string;
	/** Whether its `--no-` form is named in the help, and exists even though a value cannot be left out. */
	readonly removable?: boolean;
	readonly short?: string;
	/** Given twice, the values are joined with a comma; otherwise the last one holds. */
	readonly adds?: boolean;
	/** Each time that it is given is read by itself, and adds to a list. */
	readonly repeats?: boolean;
	readonly help: string;
};

const delayLimit = orOff(percentage, defaultDelayLimit);
const detourLimit = orOff(minutes(0), defaultDetourLimit);

export const scenarioFlags = {
	slow: {read: wholeNumber(0, limits.trains), value: 'N', help: 'Trains that stop everywhere'},
	fast: {read: wholeNumber(0, limits.trains), value: 'N', help: 'Trains that may run through small stations'},
	timeSlots: {read: minutes(1), value: 'MIN', help: 'The length of the timetable'},
	timeWait: {read: minutes(0), value: 'MIN', help: 'The least stay in a station'},
	timeWindow: {read: minutes(1), value: 'MIN', help: 'How often every pair of stations is served'},
	travelDuration: {read: minutes(1), value: 'MIN', help: 'The longest journey that counts'},
	turnRound: {read: orOff(minutes(0)), value: 'MIN', removable: true, help: 'The least stay before going back'},
	headway: {read: orOff(minutes(0)), value: 'MIN', removable: true, help: 'The least time between trains on a track'},
	changeTime: {read: orOff(minutes(1)), value: 'MIN', removable: true, help: 'The least time to change trains'},
	promise: {read: promise, value: 'TEXT', repeats: true, help: "Add 'A <> B, every 15, within 25, changes 0'"},
	everyPair: {read: onOrOff, help: 'Promise every pair, not only those listed'},
	ridership: {
		read: orOff(anyText),
		value: 'FILE',
		removable: true,
		help: 'A spreadsheet of trips, to weigh journey time',
	},
	changePenalty: {read: minutes(0), value: 'MIN', help: 'What a change adds to journey time (5)'},
	slidingWindows: {read: onOrOff, help: 'A window starts in every slot'},
	nbChange: {read: wholeNumber(0, limits.nbChange), value: 'N', help: 'Changes of train allowed in a journey'},
	delayLimit: {read: delayLimit, value: '[PERCENT]', help: 'Time a train may lose on a segment (100)'},
	detourLimit: {read: detourLimit, value: '[MIN]', help: 'Time allowed beyond a stopping train (10)'},
	endMargin: {read: onOrOff, help: 'Leave out windows that the horizon cuts off'},
	period: {read: periodOrOff, value: '[MIN]', help: 'Repeat after this long (the timeWindow)'},
} satisfies Record<string, Flag>;

export const searchFlags = {
	method: {read: settingReaders.method, value: 'NAME', help: 'auto, exact or literal (auto)'},
	engine: {read: settingReaders.engine, value: 'NAME', help: "auto, minisat, cadical or 'COMMAND ARGS' (auto)"},
	timeout: {read: settingReaders.timeout, value: 'SECONDS', help: `When to give up (${defaultSettings.timeout})`},
	effort: {read: settingReaders.effort, value: 'N', help: 'Give up after this much work, about 1,000 a second'},
	seed: {read: settingReaders.seed, value: 'N', help: `Seed of the random choices (${defaultSettings.seed})`},
	workers: {read: settingReaders.workers, value: 'N', help: 'Threads to search with (by the cores there are)'},
	memory: {
		read: settingReaders.memory,
		value: 'MB',
		help: `The most a process may hold (the solver: ${defaultSettings.memory})`,
	},
} satisfies Record<string, Flag>;

export const commonFlags = {
	json: {read: onOrOff, help: 'Print one JSON value and nothing else'},
	help: {read: onOrOff, short: 'h', help: 'Show this help'},
	version: {read: onOrOff, short: 'v', help: 'Show the version'},
} satisfies Record<string, Flag>;

export const allFlags = {
	ascii: {read: onOrOff, help: 'Draw with ASCII characters only'},
	mouse: {read: onOrOff, removable: true, help: 'Take clicks and the wheel (on)'},
	more: {read: onOrOff, help: 'Also try the period, detour limit and end margin'},
	minimize: {
		read: readObjective,
		value: 'WHAT',
		help: 'trains (default), journeyTime, travelDuration, timeWindow, works or period',
	},
	from: {read: anyText, value: 'TIMETABLE', help: 'For journeyTime: start from this, and never do worse'},
	scenario: {read: anyText, value: 'FILE', help: 'The scenario of a timetable that holds none'},
	routes: {read: anyText, value: 'LIST', adds: true, help: 'Ids or names of routes, or all (the rail routes)'},
	part: {read: wholeNumber(1, 100_000), value: 'N', help: 'Which unconnected part of the network to take'},
	asRun: {read: onOrOff, help: "Follow the operator's fleet and interval, in shorter slots if need be"},
	singleTrack: {read: onOrOff, help: 'Mark single track where opposing trains never meet'},
	published: {read: onOrOff, help: "Save the operator's own timetable, with its scenario"},
	date: {read: anyText, value: 'DATE', help: 'With --published: YYYY-MM-DD (an ordinary weekday)'},
	to: {read: anyText, value: 'HH:MM', help: 'With --published: when to end (three hours later)'},
	format: {
		read: oneOf('json', 'csv', 'svg', 'html', 'gtfs', 'dimacs'),
		value: 'NAME',
		help: 'json, csv, svg, html, gtfs or dimacs (by --out, else json)',
	},
	encoding: {read: oneOf('exact', 'literal'), value: 'NAME', help: 'For dimacs: exact or literal (exact)'},
	timezone: {read: timeZone, value: 'ZONE', help: "For gtfs: the agency's time zone (this computer's)"},
	out: {read: anyText, value: 'PATH', short: 'o', help: 'Write to this file, not to standard output'},
	force: {read: onOrOff, help: 'Replace the file if it exists'},
	...scenarioFlags,
	...searchFlags,
	...commonFlags,
} satisfies Record<string, Flag>;

export type FlagKey = keyof typeof allFlags;

export type FlagValues = {[Key in FlagKey]?: ReturnType<(typeof allFlags)[Key]['read']>};

export const keysOf = <Flags extends object>(flags: Flags): (keyof Flags)[] => Object.keys(flags) as (keyof Flags)[];

export const mayStandAlone = ({value}: Flag): boolean => value === undefined || value.startsWith('[');

export const canBeOff = (flag: Flag): boolean => mayStandAlone(flag) || flag.removable === true;
