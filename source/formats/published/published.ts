import type {Solution} from '../../model/timetable.js';
import type {ImportOptions} from '../gtfs/network.js';
import {InputError} from '../input-error.js';

export {readDate, readHour} from './dates.js';
export {NoService} from './no-service.js';

/** The date is YYYY-MM-DD. The hours are HH:MM and may pass 24:00; a `to` that is not after `from` is on the next day. */
export type When = {readonly date: string; readonly from: string; readonly to: string};

/** `period` asks for the repeating form: with so many minutes, or with the least period that the service has. */
export type PublishedOptions = Omit<ImportOptions, 'asRun'> & Partial<When> & {readonly period?: 'auto' | number};

export type Published = Solution &
	When & {
		readonly assumptions: readonly string[];
		readonly warnings: readonly string[];
		/** Each published time that is not kept to within a slot. */
		readonly exceptions: readonly string[];
		/** The minutes after which the service repeats, if it does in these hours. */
		readonly repeatsEvery?: number;
	};

/** The date and hours that an import with these options takes. Throws as `importPublished` does. */
export async function defaultWhen(file: string, _options: PublishedOptions = {}): Promise<When> {
	throw new InputError({file, message: 'not built yet'});
}

/** The operator's own timetable, checked. Throws `RoutesNeeded`, `SeveralParts`, `NoService` or another `InputError`. */
export async function importPublished(file: string, _options: PublishedOptions = {}): Promise<Published> {
	throw new InputError({file, message: 'not built yet'});
}
