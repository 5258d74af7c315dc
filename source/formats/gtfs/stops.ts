import {type Located, metresBetween} from '../../model/geography.js';
import type {FeedStop} from '../../timetable/identity.js';
import {fileLimits} from '../text/file-limits.js';
import type {Findings} from '../text/findings.js';
import {quoted, unprintable} from '../text/input-error.js';
import {nameKey, tidyName} from '../text/spelling.js';
import {readNumber} from '../text/values.js';
import {Faults} from './faults.js';
import type {Feed} from './feed.js';
import {limitRows} from './row-limit.js';
import {readTable} from './table.js';

/** `isParent` where the feed itself says which platforms it has. */
export type FeedStation = Located & {name: string; isParent: boolean};

type Stop = Located & {readonly id: string; readonly name: string; readonly parent: string};

/** Platforms of one name that are further apart belong to different stations. */
export const nearMetres = 400;

/** Leaves room for what tells two stations of one name apart. */
const longestName = fileLimits.nameLength - 50;

/** A feed's text as a scenario can hold it. */
export const usableName = (text: string): string => tidyName(text.slice(0, longestName).replace(unprintable, ' '));

const platformWords =
	/[\s,(-]+((north|south|east|west|in|out)bound( platform)?|[nsew]\/?b|(platform|plat\.?|track|bay|gleis|quai|voie|spoor|binario|andén) \w{1,3})\)?$/i;

/** A feed may list millions of stops and use few, so each waits as one string: a fraction of an object's memory. */
const packed = ({name, lat, lon, parent}: Stop): string => [name, lat, lon, parent].join('\n');

function unpacked(id: string, text: string): Stop {
	const [name, lat, lon, ...parent] = text.split('\n');
	return {id, name, ...(lat && lon && {lat: Number(lat), lon: Number(lon)}), parent: parent.join('\n')};
}

/** Turns platforms into stations as trips come to them, so that the stops of other routes never count. */
export class Stations {
	readonly all: FeedStation[] = [];
	readonly #stops = new Map<string, string>();
	/** By id: the index in `used`. */
	readonly #byStop = new Map<string, number>();
	readonly #byName = new Map<string, number[]>();
	/** Those whose platforms had different names. */
	readonly renamed = new Set<FeedStation>();
	/** The stops that trips have come to, and their parents. */
	readonly used: FeedStop[] = [];

	async read({files}: Feed, findings: Findings): Promise<void> {
		const optional = ['stop_name', 'stop_lat', 'stop_lon', 'parent_station'] as const;
		const faults = new Faults(files.stops);
		const [unplaced, leaveOut] = [faults.mend('stop', 'taken without coordinates'), faults.leaveOut('row')];
		const rows = await readTable(files.stops, {required: ['stop_id'], optional}, findings, ({get, line}) => {
			const degrees = (column: 'stop_lat' | 'stop_lon', most: number): number | undefined => {
				const text = get(column);
				const value = readNumber(text);
				if (text === '' || (value !== undefined && Math.abs(value) <= most)) return value;
				unplaced(line(), `${column} must be between -${most} and ${most}, not ${quoted(text)}`);
				return undefined;
			};
			const [id, given, parent] = [get('stop_id'), get('stop_name'), get('parent_station')];
			if (id === '') return leaveOut(line(), 'there is no stop_id');
			if (this.#stops.has(id)) return leaveOut(line(), `the stop ${quoted(id)} is listed twice`);
			const [lat, lon] = [degrees('stop_lat', 90), degrees('stop_lon', 180)];
			const name = usableName(given) || usableName(id) || 'Unnamed';
			if (given && name !== given && name !== tidyName(given))
				findings.note('cut short, or cleared of control characters.', 'name');
			if (!given && !parent) findings.note('without a name, so called by its id.', 'stop');
			this.#stops.set(id, packed({id, name, lat, lon, parent}));
			limitRows(this.#stops.size, files.stops?.file);
		});
		faults.settle(rows, findings);
	}

	/** A stop's index in `used`; undefined for one that the feed does not have. */
	of(id: string): number | undefined {
		const known = this.#byStop.get(id);
		const stop = known === undefined ? this.#stop(id) : undefined;
		if (!stop) return known;
		// A boarding area's parent is a platform, whose parent is the station.
		const parent = this.#stop(stop.parent);
		const top = (parent && this.#stop(parent.parent)) ?? parent ?? stop;
		const index = this.#byStop.get(top.id) ?? this.#use(top, this.#place(top, top !== stop));
		return top.id === id ? index : this.#use(stop, this.used[index].station, top.id);
	}

	#use({id, name, lat, lon}: Stop, station: number, parent?: string): number {
		this.#byStop.set(id, this.used.length);
		return this.used.push({id, name, lat, lon, parent, station}) - 1;
	}

	#stop(id: string): Stop | undefined {
		const text = this.#stops.get(id);
		return text === undefined ? undefined : unpacked(id, text);
	}

	/** Two parent stations stay two, whatever their names. */
	#place(stop: Stop, isParent: boolean): number {
		const name = stop.name.replace(platformWords, '') || stop.name;
		const namesakes = this.#byName.get(nameKey(name)) ?? [];
		const near = namesakes.find(
			other => !(isParent && this.all[other].isParent) && (metresBetween(this.all[other], stop) ?? 0) <= nearMetres,
		);
		if (near !== undefined) {
			const station = this.all[near];
			station.isParent ||= isParent;
			if (nameKey(station.name) !== nameKey(stop.name)) this.renamed.add(Object.assign(station, {name}));
			return near;
		}
		namesakes.push(this.all.length);
		this.#byName.set(nameKey(name), namesakes);
		return this.all.push({name: stop.name, lat: stop.lat, lon: stop.lon, isParent}) - 1;
	}
}
