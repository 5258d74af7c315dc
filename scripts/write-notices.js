import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';

const manifestOf = folder => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

/** Copyright lines that a package ships in no licence file. All of these are under the MIT licence. */
const unfiled = {
	'ink-table': ['Copyright (c) Matic Zavadlal'],
	'yoga-layout': ['Copyright (c) Meta Platforms, Inc. and affiliates.'],
	'logic-solver': [
		'It contains MiniSat, compiled to JavaScript.',
		'Copyright (c) 2003-2006, Niklas Een, Niklas Sorensson',
		'Copyright (c) 2007-2010, Niklas Sorensson',
	],
};

const mitTerms = readFileSync(new URL('./mit-terms.txt', import.meta.url), 'utf8');

/** The folders of the packages that have code in these bundles. */
function bundledIn(metafiles) {
	const inputs = metafiles
		.flatMap(({outputs}) => Object.values(outputs))
		.flatMap(output => Object.entries(output.inputs))
		.filter(([, {bytesInOutput}]) => bytesInOutput > 0);
	return inputs.flatMap(([file]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
}

/** The folders of the packages that are installed with railsat. */
function installedBeside() {
	const {packages} = JSON.parse(readFileSync('package-lock.json', 'utf8'));
	return Object.keys(packages).filter(folder => folder !== '' && !packages[folder].dev);
}

/** A package that is itself a bundle, as meow is, keeps the licences of its parts beside its code. */
function licenceTexts(folder) {
	return [folder, path.join(folder, 'build'), path.join(folder, 'dist')]
		.filter(existsSync)
		.flatMap(place => readdirSync(place).map(name => path.join(place, name)))
		.filter(file => /^(licen[cs]es?|copying|notice)([.-].*)?$/i.test(path.basename(file)))
		.map(file => readFileSync(file, 'utf8'));
}

function noticeOf(folder) {
	const {name, version, license} = manifestOf(folder);
	const texts = [...licenceTexts(folder), ...(name in unfiled ? [`${unfiled[name].join('\n')}\n\n${mitTerms}`] : [])];
	if (texts.length === 0) throw new Error(`${name} has no licence file. Add its notice to scripts/write-notices.js.`);
	const rule = '='.repeat(80);
	return [`${rule}\n${name} ${version} (${license})\n${rule}`, ...texts.map(text => text.trim())].join('\n\n');
}

/** Writes the licence of every package that is in the bundles, or is loaded from outside them. */
export function writeNotices(file, metafiles) {
	const folders = new Set([...bundledIn(metafiles), ...installedBeside()]);
	const notices = [...new Set([...folders].map(noticeOf))].sort();
	const opening = 'railsat contains or loads the software below. Each notice applies to that software alone.';
	writeFileSync(file, `${[opening, ...notices].join('\n\n')}\n`);
}
