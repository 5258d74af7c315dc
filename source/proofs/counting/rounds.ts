import {groupedBy} from '../../common/collections.js';
import {shortestPaths, startingFrom} from '../../common/shortest-paths.js';
import {quickestType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {leastRun, leastStopBetween} from '../../model/railway.js';

/** A train can go from one track onto another, `slots` after it entered the first. */
export type Link = {readonly from: number; readonly to: number; readonly slots: number};

/** A closed walk over tracks, and the fewest slots that it takes. */
export type Round = {readonly tracks: readonly number[]; readonly slots: number};

/** Every way on from every track, as quick as the quickest train of the fleet. */
export function linksOf({railway, fleet}: Model): Link[] {
	const type = quickestType(fleet);
	return railway.tracks
		.flatMap(({to: station}, from) =>
			railway.leaving[station].map(to => ({
				from,
				to,
				slots: leastRun(railway, type, from) + leastStopBetween(railway, type, from, to),
			})),
		)
		.filter(({slots}) => Number.isFinite(slots));
}

/** Follows each track's link backwards from `last` until `first` comes up. */
function roundBack(cameBy: readonly (Link | undefined)[], first: number): Round {
	const tracks: number[] = [];
	let slots = 0;
	for (let link = cameBy[first]; link; link = link.from === first ? undefined : cameBy[link.from]) {
		tracks.push(link.to);
		slots += link.slots;
	}
	return {tracks, slots};
}

/** By track: the quickest way round to it again, if there is one. */
export function shortestRounds(trackCount: number, links: readonly Link[]): (Round | undefined)[] {
	const onward = groupedBy(links, ({from}) => from);
	return Array.from({length: trackCount}, (_, first) => {
		const cameBy: (Link | undefined)[] = [];
		// One node more stands for the first track as the end of the round.
		const slots = startingFrom(trackCount + 1, [first]);
		shortestPaths(slots, [first], (track, reach) => {
			if (slots[track] >= slots[trackCount]) return;
			for (const link of onward.get(track) ?? [])
				if (reach(link.to === first ? trackCount : link.to, link.slots)) cameBy[link.to] = link;
		});
		return cameBy[first] && roundBack(cameBy, first);
	});
}

/** A track from which following the links backwards leads to it again; −1 if there is none. */
function trackOnRound(cameBy: readonly (Link | undefined)[], trackCount: number): number {
	const seenFrom = new Int32Array(trackCount).fill(-1);
	for (let start = 0; start < trackCount; start++) {
		let track: number | undefined = start;
		for (; track !== undefined && seenFrom[track] < 0; track = cameBy[track]?.from) seenFrom[track] = start;
		if (track !== undefined && seenFrom[track] === start) return track;
	}
	return -1;
}

/** Sums of prices that differ by less than this count as equal. */
const rounding = 1e-12;

/** A round that earns more than `rate` a slot, if a run over each track earns its price. Bellman and Ford's method. */
function roundAbove(links: readonly Link[], prices: ArrayLike<number>, rate: number): Round | undefined {
	const gains = new Float64Array(prices.length);
	const cameBy: (Link | undefined)[] = [];
	for (let changed = true; changed; ) {
		changed = false;
		for (const link of links) {
			const gain = gains[link.from] + prices[link.from] - rate * link.slots;
			if (gain <= gains[link.to] + rounding * rate) continue;
			gains[link.to] = gain;
			cameBy[link.to] = link;
			changed = true;
		}
		const track = changed ? trackOnRound(cameBy, prices.length) : -1;
		if (track >= 0) return roundBack(cameBy, track);
	}
	return undefined;
}

export function rateOf({tracks, slots}: Round, prices: ArrayLike<number>): number {
	let earned = 0;
	for (const track of tracks) earned += prices[track];
	return earned / slots;
}

/**
 * No round earns more than `rate` a slot. In a timetable that repeats every run is part of a round, so n trains earn at
 * most n × period × rate. `known` is a rate that some round reaches, and `better` are the rounds found above it.
 */
export function highestRate(
	links: readonly Link[],
	prices: ArrayLike<number>,
	known: number,
): {rate: number; better: Round[]} {
	const better: Round[] = [];
	for (let reached = known; ; ) {
		const rate = reached * (1 + 1e-9) + rounding;
		const round = roundAbove(links, prices, rate);
		if (!round) return {rate: rate * (1 + rounding), better};
		better.push(round);
		reached = Math.max(rate, rateOf(round, prices));
	}
}
