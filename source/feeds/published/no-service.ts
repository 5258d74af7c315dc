import {InputError} from '../../formats/text/input-error.js';

/** No train runs on the date that was asked for. `dates` are those around it that have some, as YYYY-MM-DD and in order. */
export class NoService extends InputError {
	constructor(
		file: string,
		message: string,
		readonly dates: readonly string[],
	) {
		super({file, message});
	}
}
