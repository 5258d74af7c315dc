import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {measure, row} from './measure.js';

const seeds = [1, 2, 3];
/** Shares of the operator's fleet, tried on the case with the largest. */
const smallerFleets = [0.84, 0.77];
/** Seconds: what a first look gets. */
const briefly = 3;
const parts = ['waiting', 'riding', 'changes'];

const minutes = value => value?.toFixed(2) ?? '–';

async function search({file, trains}, timeout, seed) {
	const flags = ['--minimize', 'journeyTime', '--slow', trains, '--timeout', timeout, '--seed', seed];
	return (await measure('optimize', file, ...flags)).answer;
}

/** What `diff` says of a search's answer, with the operator's timetable as A. */
async function againstOperator({quickest, operator}, answer) {
	const folder = mkdtempSync(path.join(tmpdir(), 'railsat-bench-'));
	try {
		const found = path.join(folder, 'found.json');
		writeFileSync(found, JSON.stringify(answer));
		return (await measure('diff', operator, found, '--scenario', quickest)).answer;
	} finally {
		rmSync(folder, {recursive: true});
	}
}

const rangeOf = ({shortest, longest}) => `${shortest}–${longest}`;

function tradeRow({name, trains}, {a, b, worse, longerGaps, runningShare}) {
	const percent = share => `${(100 * share).toFixed(1)}%`;
	const moved = parts.map(part => minutes(b[part] - a[part]));
	const gaps = longerGaps && [percent(longerGaps.share), rangeOf(longerGaps.worst.a), rangeOf(longerGaps.worst.b)];
	row(name, trains, ...moved, percent(runningShare), percent(worse.share), ...(gaps ?? []));
}

/** The least journey time from nothing, with each seed, beside that of the operator's own timetable. */
export async function contest(cases, {contestTimeout}) {
	const entries = [];
	for (const own of cases) {
		const operator = own.quickest.replace(/\.json$/, '.operator.json');
		const {journeyTime} = (await measure('check', own.quickest, operator)).answer;
		entries.push({...own, operator, theirs: journeyTime, trains: (await measure('show', own.file)).answer.trains.slow});
	}
	const largest = entries.reduce((most, entry) => (entry.trains > most.trains ? entry : most));
	const reduced = smallerFleets.map(share => ({...largest, trains: Math.floor(share * largest.trains)}));

	row('case', 'trains', 'operator', `in ${briefly} s`, ...seeds.map(seed => `seed ${seed}`), 'worst ratio', 'bound');
	const trades = [];
	for (const entry of [...entries, ...reduced]) {
		const quick = await search(entry, briefly, seeds[0]);
		const answers = [];
		for (const seed of seeds) answers.push(await search(entry, contestTimeout, seed));
		const bests = answers.map(({best}) => best ?? Number.POSITIVE_INFINITY);
		const worst = answers[bests.indexOf(Math.max(...bests))];
		const bound = Math.min(...answers.map(({lowerBound}) => lowerBound));
		const figures = [entry.theirs, quick.best, ...bests].map(minutes);
		row(entry.name, entry.trains, ...figures, (Math.max(...bests) / entry.theirs).toFixed(3), minutes(bound));
		if (worst.timetable) trades.push([entry, await againstOperator(entry, worst)]);
	}

	row('the worst seed', 'trains', ...parts, 'running', 'trips lose', 'longer gap', 'at worst', 'becomes');
	for (const [entry, comparison] of trades) tradeRow(entry, comparison);
}
