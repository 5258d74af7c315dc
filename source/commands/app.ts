import {isatty} from 'node:tty';
import {InputError} from '../formats/text/input-error.js';
import type {Invocation} from './arguments/invocation.js';

export async function run(invocation: Invocation): Promise<number> {
	const {operands, flags, overrides, settings} = invocation;
	const file = operands.at(0);
	if (isatty(0) && isatty(1) && process.env.TERM !== 'dumb' && !flags.json && file !== '-') {
		const {runApp} = await import('../ui/run.js');
		return runApp({file, overrides, settings, ascii: flags.ascii, mouse: flags.mouse});
	}
	if (file !== undefined) return (await import('./solve.js')).run(invocation);
	const cause = flags.json ? '--json needs a FILE' : 'the app needs a terminal';
	throw new InputError(`${cause}; try "railsat solve FILE" or "railsat --help"`);
}
