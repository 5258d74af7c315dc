import {InputError} from '../formats/input-error.js';
import type {Invocation} from './line/invocation.js';

export async function run(invocation: Invocation): Promise<number> {
	const {operands, flags} = invocation;
	const file = operands.at(0);
	if (file !== undefined) return (await import('./solve.js')).run(invocation);
	throw new InputError(
		`${flags.json ? '--json needs a FILE' : 'the app needs a terminal'}; try "railsat solve FILE" or "railsat --help"`,
	);
}
