import {setImmediate as breathe} from 'node:timers/promises';
import {type Outcome, ownOutcome} from '../answers/outcome.js';
import type {Settings} from '../answers/settings.js';
import {furtherVariantsOf, isAsStrict, sameExtensions, variantInWords, variantsOf} from '../answers/variants.js';
import {checkInParts} from '../check/checker.js';
import {counted} from '../common/words.js';
import {validateScenario} from '../formats/scenario/validate.js';
import {toMinutes} from '../model/clock.js';
import {forGivenTrains, modelOf} from '../model/compile.js';
import type {Extensions, Scenario} from '../model/scenario.js';
import {serviceColumns} from '../passengers/service.js';
import {countInUse, type Solution} from '../timetable/timetable.js';
import {placesOf} from '../timetable/to-positions.js';
import {startJob as startSolver} from './client.js';
import type {Job, JobEvent, StartJob} from './messages.js';
import {afterAwake} from './suspension.js';

export type VariantRow = {
	readonly extensions: Extensions;
	/** Absent while the variant is still to be tried, or tried for longer. */
	readonly outcome?: Outcome;
	/** The variant whose answer settles this one too; the outcome then took 0 seconds. */
	readonly inferredFrom?: Extensions;
	readonly trainsInUse?: number;
	readonly worstJourney?: number;
	/** Set when the solver broke down; the outcome is then `unknown`. */
	readonly failure?: Extract<JobEvent, {type: 'failed'}>;
};

/** The twelve variants and the further ones, but for any that would be no valid scenario. */
export const allVariantsOf = (scenario: Scenario): Extensions[] => [
	...variantsOf(scenario),
	...furtherVariantsOf(scenario).filter(extensions => validateScenario({...scenario, extensions}).length === 0),
];

/** Every variant gets each of these before any gets all that is allowed, so a hard one holds up no other. */
const shortTries = {timeout: [1.5, 8], effort: [1500, 8000]};

/** The settings of each try. Where the effort is limited, no short try depends on the clock. */
function triesWithin(settings: Settings): Settings[] {
	const allowance = settings.effort === undefined ? 'timeout' : 'effort';
	const short = shortTries[allowance].filter(limit => limit * 2 <= (settings.effort ?? settings.timeout));
	return [...short.map(limit => ({...settings, [allowance]: limit})), settings];
}

/** The checker's word, without holding up the app's keys. */
async function passesChecker({scenario, timetable}: Solution): Promise<boolean> {
	await breathe();
	for (const passed of checkInParts(forGivenTrains(modelOf(scenario)), placesOf({scenario, timetable}))) {
		if (!passed) return false;
		await breathe();
	}
	return true;
}

/** The minutes of the longest journey that any demand is left with; undefined when nothing is asked. */
async function worstJourneyOf(solution: Solution): Promise<number | undefined> {
	let worst = 0;
	for (const column of serviceColumns(solution)) {
		for (const pair of column) worst = Math.max(worst, pair?.worstJourney ?? 0);
		await breathe();
	}
	return worst > 0 ? toMinutes(modelOf(solution.scenario).clock, worst) : undefined;
}

/** Solves the variants of a scenario one at a time, and draws from each answer all that follows from it. */
export class Comparison {
	rows: readonly VariantRow[];
	/** The index of the row that a solver is working on. */
	solving: number | undefined;
	readonly #tries: readonly Settings[];
	#attempts: number[];
	/** Every answer that came from a solver or from outside, for the rows that are added later. */
	readonly #learnt: {readonly source: Extensions; readonly outcome: Outcome}[] = [];
	#job: Job | undefined;
	#wanted = false;
	#previous: Solution | undefined;
	#lessons = Promise.resolve();

	constructor(
		readonly scenario: Scenario,
		readonly settings: Settings,
		readonly onChange: () => void,
		readonly startJob: StartJob = startSolver,
		variants: readonly Extensions[] = variantsOf(scenario),
	) {
		this.rows = variants.map(extensions => ({extensions}));
		this.#attempts = this.rows.map(() => 0);
		this.#tries = triesWithin(settings);
	}

	get finished(): boolean {
		return this.rows.every(row => row.outcome);
	}

	start(): void {
		if (this.#wanted) return;
		this.#wanted = true;
		this.#then(() => {});
	}

	/** Keeps the answers so far; `start` goes on from them. */
	stop(): void {
		this.#wanted = false;
		this.#drop();
	}

	/** Takes in the answer for the same scenario under any extensions, wherever it was found. */
	learn(source: Extensions, outcome: Outcome): void {
		this.#then(() => this.#take(source, outcome));
	}

	/** Goes on with these rows. Those that it has keep their answers, and the new ones get what follows from them. */
	changeRows(variants: readonly Extensions[]): void {
		this.#drop();
		this.#then(async () => {
			const before = variants.map(variant => this.rows.findIndex(row => sameExtensions(row.extensions, variant)));
			this.#attempts = before.map(index => this.#attempts[index] ?? 0);
			this.rows = before.map((index, k) => this.rows[index] ?? {extensions: variants[k]});
			for (const {source, outcome} of this.#learnt) await this.#infer(source, outcome);
		});
	}

	#take(source: Extensions, outcome: Outcome): Promise<void> {
		if (outcome.status !== 'unknown') this.#learnt.push({source, outcome});
		return this.#infer(source, outcome);
	}

	#then(lesson: () => void | Promise<void>): void {
		const lessons: Promise<void> = this.#lessons.then(lesson).then(() => {
			if (this.#lessons !== lessons) return;
			if (this.solving !== undefined && this.rows[this.solving].outcome) this.#drop();
			if (this.#wanted && !this.#job) this.#solveNext();
			this.onChange();
		});
		this.#lessons = lessons;
	}

	#drop(): void {
		this.#job?.cancel();
		this.#job = undefined;
		this.solving = undefined;
	}

	async #infer(source: Extensions, outcome: Outcome): Promise<void> {
		for (const [index, {extensions}] of this.rows.entries()) {
			const own = sameExtensions(source, extensions);
			const known = this.rows[index];
			// A row's own timetable, which is the one that opens, takes the place of one that it had borrowed.
			const isBorrowed = own && outcome.status === 'feasible' && known.inferredFrom !== undefined;
			if ((known.outcome?.status ?? 'unknown') !== 'unknown' && !isBorrowed) continue;
			const row = own ? {extensions, outcome} : {extensions, outcome: {...outcome, seconds: 0}, inferredFrom: source};
			if (outcome.status === 'infeasible' && isAsStrict(extensions, source)) {
				const reason = own
					? outcome.reason
					: `Even with ${variantInWords(source, extensions)} there is none. ${outcome.reason}`;
				this.rows = this.rows.with(index, {...row, outcome: {...outcome, seconds: row.outcome.seconds, reason}});
			} else if (outcome.status === 'feasible') {
				// The checker alone decides, so a timetable also settles stricter rules that it happens to obey.
				const solution = {scenario: {...this.scenario, extensions}, timetable: outcome.timetable};
				if (!(await passesChecker(solution))) continue;
				this.#previous = solution;
				const inUse = countInUse(solution.timetable);
				const worstJourney = await worstJourneyOf(solution);
				this.rows = this.rows.with(index, {...row, trainsInUse: inUse, worstJourney});
				this.onChange();
			}
		}
	}

	/** The least tried first; of those, the one whose answer would settle most others, either way. */
	#next(): number | undefined {
		const open = [...this.rows.keys()].filter(index => !this.rows[index].outcome);
		const reach = (index: number): number => {
			const {extensions} = this.rows[index];
			const stricter = open.filter(other => isAsStrict(this.rows[other].extensions, extensions)).length;
			const looser = open.filter(other => isAsStrict(extensions, this.rows[other].extensions)).length;
			return Math.max(stricter + 0.5, looser);
		};
		return open.toSorted((a, b) => this.#attempts[a] - this.#attempts[b] || reach(b) - reach(a)).at(0);
	}

	#solveNext(): void {
		const index = this.#next();
		if (index === undefined) return;
		const {extensions} = this.rows[index];
		const settings = this.#tries[this.#attempts[index]];
		const conclude = (outcome: Outcome, failure?: VariantRow['failure']): void => {
			this.#drop();
			this.#then(async () => {
				await this.#take(extensions, outcome);
				const again = ++this.#attempts[index] < this.#tries.length && !failure;
				if (again || this.rows[index].outcome) return;
				const reason = outcome.status === 'unknown' ? outcome.reason : 'the checker refused the timetable';
				const undecided = {status: 'unknown', reason, seconds: outcome.seconds} as const;
				this.rows = this.rows.with(index, {extensions, outcome: undecided, failure});
			});
		};
		const began = performance.now();
		const scenario = {...this.scenario, extensions};
		this.solving = index;
		this.#job = this.startJob({kind: 'solve', scenario, settings, previous: this.#previous}, event => {
			if (event.type === 'result') conclude(event.result);
			if (event.type !== 'failed') return;
			conclude({status: 'unknown', reason: event.message, seconds: (performance.now() - began) / 1000}, event);
		});
	}
}

/** The twelve variants, or those given, each with an outcome, within `settings.timeout` for them all. */
export function compareVariants(
	scenario: Scenario,
	settings: Settings,
	startJob?: StartJob,
	variants?: readonly Extensions[],
	known?: Solution,
): Promise<VariantRow[]> {
	const {timeout: seconds} = settings;
	const late: Outcome = {status: 'unknown', reason: `the comparison's ${counted(seconds, 'second')} ran out`, seconds};
	return new Promise(resolve => {
		const end = (): void => {
			cancelDeadline();
			comparison.stop();
			resolve(comparison.rows.map(row => (row.outcome ? row : {...row, outcome: late})));
		};
		const cancelDeadline = afterAwake(seconds, end);
		const onChange = (): void => void (comparison.finished && end());
		const comparison = new Comparison(scenario, settings, onChange, startJob, variants);
		if (known) comparison.learn(scenario.extensions, ownOutcome(known, 0));
		comparison.start();
	});
}
