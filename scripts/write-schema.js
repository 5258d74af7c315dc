import {writeFileSync} from 'node:fs';
import {build} from 'esbuild';

/** Writes the JSON Schema of a scenario, from the definition that validates one. */
export async function writeSchema(file) {
	const entryPoints = ['source/formats/scenario/json-schema.ts'];
	const {outputFiles} = await build({entryPoints, bundle: true, format: 'esm', write: false});
	const {scenarioJsonSchema} = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
	writeFileSync(file, `${JSON.stringify(scenarioJsonSchema(), null, 2)}\n`);
}
