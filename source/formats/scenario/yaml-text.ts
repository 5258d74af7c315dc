import type {Scenario} from '../../model/scenario.js';
import {printable} from '../text/input-error.js';

/** Words that some YAML readers take for something other than text. */
const reserved = /^(y|n|yes|no|on|off|true|false|null|0[box].*|\d[\d_.]*(e-?\d*)?|\d+-\d+-\d.*)$/i;

/** Any value on one line, in a form that every YAML reader takes the same way. */
export function flowText(value: unknown): string {
	if (Array.isArray(value)) return `[${value.map(flowText).join(', ')}]`;
	if (typeof value === 'object' && value !== null) {
		const entries = Object.entries(value).filter(([, item]) => item !== undefined);
		return `{${entries.map(([key, item]) => `${key}: ${flowText(item)}`).join(', ')}}`;
	}
	const bare = typeof value === 'string' && /^[\p{L}\p{N}][\p{L}\p{M}\p{N} .'/()&-]*(?<! )$/u.test(value);
	return bare && !reserved.test(value) ? value : JSON.stringify(value);
}

export const commentLines = (lines: readonly string[]): string[] => lines.map(line => `# ${printable(line)}`.trimEnd());

const notes: Record<string, string> = {
	startTime: 'the clock time of slot 0',
	slotSeconds: 'the length of a slot; times stay in minutes',
	trains: 'fast trains may run through small stations',
	timeSlots: 'the length of the timetable, in minutes',
	timeWait: 'the least stay in a station',
	timeWindow: 'every pair of stations is served this often',
	travelDuration: 'the longest journey that counts',
	turnRound: 'the least stay before going back',
	headway: 'the least time between trains on a track',
	changeTime: 'the least time to change trains',
	changePenalty: 'what a change adds to journey time',
	everyPair: 'false where only the listed promises hold',
	slidingWindows: 'a window starts in every slot',
	nbChange: 'changes of train allowed in a journey',
	delayLimit: 'percent that a train may lose on a segment',
	endMargin: 'leave out windows that the horizon cuts off',
	period: 'the timetable repeats after this long',
	detourLimit: 'minutes allowed beyond a stopping train',
};

/** A scenario in the layout of the bundled ones; `annotated` says beside each parameter what it means. */
export function yamlText(scenario: Scenario, annotated = false): string {
	const {name, description, startTime, stations, segments, trains, extensions} = scenario;
	const {slotSeconds, timeSlots, timeWait, timeWindow, travelDuration, turnRound, headway} = scenario;
	const {changeTime, changePenalty, everyPair, promises, ridership} = scenario;
	const pairs = (values: object, indent = ''): string[] =>
		Object.entries(values)
			.filter(([, value]) => value !== undefined)
			.map(([key, value]) => {
				const line = `${indent}${key}: ${flowText(value)}`;
				return annotated && notes[key] ? `${line.padEnd(30)} # ${notes[key]}` : line;
			});
	const list = (key: string, items?: readonly object[]): string[] => {
		if (!items) return [];
		return items.length === 0 ? [`${key}: []`] : [`${key}:`, ...items.map(item => `  - ${flowText(item)}`)];
	};
	const times = {timeSlots, timeWait, timeWindow, travelDuration, turnRound, headway, changeTime, changePenalty};
	const blocks = [
		pairs({name, description}),
		list('stations', stations),
		list('segments', segments),
		pairs({trains, startTime, slotSeconds, ...times, everyPair}),
		['extensions:', ...pairs(extensions, '  ')],
		list('promises', promises),
		list('ridership', ridership),
	];
	return blocks.flatMap(lines => (lines.length > 0 ? [`${lines.join('\n')}\n`] : [])).join('\n');
}
