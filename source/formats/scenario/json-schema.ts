import * as z from 'zod/mini';
import {scenarioSchema} from './schema.js';

/** Draft 7, which is what editors' YAML and JSON modes know best. */
export const scenarioJsonSchema = (): object => ({
	title: 'railsat scenario',
	...z.toJSONSchema(scenarioSchema, {io: 'input', target: 'draft-7'}),
});
