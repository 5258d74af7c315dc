import type {FormulaSurvey} from '../answers/formula-samples.js';
import type {
	Explanation,
	Improvement,
	Method,
	NearMiss,
	Objective,
	Optimum,
	Outcome,
	TradeOff,
} from '../answers/outcome.js';
import type {Allowance, Settings, Strategy} from '../answers/settings.js';
import type {Scenario} from '../model/scenario.js';
import type {Solution} from '../timetable/timetable.js';

type Question = {
	readonly scenario: Scenario;
	readonly settings: Settings;
	/** The answer to an earlier, similar question, to start from. */
	readonly previous?: Solution;
};

export type Request = Question &
	(
		| {readonly kind: 'solve' | 'explain' | 'nearMiss'}
		/** Lowers the journey time of `previous`, which must be valid for the scenario. */
		| {readonly kind: 'improve'}
		/** Over fleets from the smallest that works to half as many again as the scenario's. */
		| {readonly kind: 'tradeOff'}
		/** For `journeyTime`, the best is never worse than a `previous` that is valid with at most the scenario's trains. */
		| {readonly kind: 'optimize'; readonly objective: Objective}
		| {readonly kind: 'dimacs'; readonly style: Exclude<Strategy, 'auto'>}
		/** The size of each rule in both encodings, and then with `samples` some of its clauses. */
		| {readonly kind: 'formula'; readonly samples: boolean}
	);

/** What each kind of job knows so far. Every report is whole: it replaces the one before. */
export type Results = {
	readonly solve: Outcome;
	readonly explain: Explanation;
	readonly nearMiss: NearMiss;
	readonly optimize: Optimum;
	readonly improve: Improvement;
	readonly tradeOff: TradeOff;
	readonly formula: FormulaSurvey;
	/** The file goes when the job ends, so whoever wants it must open it at once. */
	readonly dimacs: {readonly file: string};
};

export type JobKind = keyof Results;

/** A job sends any number of `working` and `result`, then one `done` or `failed`. A solve that is done has sent a result. */
export type JobEvent<Kind extends JobKind = JobKind> =
	| {readonly type: 'working'; readonly methods: readonly Method[]}
	| {readonly type: 'result'; readonly result: Results[Kind]}
	/** `ranOut` is set if the search had more to try. */
	| {readonly type: 'done'; readonly ranOut?: Allowance}
	/** `usage` is the user's to mend (an engine that does not start, a formula too large to export); `memory` leaves the question undecided. */
	| {readonly type: 'failed'; readonly cause: 'crash' | 'memory' | 'usage'; readonly message: string};

export type Job = {
	/** Stops the solver process at once. No event follows. */
	readonly cancel: () => void;
};

export type StartJob = <Kind extends JobKind>(
	request: Request & {readonly kind: Kind},
	listener: (event: JobEvent<Kind>) => void,
) => Job;
