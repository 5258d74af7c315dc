import {spawnSync} from 'node:child_process';
import {appendFileSync, mkdtempSync, rmSync} from 'node:fs';
import path from 'node:path';
import {ClauseStore} from '../clause-store.js';
import type {Literal} from '../formula.js';
import {EngineGaveUp, EngineMisbehaved, type Solver} from '../solver.js';

type Run = {readonly stdout: string; readonly stderr: string; readonly status: number | null};

function run([program, ...options]: readonly string[], dimacs: Iterable<string>, scratch: string): Run {
	const folder = mkdtempSync(path.join(scratch, 'formula-'));
	try {
		const file = path.join(folder, 'formula.cnf');
		for (const chunk of dimacs) appendFileSync(file, chunk);
		const result = spawnSync(program, [...options, file], {
			encoding: 'latin1',
			maxBuffer: 2 ** 28,
			stdio: ['ignore', 'pipe', 'pipe'],
		});
		if (result.error) {
			const cause = 'code' in result.error && result.error.code === 'ENOENT' ? 'no such program' : result.error.message;
			throw new EngineMisbehaved(`The engine ${program} could not be run: ${cause}.`);
		}
		if (result.signal) throw new EngineGaveUp(`the engine ${program} was stopped by ${result.signal}`);
		return result;
	} finally {
		rmSync(folder, {recursive: true, force: true});
	}
}

function trueVariables(stdout: string): Set<number> {
	const chosen = new Set<number>();
	for (const [, values] of stdout.matchAll(/^v (.*)/gm)) {
		for (const value of values.trim().split(/\s+/).map(Number)) if (value > 0) chosen.add(value);
	}
	return chosen;
}

/** A program that speaks the SAT competition's protocol: a DIMACS file in; an `s` line and `v` lines out. */
export function createExternal(command: readonly string[], scratch: string): Solver {
	const store = new ClauseStore();
	let chosen = new Set<number>();
	const value = (literal: Literal): boolean => chosen.has(Math.abs(literal)) === literal > 0;
	const misbehaved = (how: string): Error => new EngineMisbehaved(`The engine ${command[0]} ${how}.`);

	return {
		add: clause => store.add(clause),
		solve(assumptions) {
			const {stdout, stderr, status} = run(command, store.dimacs(assumptions), scratch);
			const answers = new Set([...stdout.matchAll(/^s +(\w+)/gm)].map(match => match[1]));
			const [answer] = answers;
			if (answer === 'UNKNOWN' || /^c +UNKNOWN\s*$/m.test(stdout))
				throw new EngineGaveUp(`the engine ${command[0]} gave up`);
			if (answers.size !== 1 || (answer !== 'SATISFIABLE' && answer !== 'UNSATISFIABLE')) {
				const said = stderr
					.trim()
					.split('\n')[0]
					.replace(/[^ -~]/g, '')
					.slice(0, 200);
				throw misbehaved(
					`printed no single "s SATISFIABLE" or "s UNSATISFIABLE" line (exit code ${status}${said && `: ${said}`})`,
				);
			}
			if (status !== 0 && status !== (answer === 'SATISFIABLE' ? 10 : 20))
				throw misbehaved(`said ${answer} but ended with exit code ${status}`);
			if (answer === 'UNSATISFIABLE') return 'unsatisfiable';
			chosen = trueVariables(stdout);
			if (!store.isSatisfiedBy(value) || !assumptions.every(value)) {
				throw misbehaved('said SATISFIABLE, but its "v" lines do not satisfy the formula');
			}
			return 'satisfiable';
		},
		value,
		needed: () => true,
		prefer() {},
		dispose() {},
	};
}
