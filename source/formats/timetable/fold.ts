import {inMinutes} from '../../model/clock.js';
import type {Model} from '../../model/model.js';
import {isStation, type Place, placeName} from '../../model/network.js';
import type {Positions, Train} from '../../model/positions.js';
import {atMoment} from '../../model/time-words.js';
import type {FilledIn} from '../runs/fill-in.js';
import type {Findings} from '../text/findings.js';

/** What the rows say of a train beside its places. `lineAt` is the line of the stop that a slot is in, or next to. */
export type Listed = {readonly next?: string; readonly lineAt: (slot: number) => number};

/** A train written out over the whole file. */
type Unrolled = Train & {
	/** By slot: whether the place is only our guess at a run. */
	readonly guessed: readonly boolean[];
	/** How many slots at the start are guessed, with no stop before them to go by. */
	readonly unknownStart: number;
};

function unrolledTrains({positions, fillings}: FilledIn): Unrolled[] {
	const guessed = new Map(positions.trains.map(({name, places}) => [name, places.map(() => false)]));
	for (const {gap, given} of fillings) guessed.get(gap.train.name)?.fill(!given, gap.first, gap.last + 1);
	return positions.trains.map(train => {
		const own = guessed.get(train.name) ?? [];
		return {...train, guessed: own, unknownStart: [...own, false].indexOf(false)};
	});
}

/** Finds whose places each train takes a period later, and keeps the first period. */
class Folder {
	readonly #period: number;

	constructor(
		readonly model: Model,
		readonly trains: readonly Unrolled[],
	) {
		this.#period = model.clock.slots;
	}

	/** The first slot in which `train`, by the file's word, is not where `leader` was a period before; −1 if none. */
	partingOf(train: Unrolled, leader: Unrolled): number {
		const isStop = (place: Place): boolean => isStation(this.model.railway, place);
		for (let slot = this.#period; slot < train.places.length; slot++) {
			const earlier = slot - this.#period;
			const [own, theirs] = [train.places[slot], leader.places[earlier]];
			const isGuess = train.guessed[slot] || earlier < leader.unknownStart;
			if (own !== theirs && (isStop(own) || isStop(theirs) || !isGuess)) return slot;
		}
		return -1;
	}

	/** Trains with the same stops are told apart by the file's `next`, then by their runs. */
	successors(nextOf: (train: Train) => string | undefined): Map<Unrolled, Unrolled> {
		const successors = new Map<Unrolled, Unrolled>();
		const free = new Set(this.trains);
		const preferences: ((train: Unrolled, leader: Unrolled) => boolean)[] = [
			(train, leader) => nextOf(train) === leader.name,
			(train, leader) => train.places[this.#period] === leader.places[0],
			() => true,
		];
		for (const isPreferred of preferences) {
			for (const train of this.trains.filter(other => !successors.has(other))) {
				const fits = (leader: Unrolled): boolean =>
					leader.type === train.type && isPreferred(train, leader) && this.partingOf(train, leader) < 0;
				const leader = [train, ...free].find(other => free.has(other) && fits(other));
				if (!leader) continue;
				successors.set(train, leader);
				free.delete(leader);
			}
		}
		return successors;
	}

	/** Where a train parts from the one that it follows longest, among those that no train follows. */
	partingInWords(train: Unrolled, unfollowed: readonly Unrolled[], next?: string): {slot: number; words: string} {
		const [{leader, slot}] = unfollowed
			.filter(({type}) => type === train.type)
			.map(other => ({leader: other, slot: this.partingOf(train, other)}))
			.sort((a, b) => Number(b.leader.name === next) - Number(a.leader.name === next) || b.slot - a.slot);
		const {railway, clock} = this.model;
		const whereIs = ({places}: Train, when: number): string =>
			`${isStation(railway, places[when]) ? 'in' : 'on'} ${placeName(railway, places[when])} ${atMoment(clock, when)}`;
		const earlier = `${leader === train ? 'it' : `${leader.name}, whose times it takes,`} is ${whereIs(leader, slot - this.#period)}`;
		return {slot, words: `${train.name} is ${whereIs(train, slot)}, but ${earlier}`};
	}

	/** The run before a train's first stop is the end of one that another train began, which is the better guess at it. */
	folded(successors: ReadonlyMap<Unrolled, Unrolled>): Positions {
		const followers = new Map([...successors].map(([train, leader]) => [leader, train]));
		const trains = this.trains.map(train => {
			const {name, type, places, unknownStart} = train;
			const carriedOver = followers.get(train)?.places.slice(this.#period) ?? places;
			const period = places
				.slice(0, this.#period)
				.map((place, slot) => (slot < unknownStart ? carriedOver[slot] : place));
			return {name, type, places: period, next: successors.get(train)?.name};
		});
		return {trains};
	}
}

/** One period of stop times that cover two or more. Throws, naming rows, if they do not repeat. */
export function foldedPositions(
	model: Model,
	filledIn: FilledIn,
	listed: ReadonlyMap<string, Listed>,
	findings: Findings,
	file: string,
): Positions {
	const folder = new Folder(model, unrolledTrains(filledIn));
	const nextOf = ({name}: Train): string | undefined => listed.get(name)?.next;
	const successors = folder.successors(nextOf);
	const followed = new Set(successors.values());
	const unfollowed = folder.trains.filter(train => !followed.has(train));
	const partings = folder.trains
		.filter(train => !successors.has(train))
		.map(train => ({name: train.name, ...folder.partingInWords(train, unfollowed, nextOf(train))}));
	const every = `every ${inMinutes(model.clock, model.clock.slots)}`;
	// The earliest is the likeliest to be the edit, and the others its echoes.
	for (const {name, slot, words} of partings.sort((a, b) => a.slot - b.slot)) {
		const message = `the timetable does not repeat ${every}: ${words}; make each change in every period`;
		findings.problem({file, line: listed.get(name)?.lineAt(slot), message});
	}
	findings.settle();
	for (const [train, {name}] of successors) {
		const next = nextOf(train) ?? name;
		if (next !== name) findings.note(`The file's next of ${train.name} is ${next}, but it takes the times of ${name}.`);
	}
	return folder.folded(successors);
}
