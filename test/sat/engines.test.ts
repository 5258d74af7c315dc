import {tmpdir} from 'node:os';
import {describe, expect, test} from 'vitest';
import {Engines} from '../../source/sat/engines/engines.js';
import {createExternal} from '../../source/sat/engines/external.js';
import {EngineGaveUp, EngineMisbehaved} from '../../source/sat/engines/solver.js';
import {metro, slowFast} from '../support/railways.js';
import {context, solve} from '../support/searching.js';

async function loaded(choice, load) {
	const engines = new Engines(choice, {scratch: tmpdir(), load});
	engines.create(1);
	await engines.loading;
	return engines;
}

test('a full CaDiCaL heap gives up for all its solvers, and the next solver gets a fresh one', async () => {
	const engines = await loaded('cadical');
	const [first, second] = [engines.create(1), engines.create(1)];
	// The tables for so many variables alone are beyond 2 GB.
	expect(() => first.add([2 ** 30])).toThrow(
		new EngineGaveUp('out of memory (the cadical engine has a heap of at most 2 GB)'),
	);
	expect(() => second.solve([], 1)).toThrow(EngineGaveUp);
	first.dispose();
	second.dispose();

	expect(engines.create(1)).toBeUndefined();
	await engines.loading;
	const fresh = engines.create(1);
	fresh.add([1]);
	expect(fresh.solve([-1], 100)).toBe('unsatisfiable');
});

describe('when the WebAssembly does not load', () => {
	const refuse = () => Promise.reject(new RangeError('WebAssembly.instantiate(): Out of memory: wasm memory'));
	const without = async choice => {
		const reasons = [];
		return {reasons, using: {...context, engines: await loaded(choice, refuse), onGiveUp: why => reasons.push(why)}};
	};
	test('MiniSat stands in on a small formula, and on no large one', async () => {
		const {using, reasons} = await without('auto');
		expect(solve(slowFast({slow: 3}), {method: 'exact'}, using).status).toBe('infeasible');
		expect(solve(metro(), {method: 'exact'}, using)).toBeUndefined();
		expect(reasons).toEqual([expect.stringMatching(/^out of memory \(the cadical engine could not reserve its heap/)]);
	});
	test('the other methods go on, even if CaDiCaL was asked for', async () => {
		const {using, reasons} = await without('cadical');
		const late = {shares: {lines: 0.001, exact: 1}};
		expect(solve(slowFast({slow: 2, fast: 1}), late, using).method).toBe('lines');
		expect(reasons).toHaveLength(1);
	});
});

describe.skipIf(process.platform === 'win32')('an external engine', () => {
	/** In the script, $1 is the result file. */
	function answerOf(script: string) {
		const engine = createExternal(['sh', '-c', script, '{formula}', '{result}'], tmpdir());
		engine.add([1]);
		return engine.solve([], 1);
	}

	test.each([
		'echo s INDETERMINATE',
		'echo s INDETERMINATE; exit 15',
		'echo s UNKNOWN',
		'printf "s TIMEOUT\\r\\n"',
		'echo c UNKNOWN',
		'echo unknown',
		'echo INDETERMINATE',
		'echo INDET > "$1"',
		': > "$1"; echo "*** INTERRUPTED ***"; exit 1',
		'echo "what(): std::bad_alloc" >&2; exit 134',
		'exit 124',
		'exit 143',
		'echo s SATISFIABLE; exit 124',
	])('has given up after %j', script => {
		expect(() => answerOf(script)).toThrow(EngineGaveUp);
	});

	test.each(['true', 'echo unknown option; exit 1', 'echo s MAYBE', 'echo s UNKNOWN; echo s UNSATISFIABLE'])(
		'has misbehaved after %j',
		script => {
			expect(() => answerOf(script)).toThrow(EngineMisbehaved);
		},
	);

	test('has answered, though a part of it gave up', () => {
		expect(answerOf('echo c timeout; echo s SATISFIABLE; echo v 1 0; exit 10')).toBe('satisfiable');
	});
});
