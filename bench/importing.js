import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {generatedFeed} from './feed.js';
import {measure, row} from './measure.js';

const feeds = [
	{stopTimes: 750_000},
	{stopTimes: 1_500_000},
	{stopTimes: 3_000_000},
	{stopTimes: 1_500_000, isShuffled: true},
];

/** Generated feeds, each imported as a scenario and as an hour of its published timetable. */
export async function importing() {
	const folder = mkdtempSync(path.join(tmpdir(), 'railsat-bench-'));
	const [feed, out] = ['feed.zip', 'out.json'].map(name => path.join(folder, name));
	row('stop times', 'seconds', 'MB', '--published', 'MB');
	try {
		for (const {stopTimes, isShuffled} of feeds) {
			writeFileSync(feed, generatedFeed(stopTimes, isShuffled));
			const cells = [];
			for (const flags of [[], ['--published', '--from', '08:00', '--to', '09:00']]) {
				const {answer, seconds, megabytes} = await measure('import', feed, ...flags, '--out', out, '--force');
				if (answer.error) throw new Error(JSON.stringify(answer));
				cells.push(seconds.toFixed(1), megabytes.toFixed(0));
			}
			row(`${stopTimes}${isShuffled ? ', shuffled' : ''}`, ...cells);
		}
	} finally {
		rmSync(folder, {recursive: true});
	}
}
