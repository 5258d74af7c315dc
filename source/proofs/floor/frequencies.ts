import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {highestRate, type Link, type Round, rateOf} from '../counting/rounds.js';
import {meanWait, type Waiting} from './waits.js';

/** Of the train-minutes, the share that a newly found round starts with: small, so that it upsets no price until it proves its worth. */
const newcomerShare = 0.01;

/**
 * A fleet shared out over rounds in any fractions, and moved step by step towards the rounds that save most waiting.
 * It is no timetable. It only suggests what a run through each gate is worth, and any such prices give a sound bound.
 */
export class Frequencies {
	/** By gate: the mean waiting that one more run a period would save. */
	readonly prices: Float64Array;
	/** By gate: its runs in a period. */
	readonly runs: Float64Array;
	/** By track: the prices of the gates that it is in. */
	readonly #trackPrices: Float64Array;
	readonly #shares: {readonly round: Round; share: number}[];
	#bestRate = 0;

	constructor(
		private readonly model: Model,
		private readonly waiting: Waiting,
		private readonly links: readonly Link[],
		rounds: readonly Round[],
	) {
		const total = rounds.reduce((sum, {slots}) => sum + slots, 0);
		this.#shares = rounds.map(round => ({round, share: round.slots / total}));
		this.prices = new Float64Array(waiting.gates.length);
		this.runs = new Float64Array(waiting.gates.length);
		this.#trackPrices = new Float64Array(model.railway.tracks.length);
	}

	#price(weights: Float64Array): void {
		const {fleet, clock} = this.model;
		const onTrack = this.#trackPrices.fill(0);
		for (const {round, share} of this.#shares) {
			for (const track of round.tracks) onTrack[track] += (share * fleetSize(fleet) * clock.slots) / round.slots;
		}
		for (const [gate, tracks] of this.waiting.gates.entries())
			this.runs[gate] = tracks.reduce((sum, track) => sum + onTrack[track], 0);
		this.prices.fill(0);
		for (const [k, {gate, wayRound}] of this.waiting.waits.entries()) {
			const [fewer, more] = [0.99 * this.runs[gate], 1.01 * this.runs[gate] + 1e-6];
			this.prices[gate] +=
				(weights[k] * (meanWait(fewer, wayRound, clock.slots) - meanWait(more, wayRound, clock.slots))) /
				(more - fewer);
		}
		onTrack.fill(0);
		for (const [gate, tracks] of this.waiting.gates.entries()) {
			this.prices[gate] = Math.max(0, this.prices[gate]);
			for (const track of tracks) onTrack[track] += this.prices[gate];
		}
	}

	/** One step, for these weights of the waits. */
	shift(weights: Float64Array): void {
		this.#price(weights);
		const rates = this.#shares.map(({round}) => rateOf(round, this.#trackPrices));
		this.#bestRate = rates.reduce((most, rate) => Math.max(most, rate), 0);
		if (this.#bestRate === 0) return;
		// Waiting falls as 1 / runs, so its slope as 1 / runs², and the square root is the step that would level the rates.
		for (const [k, held] of this.#shares.entries())
			held.share = Math.max(1e-9, held.share * Math.sqrt(rates[k] / this.#bestRate));
		const total = this.#shares.reduce((sum, {share}) => sum + share, 0);
		for (const held of this.#shares) held.share /= total;
	}

	/** The most that the whole fleet can earn in a period at the prices of the last step. */
	earnings(): number {
		const {rate, better} = highestRate(this.links, this.#trackPrices, this.#bestRate);
		this.#shares.push(...better.map(round => ({round, share: newcomerShare})));
		return rate * fleetSize(this.model.fleet) * this.model.clock.slots;
	}
}
