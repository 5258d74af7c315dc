import {readdirSync, readFileSync} from 'node:fs';
import fc from 'fast-check';
import {describe, expect, test, vi} from 'vitest';
import {afterReading, InputReader} from '../../source/ui/terminal/input-reader.js';
import {esc, type Harness, keys, marked, patiently, solved, start} from './harness.js';
import {manualClock} from './manual-clock.js';
import {shuttle} from './shuttle.js';

/** With one unsaved edit: a third slow train. */
async function edited(): Promise<Harness> {
	const app = await solved();
	await app.press('e+', esc);
	return app;
}

/** Ctrl-L waits its turn behind any save, so the redraw shows that every key has had its effect. */
async function expectNothingLost(app: Harness): Promise<void> {
	await app.press('\f');
	await vi.waitFor(() => expect(app.host.redraw).toHaveBeenCalled(), patiently);
	const {document} = app.session.state;
	expect(app.host.exit).not.toHaveBeenCalled();
	expect(readdirSync(app.file('.'))).toEqual(['shuttle.json']);
	expect(readFileSync(app.file('shuttle.json'), 'utf8')).toBe(JSON.stringify(shuttle));
	expect(document?.path).toBe(app.file('shuttle.json'));
	expect(document?.past[0]?.label).toBe('slow trains 2 → 3');
}

describe('the reader', () => {
	function reading() {
		const heard: string[] = [];
		const {timer, pause} = manualClock();
		const listener = {
			press: (pressed: readonly string[]) => heard.push(...pressed),
			paste: (text: string) => heard.push(`paste ${text}`),
		};
		return {heard, pause, read: new InputReader(listener, timer).read};
	}

	test('finds a paste wherever two cuts fall', () => {
		const input = `j${marked(`w${keys.up}q\r`)}${keys.down}${marked('')}k`;
		for (let first = 0; first <= input.length; first++) {
			for (let second = first; second <= input.length; second++) {
				const {heard, read} = reading();
				for (const part of [input.slice(0, first), input.slice(first, second), input.slice(second)]) read(part);
				expect(heard).toEqual(['j', `paste w${keys.up}q\r`, 'down', 'paste ', 'k']);
			}
		}
	});

	test('waits out a slow network inside either marker', () => {
		const input = marked('wq');
		for (let cut = 1; cut < input.length; cut++) {
			const {heard, read, pause} = reading();
			read(input.slice(0, cut));
			pause(500);
			read(input.slice(cut));
			expect(heard).toEqual(cut === 1 ? ['esc', 'paste wq'] : ['paste wq']);
		}
	});

	test('is not stuck in a paste that never ends', () => {
		const {heard, read, pause} = reading();
		read(`${esc}[200~one`);
		pause(5000);
		read(`j${esc}[200~two`);
		read(keys.ctrlC);
		expect(heard).toEqual(['paste one', 'j', 'paste two', 'ctrl+c']);
	});

	test('has a timer that can be cancelled until waiting input has been read', async () => {
		const late = vi.fn();
		const cancel = afterReading(1, late);
		setTimeout(cancel, 1);
		// Busy until both are overdue.
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
		await new Promise<void>(resolve => afterReading(1, resolve));
		expect(late).not.toHaveBeenCalled();
	});
});

describe('a marked paste', () => {
	test.each(['', '?', 'q'])('does nothing outside a text field, after "%s"', async before => {
		const app = await edited();
		await app.press(before);
		const {state} = app.session;
		await app.receive([marked('cd works\nyq')]);
		expect(app.frame()).toContain('Paste ignored: there is no text field here.');
		expect({...app.session.state, notice: undefined}).toEqual({...state, notice: undefined});
		await expectNothingLost(app);
	});

	test('is one line of text in a prompt, and does not accept it', async () => {
		const app = await solved();
		await app.press('Wmy ');
		await app.receive([marked('new\r\nli\u0007ne.yaml\n')]);
		expect(app.session.state.dialog).toMatchObject({typed: 'my new line.yaml'});
		await app.press(keys.enter);
		await app.sees('Saved my new line.yaml');
	});

	test('filters the picker, even with keys of its own', async () => {
		const app = start();
		await app.receive([marked('q?\n')]);
		expect(app.session.state.picker.filter).toBe('q?');
		await app.receive([marked('x'.repeat(5000))]);
		expect(app.frame()).toContain('Paste ignored: it is longer than');
		expect(app.session.state.picker.filter).toBe('q?');
	});

	test('fills a number field with a number only', async () => {
		const app = await solved();
		await app.press('ejj');
		for (const text of ['12w', '1234567']) {
			await app.receive([marked(text)]);
			expect(app.frame()).toContain('Paste ignored: this field takes a number');
		}
		await app.receive([marked('120\n')]);
		expect(app.session.scenario.timeSlots).toBe(33);
		await app.press(keys.enter);
		expect(app.session.scenario.timeSlots).toBe(120);
	});
});

describe('an unmarked burst', () => {
	const cuts: [string, (text: string) => string[], number][] = [
		['one read', text => [text], 0],
		['a read a character', text => [...text], 10],
		['two reads far apart', text => [text.slice(0, -1), text.slice(-1)], 200],
	];
	describe.each(cuts)('in %s', (_, cut, apart) => {
		test.each([
			['', 'cd works\n'],
			['', 'www.q'],
			['', 'quit now'],
			['', 'jklhq'],
			['', 'sudo'],
			['', 'Wcopy\n'],
			['', 'xdimacs\n\n'],
			['', 'pbart\nn'],
			['W', 'new.yaml\n'],
			['q', 'not yet'],
			['q', 'say y'],
			[`Wshuttle.json${keys.enter}`, 'yes please'],
		])('after %j, %j costs nothing', async (before, text) => {
			const app = await edited();
			await app.press(before);
			await app.receive(cut(text), apart);
			await app.sees('like a paste');
			await expectNothingLost(app);
		});
	});

	test('of any text costs nothing', async () => {
		const text = fc.string({unit: fc.constantFrom(...'wWqQynuURxpescdm+-1jk/ ?\n\t'), minLength: 2, maxLength: 35});
		const reads = fc.array(text, {minLength: 1, maxLength: 12}).filter(all => new Set(all[0]).size > 1);
		const property = fc.asyncProperty(reads, async all => {
			const app = await edited();
			await app.receive(all, 5);
			await expectNothingLost(app);
			app.stop();
		});
		await fc.assert(property, {seed: 1, numRuns: 40});
	});

	test('cannot push an edit out of the undo history', async () => {
		const app = await edited();
		await app.receive([...'sd'.repeat(150)], 1);
		await expectNothingLost(app);
	});

	test('cannot reload over edits', async () => {
		const app = await edited();
		app.write('shuttle.json', {...shuttle, timeSlots: 40});
		await app.sees('R reload');
		await app.receive(['Rail']);
		expect(app.session.scenario.trains.slow).toBe(3);
	});

	describe.each(cuts.slice(0, 2))('in %s', (_, cut, apart) => {
		test.each(['some commas, some dots and a long sentence.', 'scam', 'hello', 'cd ..\n', 's,1\nd,2\n', ':s\n:d\n'])(
			'%j runs no command',
			async text => {
				const app = await solved();
				const {state} = app.session;
				await app.receive(cut(text), apart);
				expect(app.frame()).toContain('like a paste, and were ignored');
				// A move that comes alone is not kept waiting.
				const cursor = apart > 0 ? app.session.state.cursor : state.cursor;
				expect(app.session.state).toEqual({...state, cursor, notice: app.session.state.notice});
			},
		);

		test('of several lines is one line of text in a menu, and chooses nothing', async () => {
			const app = await solved();
			await app.press(':');
			await app.receive(cut('sliding\nsome more\n'), apart);
			expect(app.frame()).toContain('sliding some more');
			expect(app.session.scenario).toEqual(shuttle);
		});
	});

	test('is text in the picker, q and all', async () => {
		const app = start();
		await app.receive([...'quay'], 5);
		expect(app.session.state.picker.filter).toBe('quay');
		expect(app.host.exit).not.toHaveBeenCalled();
	});
});

describe('hurried keys', () => {
	test('scroll, held or mixed', async () => {
		const app = await solved();
		await app.receive(['jjj', keys.right.repeat(5), 'l'.repeat(10), 'hlh']);
		expect(app.frame()).toContain('Slot 14 · B,');
		expect(app.frame()).not.toContain('paste');
	});

	test('count if they are few, or name an action after a colon', async () => {
		const app = await solved();
		await app.receive(['sm2']);
		expect(app.session.scenario.extensions).toMatchObject({slidingWindows: true, endMargin: false});
		await app.receive([':method literal\r']);
		expect(app.session.solver.settings.method).toBe('literal');
	});

	test('step a value once for each repeat of a held +', async () => {
		const app = await solved();
		await app.press('e');
		await app.receive([...'++++++'], 20);
		expect(app.session.scenario.trains.slow).toBe(8);
	});

	test('lose only the risky one, which works when pressed again', async () => {
		const app = await solved();
		await app.receive([':10\r']);
		await app.receive(['jjjmmw', 'l', 'l'], 50);
		expect(app.frame()).toMatch(/stopped at w\. Those before it made 2\s+changes; u undoes/);
		expect(app.session.state.cursor).toMatchObject({slot: 12, place: 1});
		await app.press('w');
		await app.sees('Saved shuttle.json');
	});

	test('typed at twenty a second all count, even after some have queued', async () => {
		const app = await solved();
		await app.receive(['ljlk', ...'lllllle+wq'], 50);
		await vi.waitFor(() => expect(app.host.exit).toHaveBeenCalledWith(0), patiently);
		expect(readFileSync(app.file('shuttle.json'), 'utf8')).toMatch(/"slow": ?3/);
	});

	test('count where pasted text could not hold them', async () => {
		const app = await solved();
		await app.receive([`${keys.right}${keys.right}w`]);
		await app.sees('Saved shuttle.json');
		await app.receive(['e+j\u0013']);
		await vi.waitFor(() => expect(readFileSync(app.file('shuttle.json'), 'utf8')).toMatch(/"slow": ?3/), patiently);
	});

	test('undo again and again when u is held', async () => {
		const app = await solved();
		await app.press('e+++', esc);
		await app.receive(['uuu']);
		expect(app.session.scenario).toEqual(shuttle);
	});
});
