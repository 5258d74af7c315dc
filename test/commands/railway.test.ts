import {expect, test} from 'vitest';
import {fileWith} from '../formats/samples.js';
import {railsat, railsatJson, search, searchJson} from './railsat.js';

test('a repeating timetable is printed for timeSlots, with seconds where slots are short', async () => {
	const {stdout} = await search('solve', 'short-slots', '--period');
	expect(stdout).toContain('It repeats every 10 minutes, and is shown for 30 minutes.');
	expect(stdout).toMatch(/→ \w+ 07:2\d:[03]0/);
});

test('check accepts what solve prints with a period, and a lost next is a broken rule', async () => {
	const {stdout} = await search('solve', 'repeating', '--period', '--json');
	expect(await railsatJson('check', fileWith('t.json', stdout))).toMatchObject({code: 0});
	const lost = fileWith('t.json', stdout.replace('"next": "S1",', ''));
	expect(await railsatJson('check', lost)).toMatchObject({code: 3, violations: [{rule: 'period'}]});
});

test('show lists the operating rules that are given, and no others', async () => {
	const {stdout} = await railsat('show', 'junction', '--headway', '2', '--period');
	expect(stdout).toMatch(
		/capacity +passengers +through\n.*no +Town ↔ Hill, Town ↔ Lake\n.*headway +2\n.*period +18\n/s,
	);
	expect(stdout).not.toMatch(/turnRound|singleTrack/);
});

test('optimize names the works', async () => {
	expect(await searchJson('optimize', 'single-track', '--minimize', 'works')).toMatchObject({
		code: 0,
		best: 1,
		lowerBound: 1,
		works: ['a second track between Town and Coast'],
	});
});

test('optimize says when the timeWindow goes along with the period', async () => {
	const {stdout} = await search('optimize', 'repeating', '--period', '--minimize', 'period');
	expect(stdout).toMatch(/^optimal: a period of 12 minutes.*\nThe timeWindow is carried along .* \(15 → 12\)/);
});

test.each([
	['single-track', {rule: 'single-track', from: 'Town', to: 'Coast'}],
	['junction', {rule: 'junction', station: 'Fork'}],
	['no-turning', {rule: 'turning', station: 'Pier'}],
])('explain names the place in %s', async (name, rule) => {
	// The conflict comes early; the rest of the effort would go to proving the repairs least.
	expect((await searchJson('explain', name, '--workers=1', '--effort=300')).conflict.rules).toContainEqual(rule);
});

test('compare gives the worst journey in minutes, not in slots', async () => {
	const {variants} = await searchJson('compare', 'short-slots');
	for (const {worstJourney} of variants) expect([7.5, 8]).toContain(worstJourney);
	expect(variants).toHaveLength(12);
});
