import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';

// Not `import`, for which Node would first scan the whole compiler for its exports.
const ts = createRequire(import.meta.url)('typescript');

/**
 * Writes the declarations of a module and of all that they import. It takes one file at a time, which is far quicker than
 * `tsc`, but needs every export of those files to state its type.
 */
export function writeTypes(entry, folder) {
	const files = new Set([entry]);
	for (const fileName of files) {
		const {outputText, diagnostics} = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {fileName});
		if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
		for (const {fileName: imported} of ts.preProcessFile(outputText).importedFiles) {
			if (!imported.startsWith('.')) throw new Error(`The types of ${fileName} need ${imported}, which users lack.`);
			files.add(path.join(path.dirname(fileName), imported).replace(/\.js$/, '.ts'));
		}
		const target = path.join(folder, path.relative('source', fileName)).replace(/\.ts$/, '.d.ts');
		mkdirSync(path.dirname(target), {recursive: true});
		writeFileSync(target, outputText);
	}
}
