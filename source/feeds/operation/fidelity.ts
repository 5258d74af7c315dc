import {counted, withCommas} from '../../common/words.js';
import {routeName} from '../../timetable/identity.js';
import {endsOf} from '../railway/railway.js';
import type {SlotTimes} from './slot-times.js';
import type {TimedCourse} from './timed-courses.js';

/** A time is right when it is within this share of the published one, or this many seconds. */
const tolerance = {share: 0.03, seconds: 60};

/** Lines in one warning, which should stay a sentence. */
const mostNamed = 3;

const secondsOff = (line: TimedCourse, times: SlotTimes): number =>
	Math.abs(times.endToEnd(line.course) * times.slotSeconds - line.seconds);

/** Above 1 where the time is wrong. */
const errorOf = (line: TimedCourse, times: SlotTimes): number =>
	secondsOff(line, times) / Math.max(tolerance.seconds, tolerance.share * line.seconds);

export const linesOff = (lines: readonly TimedCourse[], times: SlotTimes): TimedCourse[] =>
	lines.filter(line => errorOf(line, times) > 1);

const tenths = (seconds: number): number => Math.round(seconds / 6) / 10;

function comparison({course, seconds}: TimedCourse, times: SlotTimes): string {
	const [from, to] = endsOf(course).map(station => times.railway.stations[station].name);
	const here = counted(tenths(times.endToEnd(course) * times.slotSeconds), 'minute');
	return `${from} to ${to} (${routeName(course.route)}) takes ${here} for a published ${withCommas(tenths(seconds))}`;
}

function worstOf(lines: readonly TimedCourse[], times: SlotTimes): string {
	const worst = lines.toSorted((a, b) => errorOf(b, times) - errorOf(a, times)).slice(0, mostNamed);
	return worst.map(line => comparison(line, times)).join('; ');
}

/** How the lines' times from end to end compare with the published ones. `finer` is what shorter slots would give. */
export function measure(
	lines: readonly TimedCourse[],
	times: SlotTimes,
	finer: SlotTimes,
): {note: string; warnings: string[]} {
	const off = linesOff(lines, times);
	const inexact = lines.filter(line => tenths(secondsOff(line, times)) > 0);
	const within = `within 3% or a minute of the published one on ${lines.length - off.length} of ${counted(lines.length, 'main line')}`;
	const note =
		inexact.length === 0
			? 'From end to end, every main line takes its published time.'
			: `The time from end to end is ${within}. The furthest off: ${worstOf(inexact, times)}.`;
	const rounded = off.filter(
		line => errorOf(line, finer) <= 1 || 2 * secondsOff(line, finer) < secondsOff(line, times),
	);
	const others = off.filter(line => !rounded.includes(line));
	const warnings = [
		rounded.length > 0 &&
			`Whole minutes distort ${counted(rounded.length, 'line')}: ${worstOf(rounded, times)}. --as-run takes shorter slots.`,
		others.length > 0 &&
			`A track has one time for slow trains and one for fast, which does not fit ${counted(others.length, 'line')}: ${worstOf(others, times)}.`,
	];
	return {note, warnings: warnings.filter(text => text !== false)};
}
