import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {keyTables} from '../../source/ui/keys/help.js';
import {keyGroups, liveBindings} from '../../source/ui/keys/key-map.js';
import {decodeKeys} from '../../source/ui/terminal/key-decoder.js';
import {keys, solved} from './harness.js';

test('docs/keys.md is the key map; `vitest -u` writes it again', async () => {
	const file = new URL('../../docs/keys.md', import.meta.url);
	const introduction = readFileSync(file, 'utf8').split('\n## ')[0];
	await expect(`${introduction}\n${keyTables(keyGroups)}\n`).toMatchFileSnapshot('../../docs/keys.md');
});

test('the help screen has every binding whole at 80 columns, those of the view first', async () => {
	const app = await solved();
	await app.press('?');
	let seen = '';
	for (let page = 0; page < 20; page++) {
		seen += app.frame().replace(/ +/g, ' ');
		await app.press(keys.pageDown);
	}
	expect(seen.indexOf('Grid and Diagram')).toBeLessThan(seen.indexOf('Picker'));
	for (const {label, does} of keyGroups.flatMap(({bindings}) => bindings))
		expect(seen).toContain(`${label} ${does}`.replace(/ +/g, ' '));
});

test('the footer offers only keys that answer', async () => {
	const app = await solved();
	for (const key of '123456789e') {
		await app.press(key);
		const hints = (app.frame().split('\n').at(-1) ?? '').trim().split(/ {2,}/);
		expect(hints.length).toBeGreaterThan(4);
		for (const hint of hints)
			expect(
				liveBindings(app.session).some(({short}) => hint.startsWith(`${short} `)),
				hint,
			).toBe(true);
	}
});

test('no group has two unconditional bindings for one key', () => {
	for (const {title, bindings} of keyGroups) {
		const all = bindings.filter(({when}) => !when).flatMap(binding => binding.keys);
		expect([...new Set(all)], title).toEqual(all);
	}
});

test('every key of a chunk counts', () => {
	expect(decodeKeys('jj\u001b[B\r\u001bOA\u001b[1;2Cé🚂\u007f\u0013\u001b[Z\u001b[6~\u001bq').keys).toEqual([
		...['j', 'j', 'down', 'enter', 'up', 'shift+right', 'é', '🚂'],
		...['backspace', 'ctrl+s', 'shift+tab', 'pagedown', 'alt+q'],
	]);
});

test('a sequence cut in two waits for its end, and unknown ones are dropped whole', () => {
	expect(decodeKeys('j\u001b[1;')).toEqual({keys: ['j'], rest: '\u001b[1;'});
	expect(decodeKeys('\u001b')).toEqual({keys: [], rest: '\u001b'});
	expect(decodeKeys('\u001b', true).keys).toEqual(['esc']);
	expect(decodeKeys('\u001b[15~\u001bOP\u001b[?1;2c').keys).toEqual([]);
});

test.each([
	['\u001bs', ['alt+s']],
	['\u001bé\u001b\r\u001b\u007f', ['alt+é', 'alt+enter', 'alt+backspace']],
	['\u001bO', ['alt+O']],
	['\u001b[', ['alt+[']],
	['\u001b\u001b[A\u001b[1;3A', ['up', 'up']],
	['\u001b\u001b', ['esc', 'esc']],
	['\u001b\u001b[<64;1;1M', ['esc', 'wheelup']],
])('Alt with a key is one key: %j', (input, wanted) => {
	expect(decodeKeys(input, true).keys).toEqual(wanted);
});

test('Alt with a key neither closes a dialog nor runs a command', async () => {
	const app = await solved();
	await app.press('W');
	const {state} = app.session;
	await app.receive(['\u001bs', '\u001bq', '\u001b\r'], 100);
	expect(app.session.state.dialog).toEqual(state.dialog);
	expect(app.session.state.document).toBe(state.document);
	expect(app.host.exit).not.toHaveBeenCalled();
});
