import type {Proof} from '../answers/proof.js';
import {operatingViolations} from '../check/checker.js';
import {type BlamedRule, ruleKey} from '../check/rules/rule.js';
import {rulesInForce} from '../check/rules/rules.js';
import {type Task, within} from '../common/task.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import type {Model} from '../model/model.js';
import {type Network, networkOf, placeName} from '../model/network.js';
import {type Scenario, withSingleTrack, withStation} from '../model/scenario.js';
import {boundsCost} from '../proofs/bounds.js';
import type {Context} from '../sat/engines/session.js';
import {decide} from '../search/strategy.js';
import type {Solution, Timetable} from '../timetable/timetable.js';
import {placesOf} from '../timetable/to-positions.js';

/** Something to build: a second track on a single-track segment, or one more platform at a station. */
export type Work = BlamedRule & {readonly rule: 'single-track' | 'capacity'};

const isBuildable = (rule: BlamedRule): rule is Work => rule.rule === 'single-track' || rule.rule === 'capacity';

/** The works that would ease a rule in force. */
export const possibleWorks = (model: Model): Work[] =>
	rulesInForce(model)
		.filter(isBuildable)
		.filter(work => work.rule === 'single-track' || model.railway.room[work.station] < limits.capacity);

/** A station that is listed twice gets two platforms. */
export function withWorks(scenario: Scenario, works: readonly Work[]): Scenario {
	const {tracks} = networkOf(scenario);
	return works.reduce(
		(built, work) =>
			work.rule === 'capacity'
				? withStation(built, work.station, {capacity: built.stations[work.station].capacity + 1})
				: withSingleTrack(built, scenario.segments[tracks[work.track].segment], false),
		scenario,
	);
}

const timesBuilt = (works: readonly Work[], work: Work): number =>
	works.filter(other => ruleKey(other) === ruleKey(work)).length;

/** A phrase for each place, the tracks first: "a second track between A and B", "2 platforms at C". */
export function worksInWords(network: Network, works: readonly Work[]): string[] {
	const distinct = [...new Map(works.map(work => [ruleKey(work), work])).values()];
	const tracks = distinct.flatMap(work => (work.rule === 'single-track' ? [work.track] : []));
	const platforms = distinct.filter(work => work.rule === 'capacity');
	return [
		...tracks
			.sort((a, b) => a - b)
			.map(track => network.tracks[track])
			.map(({from, to}) => `a second track between ${placeName(network, from)} and ${placeName(network, to)}`),
		...platforms
			.sort((a, b) => a.station - b.station)
			.map(work => {
				const count = timesBuilt(works, work);
				return `${count === 1 ? 'a platform' : `${count} platforms`} at ${placeName(network, work.station)}`;
			}),
	];
}

type Built = Solution & {readonly works: readonly Work[]};

/** What a proof teaches: any works that are enough build one of these, at least so many times. */
type Lesson = readonly {readonly work: Work; readonly times: number}[];

/** More ways to do it with the same number of works would be a wall of text. */
const mostAlternatives = 8;

const keyOf = (works: readonly Work[]): string => works.map(ruleKey).sort().join(' ');

/**
 * The search for the fewest works that make a scenario feasible. Each refuted attempt names the rules that its proof
 * used, and so rules out every set of works that eases none of them; only the other sets are tried.
 */
export class WorksSearch {
	/** Fewer works are proved not to be enough. */
	lowerBound = 0;
	/** The smallest sets found, all of one size. */
	best: readonly Built[] = [];
	/** Set when not even every work together is enough. */
	impossible: Proof | undefined;
	readonly #lessons: Lesson[] = [];
	readonly #tried = new Map<string, number>();

	constructor(
		private readonly scenario: Scenario,
		private readonly context: Context,
		private readonly onProgress: (search: WorksSearch) => void,
	) {}

	get size(): number {
		return this.best[0]?.works.length ?? Number.POSITIVE_INFINITY;
	}

	get settled(): boolean {
		return this.impossible !== undefined || this.size === this.lowerBound;
	}

	#oneMoreOf(works: readonly Work[], rules: readonly BlamedRule[] | undefined): Lesson {
		const used = rules && new Set(rules.map(ruleKey));
		return possibleWorks(modelOf(withWorks(this.scenario, works)))
			.filter(work => used?.has(ruleKey(work)) ?? true)
			.map(work => ({work, times: timesBuilt(works, work) + 1}));
	}

	/** Takes in a proof that these works are not enough. */
	learn(works: readonly Work[], proof: Proof): void {
		const lesson = this.#oneMoreOf(works, proof.rules);
		this.#lessons.push(lesson);
		if (lesson.length === 0) this.impossible = proof;
	}

	/** The shortest lesson that rules these works out, if any does. */
	#lessonAgainst(works: readonly Work[]): Lesson | undefined {
		const unheeded = this.#lessons.filter(lesson => lesson.every(({work, times}) => timesBuilt(works, work) < times));
		return unheeded.sort((a, b) => a.length - b.length).at(0);
	}

	/** Keeps a timetable with only the works that it uses. */
	#keep(all: readonly Work[], timetable: Timetable): void {
		const positions = placesOf({scenario: this.scenario, timetable});
		let works = all;
		for (let k = all.length - 1; k >= 0; k--) {
			const fewer = works.toSpliced(k, 1);
			if (operatingViolations(modelOf(withWorks(this.scenario, fewer)), positions).length === 0) works = fewer;
		}
		const isKnown = this.best.some(other => keyOf(other.works) === keyOf(works));
		if (works.length > this.size || isKnown) return;
		const built = {scenario: withWorks(this.scenario, works), timetable, works};
		this.best = works.length < this.size ? [built] : [...this.best, built];
		this.onProgress(this);
	}

	*#attempt(works: readonly Work[], budget: number): Task<void> {
		if ((this.#tried.get(keyOf(works)) ?? 0) >= budget) return;
		const model = modelOf(withWorks(this.scenario, works));
		const finding = yield* within(budget, decide(model, this.context));
		this.#tried.set(keyOf(works), finding ? Number.POSITIVE_INFINITY : budget);
		if (finding?.status === 'feasible') this.#keep(works, finding.timetable);
		else if (finding) this.learn(works, finding.proof);
		yield boundsCost(model);
	}

	/** Tries the sets of up to `size` works that grow out of these. Returns whether every one of them is refuted. */
	*#grow(works: readonly Work[], size: number, budget: number, seen: Set<string>): Task<boolean> {
		const hasEnough = this.size < size || (this.size === size && this.best.length >= mostAlternatives);
		if (hasEnough) return false;
		if (seen.has(keyOf(works))) return true;
		seen.add(keyOf(works));
		if (!this.#lessonAgainst(works)) yield* this.#attempt(works, budget);
		const lesson = this.#lessonAgainst(works);
		let allRefuted = lesson !== undefined;
		yield 0.002 * this.#lessons.length;
		for (const {work} of works.length < size ? (lesson ?? this.#oneMoreOf(works, undefined)) : []) {
			if (!(yield* this.#grow([...works, work], size, budget, seen))) allRefuted = false;
		}
		return allRefuted;
	}

	/** Goes through the sizes from the lower bound up, as far as the smallest that works, with `budget` for each set. */
	*ascend(budget: number): Task<void> {
		const most = possibleWorks(modelOf(this.scenario)).length * fleetSize(this.scenario.trains);
		for (let size = this.lowerBound; size <= Math.min(most, this.size) && !this.impossible; size++) {
			const allRefuted = yield* this.#grow([], size, budget, new Set());
			if (!allRefuted || size > this.lowerBound) continue;
			this.lowerBound++;
			this.onProgress(this);
		}
	}

	/** Builds everything, and then does without one work after another: a quick answer where many are needed. */
	*descend(budget: number): Task<void> {
		const {railway, fleet} = modelOf(this.scenario);
		const everything = possibleWorks(modelOf(this.scenario)).flatMap(work => {
			const most = Math.min(fleetSize(fleet), limits.capacity);
			return new Array<Work>(work.rule === 'capacity' ? most - railway.room[work.station] : 1).fill(work);
		});
		if (this.best.length === 0) yield* this.#attempt(everything, budget);
		for (let k = (this.best[0]?.works.length ?? 0) - 1; k >= 0 && !this.settled; k = Math.min(k, this.size) - 1) {
			const fewer = this.best[0].works.toSpliced(k, 1);
			if (!this.#lessonAgainst(fewer)) yield* this.#attempt(fewer, budget);
		}
	}
}
