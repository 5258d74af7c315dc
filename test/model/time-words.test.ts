import {expect, test} from 'vitest';
import {checkTimetable} from '../../source/check/checker.js';
import {modelOf} from '../../source/model/compile.js';
import {atMoment} from '../../source/model/time-words.js';
import {crossing, shuttle} from '../ui/shuttle.js';

const messages = (change, rule) =>
	checkTimetable({...shuttle, ...change}, crossing(shuttle))
		.filter(violation => violation.rule === rule)
		.map(({message}) => message);

test('with a clock, a short stop is told by its two times, and without one in slots', () => {
	expect(messages({timeWait: 3, startTime: '07:00'}, 'dwell')[0]).toBe(
		'S1 arrives in B at 07:02 and leaves at 07:02; timeWait is 3 minutes, counting both ends, so it cannot leave before 07:04.',
	);
	expect(messages({timeWait: 3}, 'dwell')[0]).toBe(
		'S1 arrives in B in slot 2 and leaves in slot 2; timeWait is 3, counting both ends, so it cannot leave before slot 4.',
	);
});

test('with a clock, no fault of a well-formed timetable speaks of slots', () => {
	const tight = {
		...shuttle,
		startTime: '07:00',
		stations: shuttle.stations.map(station => ({...station, capacity: 1})),
		segments: shuttle.segments.map(segment => ({...segment, minutes: 2, singleTrack: true, headway: 9})),
		timeWait: 2,
		turnRound: 3,
		travelDuration: 1,
	};
	const violations = checkTimetable(tight, crossing(shuttle));
	expect([...new Set(violations.map(({rule}) => rule))].sort()).toEqual(
		['capacity', 'dwell', 'headway', 'running-time', 'service', 'turning'].sort(),
	);
	for (const {message} of violations) expect(message).toMatch(/^(?!.*slot).*07:\d\d/);
});

test('in a timetable of several days, a time says which', () => {
	const {clock} = modelOf({...shuttle, startTime: '23:00', timeSlots: 2000});
	expect([30, 90].map(slot => atMoment(clock, slot))).toEqual(['at 23:30', 'at 00:30+1']);
});
