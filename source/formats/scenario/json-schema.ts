import * as z from 'zod/mini';
import {scenarioSchema} from './schema.js';
import {anySlots} from './slot-length.js';

/** Draft 7, which is what editors' YAML and JSON modes know best. */
export const scenarioJsonSchema = (): object => ({
	title: 'railsat scenario',
	...z.toJSONSchema(scenarioSchema(anySlots), {io: 'input', target: 'draft-7'}),
});
