// node scripts/frames.js: drives the built app through the walk-through, and writes what it shows into the manual.
// A frame goes into the text block under each `<!-- frame: NAME -->`, in the readme or in docs/.
import {execFileSync} from 'node:child_process';
import {mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {cli, Emulator, keys} from './emulator.js';
import {screenSvg} from './screen-svg.js';

const root = path.join(import.meta.dirname, '..');

// A search in the background would give another picture each time.
process.env.RAILSAT_IMPROVE = 'off';

const frames = new Map();

/** Empty rows at the end of a view are closed up. */
const keep = (name, app) => frames.set(name, app.text.replace(/\n{3,}/g, '\n\n'));

async function solved(scenario, size) {
	const app = await Emulator.railsat([scenario, '--workers', '1'], size).sees('Extensions');
	return app.press(keys.enter).sees(/[✓✗] (in)?feasible/);
}

async function picture() {
	const app = await solved('caltrain', {columns: 118, rows: 33});
	await app.press('/').sees('type to filter');
	await app.press('palo', keys.enter).sees('· Palo Alto');
	await app.press(':06:45').sees('Jump to slot');
	await app.press(keys.enter, ']', keys.enter, '2').sees('[2 Diagram]');
	writeFileSync(path.join(root, 'docs/railsat.svg'), screenSvg(app.terminal));
	app.stop();
}

async function reportExample() {
	const app = await solved('slow-fast');
	keep('grid', await app.sees('journey time'));
	await app.press('e', 'j', 'h').sees('No timetable exists', '✓ proved least');
	await app.press(keys.escape).until(({text}) => text.includes('near miss') && !text.includes('Looking for'));
	keep('no-express', app);
	keep('formula', await app.press('9').sees('[9 Formula]', '∨'));
	app.stop();
}

async function singleTrack() {
	const app = await solved('smart-30');
	await app.sees(/▸ Build 2 works.*✓ proved least/);
	keep('smart-conflict', await app.until(({text}) => !text.includes('Looking for')));
	keep('smart-repaired', await app.press(keys.enter).sees('[2 Diagram]', 'worst journey'));
	app.stop();
}

async function publishedTimetable(folder) {
	const [scenario, timetable] = ['json', 'operator.json'].map(end =>
		path.join(root, `bench/cases/operators/bart.${end}`),
	);
	execFileSync(process.execPath, [cli, 'export', scenario, timetable, '--out', 'midday.json'], {cwd: folder});
	const app = await Emulator.railsat(['midday.json', '--timeout', '20'], {cwd: folder}).sees('✓ feasible');
	keep('bart-lines', await app.press('7').sees('[7 Lines]', 'journey time'));
	await app.press('B').sees(/B takes/);
	await new Promise(resolve => setTimeout(resolve, 20_000));
	await app.press('B').sees('Taken:');
	await app.press('=').sees('Compare the timetable');
	keep('bart-compared', await app.press(keys.enter).sees('Who gains most'));
	app.stop();
}

function writeFrames(file) {
	const text = readFileSync(file, 'utf8');
	const block = /(<!-- frame: (\S+) -->\n```text\n).*?(^```)/gms;
	const filled = text.replace(block, (_, before, name, after) => {
		if (!frames.has(name)) throw new Error(`${file} asks for the frame "${name}", which this script does not take`);
		return `${before}${frames.get(name)}\n${after}`;
	});
	if (filled !== text) writeFileSync(file, filled);
}

const folder = mkdtempSync(path.join(tmpdir(), 'railsat-frames-'));
try {
	for (const part of [picture, reportExample, singleTrack, publishedTimetable]) await part(folder);
} finally {
	rmSync(folder, {recursive: true});
}
const pages = readdirSync(path.join(root, 'docs')).filter(name => name.endsWith('.md'));
for (const page of ['readme.md', ...pages.map(name => `docs/${name}`)]) writeFrames(path.join(root, page));
