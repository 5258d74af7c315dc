#!/usr/bin/env node
import {version} from '../package.json';
import {type Invocation, readCommandLine} from './commands/arguments/invocation.js';
import type {CommandName} from './commands/arguments/usages.js';
import {holdToLimits} from './commands/limits.js';
import {print, reportFailure} from './commands/output.js';
import {warmUp} from './jobs/client.js';

type Command = {run: (invocation: Invocation) => Promise<number>};

// Loaded on demand, so that no command waits for the libraries of another.
const commands: Record<CommandName, () => Promise<Command>> = {
	app: () => import('./commands/app.js'),
	solve: () => import('./commands/solve.js'),
	explain: () => import('./commands/explain.js'),
	optimize: () => import('./commands/optimize.js'),
	tradeoff: () => import('./commands/tradeoff.js'),
	compare: () => import('./commands/compare.js'),
	formula: () => import('./commands/formula.js'),
	check: () => import('./commands/check.js'),
	lines: () => import('./commands/lines.js'),
	diff: () => import('./commands/diff.js'),
	show: () => import('./commands/show.js'),
	list: () => import('./commands/list.js'),
	import: () => import('./commands/import.js'),
	export: () => import('./commands/export.js'),
};

async function run(invocation: Invocation): Promise<number> {
	// The app runs for as long as the user likes; its limits are for each search.
	if (invocation.command !== 'app') holdToLimits(invocation);
	if (invocation.flags.out !== undefined) (await import('./commands/destination.js')).protectInputs(invocation);
	return (await commands[invocation.command]()).run(invocation);
}

async function main(argv: readonly string[]): Promise<number> {
	// The solver's process starts while this one loads its readers.
	if (['solve', 'explain', 'optimize', 'tradeoff', 'compare', 'formula'].includes(argv[0])) warmUp();
	const {default: meow} = await import('meow');
	const invocation = readCommandLine(argv, (words, flags) =>
		meow({
			importMeta: import.meta,
			pkg: {name: 'railsat', version},
			argv: words,
			flags,
			autoHelp: false,
			autoVersion: false,
		}),
	);
	const {command, flags} = invocation;
	if (!flags.help && !flags.version) return run(invocation);
	const {helpText} = await import('./commands/arguments/help.js');
	const [key, text] = flags.help ? ['help', helpText(command)] : ['version', version];
	await print(`${flags.json ? JSON.stringify({[key]: text}) : text}\n`);
	return 0;
}

const argv = process.argv.slice(2);
process.exitCode = await main(argv).catch(error => reportFailure(error, argv));
