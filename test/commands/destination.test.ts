import {linkSync, readFileSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {feedFiles} from '../formats/feeds.js';
import {folderWith, valleyYaml} from '../formats/samples.js';
import {shell} from './railsat.js';

const feed = feedFiles({stations: {A: 0, B: 3}, trips: ['A 0 B 4 A 8']});
const inFolder = (folder: string) => Object.entries(feed).map(([name, text]) => [`${folder}/${name}`, text]);

function workplace(): string {
	const folder = folderWith({
		's.yaml': valleyYaml,
		't.json': '{"trains": []}',
		'trips.csv': 'from,to,trips\nA,B,1\n',
		'feed/old.yaml': 'old',
		...Object.fromEntries([...inFolder('feed'), ...inFolder('outer/inner')]),
	});
	symlinkSync('s.yaml', path.join(folder, 'soft.json'));
	linkSync(path.join(folder, 's.yaml'), path.join(folder, 'hard.json'));
	return folder;
}

test.each([
	['export s.yaml --format json', 's.yaml', ''],
	['export s.yaml --format json', 'feed/../s.yaml', ' as s.yaml'],
	['export s.yaml', 'soft.json', ' as s.yaml'],
	['export soft.json --format json', 's.yaml', ' as soft.json'],
	['export s.yaml', 'hard.json', ' as s.yaml'],
	['export - --format json < s.yaml', 's.yaml', ' as standard input'],
	['export s.yaml t.json', 't.json', ''],
	['export s.yaml --ridership trips.csv', 'trips.csv', ''],
	['import trips.csv', 'trips.csv', ''],
	['import feed --ridership trips.csv', 'trips.csv', ''],
	['import feed --published', 'feed/stops.txt', ''],
	['import outer', 'outer/inner/trips.txt', ''],
])('%s does not replace %s', async (command, out, alias) => {
	const folder = workplace();
	const before = readFileSync(path.join(folder, out), 'utf8');
	expect(await shell(`cd ${folder}; railsat ${command} --out ${out} --force`)).toMatchObject({
		code: 2,
		stderr: `${out}: this command reads it${alias}, so --out must name another file\n`,
	});
	expect(readFileSync(path.join(folder, out), 'utf8')).toBe(before);
});

test("another file in a feed's folder can be replaced", async () => {
	const folder = workplace();
	expect(await shell(`cd ${folder}; railsat import feed --out feed/old.yaml --force`)).toMatchObject({code: 0});
	expect(readFileSync(path.join(folder, 'feed/old.yaml'), 'utf8')).toContain('stations:');
});
