import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {buildSync} from 'esbuild';
import {isDecided, measure, row, typical} from './measure.js';

const seconds = value => (value === undefined ? '–' : value.toFixed(2));
const scenarioOf = async ({file}) => (await measure('show', file)).answer;

/** The baselines get this much memory, so that few of their formulas are refused for size. */
const baselineMegabytes = 12_000;

/** The default strategy, beside each encoding alone on native CaDiCaL. */
export async function solve(cases, {timeout, runs, baselines}) {
	const compared = spawnSync('cadical', ['--version']).error ? [] : baselines;
	if (compared.length < baselines.length) console.log('No cadical on the PATH, so no baselines.');
	row('case', 'stations', 'status', 'method', 'seconds', 'MB', ...compared.map(({method}) => `${method} s`));
	const results = [];
	for (const item of cases) {
		const stations = (await scenarioOf(item)).stations.length;
		const ours = await typical(runs, 'solve', item.file, '--timeout', timeout);
		const others = [];
		for (const {method, limit} of compared) {
			const other = await measure(
				'solve',
				item.file,
				'--method',
				method,
				'--engine',
				'cadical -q',
				'--timeout',
				limit,
				'--memory',
				baselineMegabytes,
			);
			if (isDecided(ours) && isDecided(other) && ours.answer.status !== other.answer.status)
				throw new Error(`${item.name}: the verdicts differ`);
			const failure = /memory/.test(other.answer.reason) ? 'too large' : `> ${limit}`;
			others.push(isDecided(other) ? seconds(other.seconds) : failure);
		}
		results.push({ours, others});
		row(
			item.name,
			stations,
			ours.answer.status,
			ours.answer.method ?? '',
			seconds(ours.seconds),
			ours.megabytes.toFixed(0),
			...others,
		);
	}

	const decided = results.map(({ours}) => ours).filter(isDecided);
	console.log(
		`${decided.length} of ${results.length} decided, ${decided.filter(run => run.seconds <= 1).length} of them within 1 s.`,
	);
	for (const [k, {method, limit}] of compared.entries()) {
		const count = text => results.filter(({others}) => others[k] === text).length;
		const [late, refused] = [count(`> ${limit}`), count('too large')];
		console.log(
			`${method}: ${results.length - late - refused} decided, ${late} stopped at ${limit} s, ${refused} too large to run.`,
		);
	}
}

/** The same scenario over ten times the horizon. */
export async function horizon(cases, {timeout, runs}) {
	row('case', 'slots', 'seconds', 'MB', '10× seconds', '10× MB');
	for (const item of cases) {
		const {timeSlots, stations, extensions} = await scenarioOf(item);
		if (stations.length < 20 || !extensions.endMargin) continue;
		const once = await typical(runs, 'solve', item.file, '--timeout', Math.min(10, timeout));
		if (once.answer.status !== 'feasible') continue;
		const slots = Math.min(10 * timeSlots, 10_080);
		const tenfold = await typical(runs, 'solve', item.file, '--timeout', timeout, '--time-slots', slots);
		row(
			item.name,
			`${timeSlots}→${slots}`,
			seconds(once.seconds),
			once.megabytes.toFixed(0),
			isDecided(tenfold) ? seconds(tenfold.seconds) : 'undecided',
			tenfold.megabytes.toFixed(0),
		);
	}
}

/** The app's own way of starting jobs, because only that shows when each part of an explanation arrives. */
async function loadClient() {
	const root = path.join(import.meta.dirname, '..');
	const outfile = path.join(root, 'dist/bench-client.js');
	const contents = "export * from './source/jobs/client.ts'; export * from './source/answers/settings.ts';";
	buildSync({stdin: {contents, resolveDir: root}, bundle: true, platform: 'node', format: 'esm', outfile});
	return import(pathToFileURL(outfile));
}

/** Seconds to the verdict, and from there to a reason, a first repair and a minimal conflict. */
export async function explain(cases, {explainTimeout}) {
	const {startJob, defaultSettings} = await loadClient();
	row('case', 'verdict', '+ reason', '+ repair', '+ minimal', 'repairs', 'least');
	for (const item of cases) {
		if ((await measure('solve', item.file, '--timeout', explainTimeout)).answer.status !== 'infeasible') continue;
		const scenario = await scenarioOf(item);
		const started = performance.now();
		const at = {};
		let repairs = [];
		await new Promise(resolve => {
			startJob(
				{kind: 'explain', scenario, settings: {...defaultSettings, timeout: explainTimeout}},
				({type, result}) => {
					if (type !== 'result') return type === 'working' || resolve();
					repairs = result.repairs;
					const reached = {
						verdict: result.outcome,
						reason: result.conflict,
						repair: repairs[0],
						minimal: result.conflict?.minimal,
					};
					for (const [stage, there] of Object.entries(reached))
						if (there) at[stage] ??= (performance.now() - started) / 1000;
				},
			);
		});
		const after = ['reason', 'repair', 'minimal'].map(stage => seconds(at[stage] && at[stage] - at.verdict));
		row(item.name, seconds(at.verdict), ...after, repairs.length, repairs.filter(({least}) => least).length);
	}
}

export async function optimize(cases, {optimizeTimeout}) {
	row('case', 'given', 'best', 'lower bound', 'seconds');
	for (const item of cases) {
		const {trains} = await scenarioOf(item);
		const {answer, seconds: time} = await measure(
			'optimize',
			item.file,
			'--minimize',
			'trains',
			'--timeout',
			optimizeTimeout,
		);
		row(item.name, trains.slow + trains.fast, answer.best ?? '–', answer.lowerBound ?? '–', seconds(time));
	}
}
