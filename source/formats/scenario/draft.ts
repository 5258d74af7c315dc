import type * as z from 'zod/mini';
import {defaultDelayLimit, defaultDetourLimit} from '../../model/scenario.js';
import {mostShown} from '../text/input-error.js';
import {folded, tidyName} from '../text/spelling.js';
import {isAmbiguousNumber, readClock, readNumber, readQuantity, readSwitch} from '../text/values.js';
import {scenarioSchema} from './schema.js';
import {timeScaleOf} from './slot-length.js';
import type {Tree, TreeMap, TreeScalar} from './tree.js';
import {type Level, unknownKey} from './unknown-key.js';
import {units} from './value-schemas.js';

export type Path = readonly (string | number)[];
/** `meant` is the key, of the map at `path`, that an unknown one stands for. */
export type Fault = {path: Path; message: string; line?: number; meant?: string};

/** A scenario as a reader found it: keys and types are the schema's where that was possible, and nothing is checked. */
export type Draft = {
	value: Record<string, unknown>;
	/** By path, joined with dots. */
	lines: Map<string, number | undefined>;
	faults: Fault[];
};

type Schema = z.core.$ZodTypes;

function unwrapped(schema: Schema): Schema {
	const {def} = schema._zod;
	return 'innerType' in def ? unwrapped(def.innerType as Schema) : schema;
}

const shapeOf = (schema: Schema): Record<string, Schema> => {
	const {def} = unwrapped(schema)._zod;
	return def.type === 'object' ? (def.shape as Record<string, Schema>) : {};
};

/** The limits that may be written as on or off, and what "on" means. */
const switchedOn: Record<string, number> = {delayLimit: defaultDelayLimit, detourLimit: defaultDetourLimit};

/** A value typed as text, in the type that the schema wants; unchanged when it is no such thing. */
function typed(text: string, schema: Schema, key: string | number): unknown {
	const {def} = schema._zod;
	if (key === 'description') return text.replace(/\r\n?/g, '\n').trim().normalize('NFC');
	if (def.type === 'string') return key === 'startTime' ? (readClock(text) ?? text) : tidyName(text);
	if (def.type === 'number' && /^\d{1,15}$/.test(text)) return Number(text);
	const word = text.normalize('NFKC').trim().toLowerCase();
	if (key in switchedOn && !/^[01]$/.test(word)) {
		const on = word === 'null' || word === 'none' ? false : readSwitch(word);
		if (on !== undefined) return on ? switchedOn[key] : undefined;
	}
	if (word === 'null') return undefined;
	if (key === 'period' && /^(off|no|false|none)$/.test(word)) return undefined;
	if (def.type === 'literal') return readQuantity(text, 'seconds') ?? text;
	if (def.type === 'boolean') return readSwitch(text) ?? text;
	if (def.type === 'enum') return Object.keys(def.entries).find(name => name === word || name[0] === word) ?? text;
	if (def.type !== 'number') return text;
	// Trips may have any number of decimals, but a comma before three may as well mark thousands.
	if (key === 'trips' && text.includes(',') && isAmbiguousNumber(text)) return text;
	const unit = units.get(schema)?.unit;
	return (unit || 'format' in def ? readQuantity(text, unit) : readNumber(text)) ?? text;
}

const scalarOf = ({text}: TreeScalar, schema: Schema, key: string | number): unknown =>
	text === null ? undefined : typed(text, unwrapped(schema), key);

function levelOf(name: string, schema: Schema): Level {
	const {def} = unwrapped(schema)._zod;
	const keys = Object.keys(shapeOf(def.type === 'array' ? (def.element as Schema) : schema));
	return {name, keys: keys.filter(key => key !== '$schema')};
}

/** Any length of slot would do here, since only keys and types are read. */
const rootSchema = scenarioSchema(timeScaleOf(60));

const levels = [['', rootSchema] as const, ...Object.entries(shapeOf(rootSchema))].map(([name, schema]) =>
	levelOf(name, schema),
);

export function draftOf(root: TreeMap): Draft {
	const lines: Draft['lines'] = new Map([['', root.line]]);
	const faults: Fault[] = [];

	const readMap = (map: TreeMap, shape: Record<string, Schema>, path: Path): Record<string, unknown> => {
		const value: Record<string, unknown> = {};
		const seen = new Map<string, number | undefined>();
		for (const {key, line, value: tree} of map.entries) {
			const name = Object.hasOwn(shape, key) ? key : Object.keys(shape).find(other => folded(other) === folded(key));
			if (name === undefined) {
				const here = levels.find(level => level.name === path[0]) ?? levels[0];
				faults.push({
					path,
					line,
					...(faults.length < mostShown ? unknownKey(key, here, levels) : {message: 'unknown key'}),
				});
			} else if (seen.has(name)) {
				const first = seen.get(name);
				faults.push({path, line, message: `${name} is given twice${first ? `, first on line ${first}` : ''}`});
			} else {
				seen.set(name, line);
				// A value on the line of its map needs no line of its own, which saves most of the work on a long list.
				const isPlain = tree.kind === 'scalar' && line === map.line && path.length > 1;
				const item = isPlain ? scalarOf(tree, shape[name], name) : read(tree, shape[name], [...path, name], line);
				if (item !== undefined) value[name] = item;
			}
		}
		return value;
	};

	const read = (tree: Tree, wrapped: Schema, path: Path, line: number | undefined): unknown => {
		const schema = unwrapped(wrapped);
		const {def} = schema._zod;
		lines.set(path.join('.'), line);
		if (tree.kind === 'scalar') return scalarOf(tree, schema, path[path.length - 1]);
		if (tree.kind === 'map') return def.type === 'object' ? readMap(tree, shapeOf(schema), path) : {};
		if (def.type !== 'array' && def.type !== 'tuple') return [];
		const element = def.type === 'array' ? def.element : def.items[0];
		return tree.items.map((item, k) => read(item, element as Schema, [...path, k], item.line));
	};

	return {value: readMap(root, shapeOf(rootSchema), []), lines, faults};
}
