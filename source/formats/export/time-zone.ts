import {realpathSync} from 'node:fs';
import {createRequire} from 'node:module';
import {InputError, quoted} from '../text/input-error.js';
import {didYouMean} from '../text/spelling.js';

// Intl cannot say whether a name is IANA's: it takes "PST" and any case, and it answers Europe/Kiev for Europe/Kyiv.

/** The IANA database, loaded on demand. A name that stands for another zone has that zone's name as its value. */
const zones = (): Record<string, unknown> => createRequire(import.meta.url)('tzdata').zones;

/** Node may know a zone that is newer than the database. */
const zoneNames = (): string[] => [...Object.keys(zones()), ...Intl.supportedValuesOf('timeZone')];

/** Undefined for a zone whose clock Node cannot read. */
function intlName(timeZone: string): string | undefined {
	try {
		return new Intl.DateTimeFormat('en', {timeZone}).resolvedOptions().timeZone;
	} catch {
		return undefined;
	}
}

/** The name as IANA spells it; undefined if it is not one of theirs. */
export function ianaName(typed: string): string | undefined {
	const wanted = typed.trim().replaceAll(' ', '_').toLowerCase();
	const name = zoneNames().find(other => other.toLowerCase() === wanted);
	return name && intlName(name) ? name : undefined;
}

/** Europe/Kyiv for Intl's Europe/Kiev. Europe/Oslo stays, although IANA now files it under Berlin. */
function presentName(name: string): string {
	const target = zones()[name];
	return name.includes('/') && typeof target === 'string' && intlName(target) === name ? target : name;
}

/** The end of a message about a name that is no zone. */
export function zoneHint(typed: string): string {
	// An abbreviation stands for different zones in different countries, and is a letter away from many others.
	if (/^[a-z]{1,4}$/i.test(typed)) return '; an abbreviation does not name a zone';
	const places = zoneNames().filter(name => name.includes('/'));
	return didYouMean(typed, places.map(presentName));
}

/** TZ holds a name or the path of a zone's file, perhaps after a colon. Empty, it means UTC. */
function nameInVariable(value: string): string {
	const setting = value.replace(/^:/, '');
	try {
		const file = setting.startsWith('/') && !setting.includes('/zoneinfo/') ? realpathSync(setting) : setting;
		return file.replace(/^.*\/zoneinfo\/(posix\/|right\/)?/, '') || 'UTC';
	} catch {
		return setting;
	}
}

function computerZone(): string {
	const {TZ} = process.env;
	const detected: string | undefined = new Intl.DateTimeFormat().resolvedOptions().timeZone;
	const name = ianaName(TZ === undefined ? presentName(detected ?? '') : nameInVariable(TZ));
	if (name) return name;
	const cause = TZ === undefined ? "this computer's is not known" : `TZ is ${quoted(TZ)}`;
	throw new InputError(
		`GTFS needs an IANA time zone such as Europe/Brussels, and ${cause}; set TZ to one, or give --timezone`,
	);
}

/** The zone that a feed names: the one asked for, or else this computer's. */
export function agencyZone(typed?: string): string {
	if (typed === undefined) return computerZone();
	const name = ianaName(typed);
	if (name) return name;
	throw new InputError(`${quoted(typed)} is not an IANA time zone such as Europe/Brussels${zoneHint(typed)}`);
}
