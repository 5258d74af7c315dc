import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Random} from '../../source/common/random.js';
import {
	addSegment,
	addStation,
	deleteSegment,
	deleteStation,
	furthestSplit,
	insertStation,
	nameScenario,
	renameStation,
	setEveryTrack,
	setStartTime,
	unsetStartTime,
} from '../../source/editing/network-edit.js';
import {readScenario} from '../../source/files/read-content.js';
import {scenarioText} from '../../source/files/save.js';
import {validateScenario} from '../../source/formats/scenario/validate.js';
import {flowText} from '../../source/formats/scenario/yaml-text.js';
import {InputError} from '../../source/formats/text/input-error.js';
import {renamedBy} from '../../source/model/renaming.js';
import {forAll, railway} from '../support/railways.js';
import {realRailways} from '../support/real-railways.js';

const names = ['X', 'Y', 'A', 'B', 'no', '7', 'a, b: #c', '東京', ''];

/** Any edit, sensible or not, and the renames that it makes. */
function anyEdit(scenario, random) {
	const station = () => random.pick(scenario.stations).name;
	const [name, at, minutes] = [random.pick(names), station(), 1 + random.below(4)];
	const segment = random.pick(scenario.segments) ?? {from: at, to: at, minutes};
	const ends = [segment.from, segment.to];
	const split = Math.min(minutes, furthestSplit(scenario, segment));
	return random.pick([
		() => addStation(scenario, at, name, minutes),
		() => insertStation(scenario, ends, {name, minutes: split, isLoop: random.chance(0.5)}),
		() => ({...renameStation(scenario, [at, name]), renames: [[at, name]]}),
		() => ({...renameStation(scenario, [at, name]), renames: [[at, name]]}),
		() => deleteStation(scenario, at),
		() => addSegment(scenario, [at, station()], minutes),
		() => deleteSegment(scenario, ends),
		() => setEveryTrack(scenario, random.pick(['single', 'double'])),
		() => random.pick([setStartTime(scenario, '7:30'), unsetStartTime(scenario), nameScenario(scenario, 'Mine')]),
	])();
}

/** The only causes for which an edit above may be refused: each is in what was asked. */
const causes = /already|name is empty|only station|no segment between|back to the same station/;

/** `lasting` are the first scenario's stations and segments that are left. `hasMoved` says that one went and came back. */
function afterEdits(first, random) {
	const all = [...first.stations, ...first.segments];
	let [scenario, renames, lasting, hasMoved] = [first, [], all, false];
	for (let step = 0; step < 5; step++) {
		try {
			const edit = anyEdit(scenario, random);
			[scenario, renames] = [edit.scenario, [...renames, ...(edit.renames ?? [])]];
		} catch (error) {
			if (!(error instanceof InputError && causes.test(error.message))) throw error;
		}
		expect(validateScenario(scenario)).toEqual([]);
		const renamed = renamedBy(renames);
		const tags = [...scenario.stations, ...scenario.segments].map(tagOf);
		const left = all.filter(({name, from, to}) =>
			tags.includes(tagOf({name: renamed(name), from: renamed(from), to: renamed(to)})),
		);
		hasMoved ||= left.some(item => !lasting.includes(item));
		lasting = left;
	}
	return {scenario, renamed: renamedBy(renames), lasting, hasMoved};
}

const tagOf = ({name, from, to}) => (name ? `<${name}>` : `<${from} ${to}>`);
const pairsOf = item => Object.entries(item).map(([key, value]) => `${key}: ${flowText(value)}`);
const comma = (k, items) => (k + 1 < items.length ? ',' : '');

/** Ways to write a list, with a comment on the first line of each item. */
const yamlLists = {
	'block maps': items =>
		items.map(item => `\n  - ${pairsOf(item).join(` # ${tagOf(item)}\n    `)} # ${tagOf(item)}`).join(''),
	'flow maps': items => items.map(item => `\n- ${flowText(item)} # ${tagOf(item)}`).join(''),
	'flow lists': items =>
		` [${items.map((item, k) => `\n  ${flowText(item)}${comma(k, items)} # ${tagOf(item)}`).join('')}\n ]`,
};
const jsonList = items =>
	`[${items.map((item, k) => `\n  ${JSON.stringify(item)}${comma(k, items)} // ${tagOf(item)}`).join('')}\n]`;

function written({stations, segments, ...rest}, style) {
	if (style === 'JSON')
		return `{"stations": ${jsonList(stations)},\n"segments": ${jsonList(segments)},\n${JSON.stringify(rest).slice(1)}`;
	const list = items => (items.length > 0 ? yamlLists[style](items) : ' []');
	return `# Top\nstations:${list(stations)}\nsegments:${list(segments)}\n${pairsOf(rest).join('\n')}\n`;
}

const withPairs = scenario => {
	const [from, to] = scenario.stations.map(({name}) => name);
	return to ? {...scenario, promises: [{from, to}], ridership: [{from: to, to: from, trips: 3}]} : scenario;
};

test.each([...Object.keys(yamlLists), 'JSON'])('any edits are saved, and comments stay with their own: %s', style => {
	const [path, format] = style === 'JSON' ? ['s.json', 'json'] : ['s.yaml', 'yaml'];
	forAll(fc.tuple(realRailways(), fc.noBias(fc.nat())), 25, ([drawn, seed]) => {
		const text = written(withPairs(drawn), style);
		const first = readScenario(text, path).scenario;
		const {scenario, renamed, lasting, hasMoved} = afterEdits(first, new Random(seed));
		const saved = scenarioText(scenario, {text, path, format, renamed});
		expect(readScenario(saved, path)).toMatchObject({format});
		expect(readScenario(saved, path).scenario).toEqual(scenario);

		for (const item of lasting) {
			const key = item.name ? 'name' : 'from';
			const name = renamed(item[key]);
			const pair = format === 'json' ? `"${key}":${JSON.stringify(name)}` : `${key}: ${flowText(name)}`;
			const commented = saved.split('\n').filter(line => line.includes(tagOf(item)));
			// Of two items that changed places, one is written anew, and its comment stays where it was.
			expect(commented.join('\n'), saved).toContain(hasMoved ? tagOf(item) : pair);
		}
	});
});

test('a station that is deleted and added again elsewhere leaves the others as they were written', () => {
	const text = written(railway('A B C D', 'A-B:1 B-C:1 C-D:1'), 'flow maps');
	const moved = addStation(deleteStation(readScenario(text, 's.yaml').scenario, 'D').scenario, 'A', 'D', 2).scenario;
	const saved = scenarioText(moved, {text, path: 's.yaml', format: 'yaml'});
	for (const name of 'ABC') expect(saved).toContain(`- {name: ${name}, size: big, capacity: 1} # <${name}>`);
});
