import {spawnSync} from 'node:child_process';
import {appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {constants} from 'node:os';
import path from 'node:path';
import {commandInWords} from '../../answers/settings.js';
import {ClauseStore} from '../cnf/clause-store.js';
import type {Literal} from '../cnf/formula.js';
import {EngineGaveUp, EngineMisbehaved, type Solver} from './solver.js';

/** In a command, these stand for the DIMACS file and for a file that the engine writes its answer to. */
const formulaMark = '{formula}';
const resultMark = '{result}';

type Run = {readonly answer: string; readonly stderr: string; readonly status: number | null};

/** MiniSat's result file is SAT and a line of literals, or UNSAT. This is the same in the competition's words. */
const inCompetitionForm = (result: string): string =>
	result.replace(/^SAT\s+/, 's SATISFIABLE\nv ').replace(/^UNSAT\b/, 's UNSATISFIABLE');

function argumentsOf(options: readonly string[], formula: string, result: string): string[] {
	const has = (mark: string): boolean => options.some(option => option.includes(mark));
	const all = has(formulaMark) ? options : [...options, formulaMark];
	return all.map(option => option.replaceAll(formulaMark, () => formula).replaceAll(resultMark, () => result));
}

function run([program, ...options]: readonly string[], dimacs: Iterable<string>, scratch: string): Run {
	const folder = mkdtempSync(path.join(scratch, 'formula-'));
	try {
		const [formula, result] = [path.join(folder, 'formula.cnf'), path.join(folder, 'result.txt')];
		for (const chunk of dimacs) appendFileSync(formula, chunk);
		const {error, signal, stdout, stderr, status} = spawnSync(program, argumentsOf(options, formula, result), {
			encoding: 'latin1',
			maxBuffer: 2 ** 28,
			stdio: ['ignore', 'pipe', 'pipe'],
		});
		if (error) {
			const cause = 'code' in error && error.code === 'ENOENT' ? 'no such program' : error.message;
			throw new EngineMisbehaved(`The engine ${program} could not be run: ${cause}.`);
		}
		if (signal) throw new EngineGaveUp(`the engine ${program} was stopped by ${signal}`);
		// An engine that is stopped early leaves its result file empty.
		const written = existsSync(result) ? readFileSync(result, 'latin1') : '';
		return {answer: written ? inCompetitionForm(written) : stdout, stderr, status};
	} finally {
		rmSync(folder, {recursive: true, force: true});
	}
}

function trueVariables(answer: string): Set<number> {
	const chosen = new Set<number>();
	for (const [, values] of answer.matchAll(/^v (.*)/gm)) {
		for (const value of values.trim().split(/\s+/).map(Number)) if (value > 0) chosen.add(value);
	}
	return chosen;
}

/** The signals by which a limit or a user stops a program. */
const stoppingSignals = ['SIGINT', 'SIGKILL', 'SIGALRM', 'SIGTERM', 'SIGXCPU'] as const;

/** What a wrapper exits with when its command was stopped: 124 from `timeout`, and a signal's number plus 128 from a shell. */
const stoppedCodes = [124, ...stoppingSignals.map(signal => 128 + constants.signals[signal])];

/** A whole line in which an engine gives up: as its verdict, in a comment or bare. */
const givingUp =
	/^(?:[sc] +)?[* ]*(?:unknown|indet(?:erminate)?|interrupted|time[ -]?out|mem[ -]?out|out of memory)[*.! ]*$/im;

const outOfMemory = /bad_alloc|out ?of ?memory/i;

/** Whether the formula is satisfiable. Throws if the run does not say, plainly and once. */
function verdictOf(command: readonly string[], {answer, stderr, status}: Run): boolean {
	const [program] = command;
	const verdicts = new Set([...answer.matchAll(/^s +(\w+)/gm)].map(match => match[1]));
	const [verdict] = verdicts;
	const hasDecided = verdicts.has('SATISFIABLE') || verdicts.has('UNSATISFIABLE');
	if (!hasDecided && outOfMemory.test(stderr)) throw new EngineGaveUp(`the engine ${program} ran out of memory`);
	// One that was stopped may be half way through printing its solution.
	if (stoppedCodes.includes(status ?? 0) || (!hasDecided && givingUp.test(`${answer}\n${stderr}`))) {
		throw new EngineGaveUp(`the engine ${program} gave up`);
	}
	if (verdict === undefined && /^(UN)?SATISFIABLE\s*$/m.test(answer)) {
		const mended = commandInWords([...command, formulaMark, resultMark]);
		throw new EngineMisbehaved(
			`The engine ${program} answers as MiniSat does, which writes its solution to a result file. Give it one: --engine '${mended}'.`,
		);
	}
	if (verdicts.size !== 1 || (verdict !== 'SATISFIABLE' && verdict !== 'UNSATISFIABLE')) {
		const [firstLine] = stderr.trim().split('\n');
		const said = firstLine.replace(/[^ -~]/g, '').slice(0, 200);
		throw new EngineMisbehaved(
			`The engine ${program} printed no single "s SATISFIABLE" or "s UNSATISFIABLE" line (exit code ${status}${said && `: ${said}`}).`,
		);
	}
	if (status !== 0 && status !== (verdict === 'SATISFIABLE' ? 10 : 20)) {
		throw new EngineMisbehaved(`The engine ${program} said ${verdict} but ended with exit code ${status}.`);
	}
	return verdict === 'SATISFIABLE';
}

/** A program that takes a DIMACS file. Its solutions are checked; its "unsatisfiable" cannot be, so `onTrust` is told. */
export function createExternal(command: readonly string[], scratch: string, onTrust?: () => void): Solver {
	const store = new ClauseStore();
	let chosen = new Set<number>();
	const value = (literal: Literal): boolean => chosen.has(Math.abs(literal)) === literal > 0;

	return {
		add: clause => store.add(clause),
		solve(assumptions) {
			const ended = run(command, store.dimacs(assumptions), scratch);
			if (!verdictOf(command, ended)) {
				onTrust?.();
				return 'unsatisfiable';
			}
			chosen = trueVariables(ended.answer);
			if (!store.isSatisfiedBy(value) || !assumptions.every(value)) {
				throw new EngineMisbehaved(
					`The engine ${command[0]} said SATISFIABLE, but its "v" lines do not satisfy the formula.`,
				);
			}
			return 'satisfiable';
		},
		value,
		needed: () => true,
		prefer() {},
		dispose() {},
	};
}
