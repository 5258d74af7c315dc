import {
	chmodSync,
	existsSync,
	linkSync,
	lstatSync,
	readdirSync,
	readFileSync,
	statSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {loadFile} from '../../source/files/load.js';
import {scenarioText} from '../../source/files/save.js';
import {FileExists, writeAtomic} from '../../source/files/write.js';
import {withExtensions, withFleet, withStation} from '../../source/model/scenario.js';
import {fileWith, folderWith, refusal} from './samples.js';

const commented = `# The valley line
Stations:
- name: Liège   # the terminus
  Capacity: &two 2
- {name: Huy,   capacity: *two}
- name: Namur

segments: [{from: Liège, to: Huy, minutes: 3}]
trains: {slow: 1}  # for now
time_slots: 30     # half an hour
timeWait: 1
timeWindow: 10
travelDuration: 5
`;

test('an edit changes its own values and nothing else', () => {
	const original = loadFile(fileWith('s.yaml', commented));
	const stations = withStation(withStation(original.scenario, 0, {capacity: 3}), 2, {size: 'small'});
	const edited = withExtensions(withFleet({...stations, timeSlots: 45}, {fast: 2}), {nbChange: 1});
	expect(scenarioText(original.scenario, original)).toBe(commented);
	expect(scenarioText(edited, original)).toBe(
		`${commented}extensions: {nbChange: 1}\n`
			.replace('&two 2', '&two 3')
			.replace('*two', '2')
			.replace('Namur\n', 'Namur\n  size: small\n')
			.replace('slow: 1', 'slow: 1, fast: 2')
			.replace('30', '45'),
	);
});

test.each([
	['extensions:  # none yet', 'extensions:  {nbChange: 1, delayLimit: 50} # none yet'],
	['extensions:\n  delayLimit:\n# the end', 'extensions:\n  delayLimit: 50\n  nbChange: 1\n# the end'],
	['extensions:\n    nb_change: 0 # direct', 'extensions:\n    nb_change: 1 # direct\n    delayLimit: 50'],
	['extensions: {<<: {nbChange: 0}}', 'extensions: {nbChange: 1, delayLimit: 50, <<: {nbChange: 0}}'],
])('new values find their place in %j', (before, after) => {
	const original = loadFile(fileWith('s.yaml', commented + before));
	const edited = withExtensions(original.scenario, {nbChange: 1, delayLimit: 50});
	expect(scenarioText(edited, original)).toBe(commented + after);
});

test('line ends are kept, and so are values that came from flags', () => {
	const text = commented.replaceAll('\n', '\r\n');
	const original = loadFile(fileWith('s.yaml', text), {timeWait: 2});
	expect(scenarioText(original.scenario, original)).toBe(text.replace('timeWait: 1', 'timeWait: 2'));
});

test('a file is replaced only when asked, and keeps its mode and its symbolic links', async () => {
	const folder = folderWith({'real.yaml': 'old'});
	const [real, link] = ['real.yaml', 'link.yaml'].map(name => path.join(folder, name));
	chmodSync(real, 0o640);
	symlinkSync('real.yaml', link);
	await expect(writeAtomic(link, 'new', {overwrite: false})).rejects.toThrow(FileExists);
	expect(readFileSync(real, 'utf8')).toBe('old');
	await writeAtomic(link, ['n', 'ew'], {overwrite: true});
	expect([readFileSync(real, 'utf8'), statSync(real).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
		'new',
		0o640,
		true,
	]);
	expect(readdirSync(folder)).toEqual(['link.yaml', 'real.yaml']);
});

test('a write that fails halfway leaves the old file and no debris', async () => {
	const file = fileWith('out.csv', 'old');
	function* filling(): Generator<string> {
		yield 'half';
		throw Object.assign(new Error('ENOSPC'), {code: 'ENOSPC', syscall: 'write'});
	}
	expect(await refusal(() => writeAtomic(file, filling(), {overwrite: true}))).toEqual([
		'cannot write: the disk is full',
	]);
	expect([readFileSync(file, 'utf8'), readdirSync(path.dirname(file))]).toEqual(['old', ['out.csv']]);
});

test('a file that appears during the write is not replaced', async () => {
	const file = path.join(folderWith(), 'out.csv');
	function* overtaken(): Generator<string> {
		writeFileSync(file, 'theirs');
		yield 'ours';
	}
	await expect(writeAtomic(file, overtaken(), {overwrite: false})).rejects.toThrow(FileExists);
	expect(readFileSync(file, 'utf8')).toBe('theirs');
});

test('a missing folder is named, and not made', async () => {
	const file = path.join(folderWith(), 'missing', 'out.csv');
	expect(await refusal(() => writeAtomic(file, '', {overwrite: true}))).toEqual([
		'cannot write: no such file or folder',
	]);
	expect(existsSync(path.dirname(file))).toBe(false);
});

test('another hard link to a replaced file keeps the old content', async () => {
	const folder = folderWith({'real.yaml': 'old'});
	const [real, other] = ['real.yaml', 'other.yaml'].map(name => path.join(folder, name));
	linkSync(real, other);
	await writeAtomic(real, 'new', {overwrite: true});
	expect([real, other].map(file => readFileSync(file, 'utf8'))).toEqual(['new', 'old']);
});
