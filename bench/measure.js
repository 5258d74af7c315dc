import {spawn} from 'node:child_process';
import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';

export const cli = path.join(import.meta.dirname, '../dist/cli.js');

/** The exit codes for feasible, infeasible and undecided. */
const answerCodes = [0, 3, 4];

/** Notes the peak resident kilobytes of a process and of all below it. Linux only. */
function notePeaks(pid, peaks) {
	try {
		const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
		if (peak) peaks.set(pid, Number(peak[1]));
		for (const thread of readdirSync(`/proc/${pid}/task`)) {
			const children = readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').match(/\d+/g) ?? [];
			for (const child of children) notePeaks(child, peaks);
		}
	} catch {
		// It has just ended.
	}
}

/** Runs the built command with --json: its answer, the seconds from start to exit, and its processes' peak megabytes together. */
export function measure(...words) {
	const started = performance.now();
	const child = spawn(process.execPath, [cli, ...words.map(String), '--json'], {stdio: ['ignore', 'pipe', 'pipe']});
	const chunks = [];
	const messages = [];
	let kilobytes = 0;
	const watch = setInterval(() => {
		const peaks = new Map();
		notePeaks(child.pid, peaks);
		kilobytes = Math.max(
			kilobytes,
			[...peaks.values()].reduce((sum, peak) => sum + peak, 0),
		);
	}, 25);
	child.stdout.on('data', chunk => chunks.push(chunk));
	child.stderr.on('data', chunk => messages.push(chunk));
	return new Promise(resolve => {
		child.on('close', code => {
			const seconds = (performance.now() - started) / 1000;
			clearInterval(watch);
			// A search's progress would break up the tables, so only a failure is passed on.
			if (!answerCodes.includes(code)) process.stderr.write(Buffer.concat(messages));
			resolve({answer: JSON.parse(Buffer.concat(chunks)), seconds, megabytes: kilobytes / 1024 || Number.NaN});
		});
	});
}

export const isDecided = ({answer}) => answer.status === 'feasible' || answer.status === 'infeasible';

/** The run of middling time among several; one that stays undecided is not repeated. */
export async function typical(runs, ...words) {
	const results = [await measure(...words)];
	while (results.length < runs && isDecided(results[0])) results.push(await measure(...words));
	return results.sort((a, b) => a.seconds - b.seconds)[results.length >> 1];
}

export const row = (name, ...cells) =>
	console.log([name.padEnd(28), ...cells.map(cell => String(cell).padStart(12))].join(''));
