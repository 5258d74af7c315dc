#!/usr/bin/env node
import {isatty} from 'node:tty';
import {version} from '../package.json';
import type {Invocation} from './commands/arguments/invocation.js';
import type {CommandName} from './commands/arguments/usages.js';
import {holdToLimits} from './commands/limits.js';
import {exitCodes, print, printReport, type Report, reportFailure} from './commands/output.js';
import {InputError} from './formats/text/input-error.js';
import {warmUp} from './jobs/client.js';

/** A command that has printed its answer itself gives just the exit code. */
type Command = (invocation: Invocation) => Promise<Report | number>;

async function app(invocation: Invocation): Promise<Report | number> {
	const {operands, flags, overrides, settings} = invocation;
	const file = operands.at(0);
	if (isatty(0) && isatty(1) && process.env.TERM !== 'dumb' && !flags.json && file !== '-') {
		const {runApp} = await import('./ui/run.js');
		return runApp({file, overrides, settings, ascii: flags.ascii, mouse: flags.mouse});
	}
	if (file !== undefined) return commands.solve(invocation);
	const cause = flags.json ? '--json needs a FILE' : 'the app needs a terminal';
	throw new InputError(`${cause}; try "railsat solve FILE" or "railsat --help"`);
}

// Loaded on demand, so that no command waits for the libraries of another.
const commands: Record<CommandName, Command> = {
	app,
	solve: async given => (await import('./commands/solve.js')).solve(given),
	explain: async given => (await import('./commands/solve.js')).explain(given),
	optimize: async given => (await import('./commands/optimize.js')).optimize(given),
	tradeoff: async given => (await import('./commands/optimize.js')).tradeoff(given),
	compare: async given => (await import('./commands/compare.js')).compare(given),
	formula: async given => (await import('./commands/formula.js')).formula(given),
	check: async given => (await import('./commands/check.js')).check(given),
	lines: async given => (await import('./commands/lines.js')).lines(given),
	diff: async given => (await import('./commands/diff.js')).diff(given),
	show: async given => (await import('./commands/show.js')).show(given),
	list: async () => (await import('./commands/show.js')).list(),
	import: async given => (await import('./commands/import.js')).importFile(given),
	export: async given => (await import('./commands/export.js')).exportFile(given),
};

async function answer(invocation: Invocation): Promise<Report | number> {
	const {command, flags} = invocation;
	if (flags.help || flags.version) {
		const help = flags.help && (await import('./commands/arguments/help.js')).helpText(command);
		await print(`${flags.json ? JSON.stringify(help ? {help} : {version}) : help || version}\n`);
		return exitCodes.done;
	}
	// The app runs for as long as the user likes; its limits are for each search.
	if (command !== 'app') holdToLimits(invocation);
	return commands[command](invocation);
}

async function main(argv: readonly string[]): Promise<number> {
	// The solver's process starts while this one loads its readers.
	if (['solve', 'explain', 'optimize', 'tradeoff', 'compare', 'formula'].includes(argv[0])) warmUp();
	const invocation = (await import('./commands/arguments/invocation.js')).readCommandLine(argv);
	const report = await answer(invocation);
	return typeof report === 'number' ? report : printReport(report, invocation.flags.json);
}

const argv = process.argv.slice(2);
process.exitCode = await main(argv).catch(error => reportFailure(error, argv));
