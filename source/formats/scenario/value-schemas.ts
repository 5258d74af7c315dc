import * as z from 'zod/mini';
import {withCommas} from '../../common/words.js';
import {fileLimits} from '../text/file-limits.js';
import {unprintable} from '../text/input-error.js';
import type {TimeScale} from './slot-length.js';

// The kinds of value that a scenario's keys take, each with the words that refuse a wrong one.

/** How a number may be followed when typed. */
export const units = z.registry<{unit: 'minutes' | 'percent'}>();

export const about = <Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema => {
	z.globalRegistry.add(schema, {description});
	return schema;
};

export const whole = (least: number, most: number, unit?: 'percent'): z.ZodMiniInt => {
	const schema = z
		.int({error: 'must be a whole number'})
		.check(
			z.gte(least, {error: `must be at least ${least}`}),
			z.lte(most, {error: `must be within the limit of ${withCommas(most)}`}),
		);
	if (unit) units.add(schema, {unit});
	return schema;
};

/** A time in minutes, of at least no slots or one. */
export function minutes({step, most, words}: TimeScale, leastSlots: 0 | 1): z.ZodMiniNumber {
	const schema = z
		.number({error: 'must be a number of minutes'})
		.check(
			z.multipleOf(step, {error: `must be ${words.whole}`}),
			z.gte(leastSlots * step, {error: `must be ${leastSlots === 0 ? 'at least 0' : words.least}`}),
			z.lte(most, {error: `must be ${words.most}`}),
		);
	units.add(schema, {unit: 'minutes'});
	return schema;
}

export const degrees = (most: number): z.ZodMiniNumber => {
	const error = `must be between -${most} and ${most} degrees`;
	return z.number({error: 'must be a number'}).check(z.gte(-most, {error}), z.lte(most, {error}));
};

export const plain = (allowed = ''): z.core.$ZodCheck<string> =>
	z.refine<string>(text => text.match(unprintable)?.every(character => allowed.includes(character)) ?? true, {
		error: 'must hold no control characters',
	});

export const name = (): z.ZodMiniString =>
	z
		.string({error: 'must be text'})
		.check(
			z.minLength(1, {error: 'must not be empty'}),
			z.maxLength(fileLimits.nameLength, {error: `must be within the limit of ${fileLimits.nameLength} characters`}),
			plain(),
		);

export const toggle = (): z.ZodMiniBoolean => z.boolean({error: 'must be true or false'});

export const optional = <Schema extends z.ZodMiniType>(
	schema: Schema,
	description: string,
): z.ZodMiniOptional<Schema> => about(z.optional(schema), description);
