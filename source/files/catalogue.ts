import {closeSync, existsSync, openSync, readdirSync, readSync, statSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export type ScenarioEntry = {name: string; path: string; bundled: boolean; kind: 'scenario' | 'feed' | 'csv'};

/** One folder up from the bundle, two from this source file. */
export const bundledFolder = ((): string => {
	const beside = fileURLToPath(new URL('../scenarios', import.meta.url));
	return existsSync(beside) ? beside : fileURLToPath(new URL('../../scenarios', import.meta.url));
})();

function namesIn(folder: string): string[] {
	try {
		return readdirSync(folder).sort();
	} catch {
		return [];
	}
}

export const bundledScenarios = (): ScenarioEntry[] =>
	namesIn(bundledFolder)
		.filter(file => file.endsWith('.yaml'))
		.map(file => ({
			name: path.parse(file).name,
			path: path.join(bundledFolder, file),
			bundled: true,
			kind: 'scenario' as const,
		}))
		.sort((a, b) => (a.name < b.name ? -1 : 1));

/** The first bytes, with the zeros of UTF-16 dropped: enough to see what a file is about. */
function headOf(file: string): string {
	const descriptor = openSync(file, 'r');
	try {
		const head = Buffer.alloc(8192);
		return head.toString('latin1', 0, readSync(descriptor, head)).replaceAll('\0', '');
	} finally {
		closeSync(descriptor);
	}
}

/** Files of other programs. Any other YAML or JSON is listed, so that a broken scenario can say why it is. */
const foreign =
	/^(package(-lock)?|npm-shrinkwrap|pnpm-.*|[jt]sconfig.*|biome|deno|composer|(docker-)?compose|mkdocs|renovate|.*\.(schema|config))\.\w+$/i;

function kindOf(file: string): ScenarioEntry['kind'] | undefined {
	const name = path.basename(file);
	if (name.startsWith('.') || foreign.test(name)) return undefined;
	try {
		const stats = statSync(file);
		if (stats.isDirectory()) return existsSync(path.join(file, 'stop_times.txt')) ? 'feed' : undefined;
		if (!stats.isFile()) return undefined;
		if (/\.(ya?ml|json)$/i.test(name)) return 'scenario';
		if (/\.zip$/i.test(name)) return 'feed';
		if (/\.[ct]sv$/i.test(name)) return 'csv';
		return /\.(txt|map)$/i.test(name) && /(^|\s)\d+:\d+(\s|$)/.test(headOf(file)) ? 'scenario' : undefined;
	} catch {
		return undefined;
	}
}

/** The bundled scenarios, then whatever in the folder may be a scenario, a GTFS feed or a spreadsheet. */
export function listScenarios(folder: string): ScenarioEntry[] {
	const own = path.resolve(folder) === bundledFolder ? [] : namesIn(folder);
	const found = own.flatMap((name): ScenarioEntry[] => {
		const file = path.join(folder, name);
		const kind = kindOf(file);
		return kind ? [{name, path: file, bundled: false, kind}] : [];
	});
	return [...bundledScenarios(), ...found];
}
