// npm run bench -- [FOLDER] [--suite solve,horizon,explain,optimize,app] [--only REGEX] [--runs 3] [--timeout 60]
//                  [--literal 60] [--exact 10] [--explain 12] [--optimize 30]
// The last four are time limits in seconds; 0 leaves a baseline out. docs/performance.md has the method.
import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {availableParallelism, cpus, tmpdir} from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {casesIn, ownCases} from './cases.js';
import * as measured from './suites.js';

const defaults = {
	suite: 'solve,horizon,explain,app',
	only: '',
	runs: '3',
	timeout: '60',
	literal: '60',
	exact: '10',
	explain: '12',
	optimize: '30',
};
const {values, positionals} = parseArgs({
	allowPositionals: true,
	options: Object.fromEntries(
		Object.entries(defaults).map(([name, value]) => [name, {type: 'string', default: value}]),
	),
});
const options = {
	runs: Number(values.runs),
	timeout: Number(values.timeout),
	explainTimeout: Number(values.explain),
	optimizeTimeout: Number(values.optimize),
	baselines: ['literal', 'exact']
		.map(method => ({method, limit: Number(values[method])}))
		.filter(({limit}) => limit > 0),
};
const suites = {
	...measured,
	app: () => spawnSync(process.execPath, [path.join(import.meta.dirname, 'app.js')], {stdio: 'inherit'}),
};

const scratch = mkdtempSync(path.join(tmpdir(), 'railsat-bench-'));
try {
	const all =
		positionals.length > 0 ? casesIn(path.resolve(process.env.INIT_CWD ?? '.', positionals[0])) : ownCases(scratch);
	const cases = all.filter(({name}) => new RegExp(values.only).test(name));
	console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
	for (const suite of values.suite.split(',')) {
		if (!Object.hasOwn(suites, suite))
			throw new Error(`No suite ${suite}; there are ${Object.keys(suites).join(', ')}`);
		console.log(`\n${suite}`);
		await suites[suite](cases, options);
	}
} finally {
	rmSync(scratch, {recursive: true});
}
