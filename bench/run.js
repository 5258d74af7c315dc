// npm run bench -- [FOLDER] [--suite solve,horizon,explain,optimize,contest,import,app] [--only REGEX] [--runs 3] [--timeout 60]
//                  [--literal 5] [--exact 5] [--explain 10] [--optimize 30] [--contest 30]
// The last five are time limits in seconds; 0 leaves a baseline out. docs/performance.md has the method.
import {spawnSync} from 'node:child_process';
import {availableParallelism, cpus} from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {casesIn, ownCases} from './cases.js';
import {contest} from './contest.js';
import {importing} from './importing.js';
import * as measured from './suites.js';

const defaults = {
	suite: 'solve,horizon,explain,optimize,contest,import,app',
	only: '',
	runs: '3',
	timeout: '60',
	literal: '5',
	exact: '5',
	explain: '10',
	optimize: '30',
	contest: '30',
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
	contestTimeout: Number(values.contest),
	baselines: ['literal', 'exact']
		.map(method => ({method, limit: Number(values[method])}))
		.filter(({limit}) => limit > 0),
};
const suites = {
	...measured,
	contest,
	import: importing,
	app: () => spawnSync(process.execPath, [path.join(import.meta.dirname, 'app.js')], {stdio: 'inherit'}),
};

const given = positionals.length > 0 && casesIn(path.resolve(process.env.INIT_CWD ?? '.', positionals[0]));
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const suite of values.suite.split(',')) {
	if (!Object.hasOwn(suites, suite)) throw new Error(`No suite ${suite}; there are ${Object.keys(suites).join(', ')}`);
	const cases = (given || ownCases(suite)).filter(({name}) => new RegExp(values.only).test(name));
	console.log(`\n${suite}`);
	if (cases.length > 0 || ['import', 'app'].includes(suite)) await suites[suite](cases, options);
}
