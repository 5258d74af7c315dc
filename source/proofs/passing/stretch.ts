import type {BlamedRule} from '../../check/rules/rule.js';
import {singleTrackRule} from '../../check/rules/single-track.js';
import {never} from '../../common/arithmetic.js';
import {isTurn, type Network, type Place, placeOfTrack} from '../../model/network.js';
import {type Pair, type Promised, tightestBetween} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import {quickestFrom} from '../../model/quickest-routes.js';

/** A track or a station on the way between two stations, as the two trains that run it in opposite directions see it. */
export type Section = {
	/** A track is given in the direction out. */
	readonly place: Place;
	/** The least slots that the two trains spend there, added together. */
	readonly length: number;
	/** The trains cannot pass here while all the rules of one of these sets hold. */
	readonly blockedBy: readonly (readonly BlamedRule[])[];
};

/** The one way that both journeys of a pair can take. */
export type Stretch = Pair & {
	/** The promise out, and the promise home. */
	readonly promised: readonly Promised[];
	readonly sections: readonly Section[];
	/** The slots that the two journeys have to spare, added together. */
	readonly slack: number;
};

/** What a journey along these tracks has to spare, and where that lets it leave a station and come to it again. */
type Leeway = {
	readonly slack: number;
	readonly byReversing: ReadonlySet<number>;
	readonly bySideBranch: ReadonlySet<number>;
};

/** Whether the only way back from this track to any of these stations is through the one that it leaves. */
function isSideBranch({tracks, leaving}: Network, track: number, line: ReadonlySet<number>): boolean {
	const reached = new Set([tracks[track].to]);
	for (const station of reached) {
		if (line.has(station)) return false;
		for (const e of leaving[station]) if (tracks[e].to !== tracks[track].from) reached.add(tracks[e].to);
	}
	return true;
}

/** Undefined if the journey has time to go round any of these tracks by another way. */
function leewayAlong(quickest: Quickest, pair: Promised, way: readonly number[]): Leeway | undefined {
	const {railway, promises} = quickest.model;
	const {limit} = promises.of(pair);
	const line = new Set([pair.from, ...way.map(track => railway.tracks[track].to)]);
	// What a train does once it has reached the destination does not matter.
	const {entry} = quickestFrom(railway, pair.from, quickest.traveller, {endsAt: pair.to});
	const isInTime = (track: number): boolean =>
		entry[track] + quickest.over(track) + quickest.onwardAfter(track, pair.to) <= limit;
	const [byReversing, bySideBranch] = [new Set<number>(), new Set<number>()];
	let time = 1;
	for (const [k, track] of way.entries()) {
		const station = railway.tracks[track].from;
		time += (k > 0 ? quickest.through(station) : 0) + quickest.over(track);
		for (const other of railway.leaving[station].filter(
			exit => exit !== track && entry[exit] < never && isInTime(exit),
		)) {
			if (k > 0 && isTurn(railway, way[k - 1], other)) byReversing.add(station).add(railway.tracks[other].to);
			else if (isSideBranch(railway, other, line)) bySideBranch.add(station);
			else return undefined;
		}
	}
	return {slack: limit - time, byReversing, bySideBranch};
}

/**
 * Passengers could pass each other at a single platform by getting off and waiting for a later train. If no train can
 * turn there, that means waiting while an oncoming one crosses the single track on either side, which takes time.
 */
function canPassByChanging(
	quickest: Quickest,
	station: number,
	singleSides: readonly number[],
	slack: number,
): boolean {
	const {railway} = quickest.model;
	if (quickest.traveller.changes === 0 || !railway.passengers[station]) return false;
	const isOnPlainLine = railway.leaving[station].length === 2 && railway.entering[station].length === 2;
	if (!isOnPlainLine || Number.isFinite(railway.turnRound[station])) return true;
	const crossing = (track: number): number => quickest.over(track) + 1 + quickest.over(railway.opposite[track]);
	return singleSides.reduce((sum, track) => sum + crossing(track), 0) <= slack;
}

/** The sets of rules under which two trains cannot pass in the station between these tracks. */
function stationBlocks(quickest: Quickest, sides: readonly [number, number], slack: number): BlamedRule[][] {
	const {railway} = quickest.model;
	const station = railway.tracks[sides[0]].to;
	if (railway.room[station] > 1) return [];
	const single = sides.filter(track => railway.singleTrack[track]);
	// A train that runs through takes the platform only beside single track.
	const choices = [[], ...single.map(track => [track]), single].filter(
		tracks =>
			(tracks.length > 0 || quickest.stopAt(station) > 0) && !canPassByChanging(quickest, station, tracks, slack),
	);
	return choices.map(tracks => [{rule: 'capacity', station}, ...tracks.map(track => singleTrackRule(railway, track))]);
}

/**
 * The same for trains that have time to run to and fro. They still cannot change places at one platform between two
 * single tracks, provided that neither can overtake the other on those.
 */
function blocksForReversing({model: {railway}, traveller}: Quickest, sides: readonly [number, number]): BlamedRule[][] {
	const station = railway.tracks[sides[0]].to;
	if (traveller.changes > 0 || railway.room[station] > 1 || !sides.every(track => railway.singleTrack[track]))
		return [];
	const rules: BlamedRule[] = [{rule: 'capacity', station}, ...sides.map(track => singleTrackRule(railway, track))];
	for (const track of sides.flatMap(side => [side, railway.opposite[side]])) {
		if (railway.headway[track] > 0) rules.push({rule: 'headway', track});
		else if (railway.room[placeOfTrack(railway, track)] === 1) rules.push({rule: 'segment', track});
		else return [];
	}
	return [rules];
}

/** Undefined unless both journeys are promised, and held to the same tracks, some of which are single. */
export function stretchOf(quickest: Quickest, pair: Pair): Stretch | undefined {
	const {railway, promises} = quickest.model;
	const promised = [pair, {from: pair.to, to: pair.from}].flatMap(ends => tightestBetween(promises, ends) ?? []);
	if (promised.length < 2) return undefined;
	const out = quickest
		.from(pair.from)
		.hopsTo(pair.to)
		.map(({track}) => track);
	const back = out.map(track => railway.opposite[track]).reverse();
	const stations = new Set([pair.from, ...out.map(track => railway.tracks[track].to)]);
	if (back.includes(-1) || stations.size <= out.length || !out.some(track => railway.singleTrack[track]))
		return undefined;
	const there = leewayAlong(quickest, promised[0], out);
	const home = there && leewayAlong(quickest, promised[1], back);
	if (!there || !home) return undefined;

	const sections = out.flatMap((track, k): Section[] => {
		const onTrack = {
			place: placeOfTrack(railway, track),
			length: quickest.over(track) + quickest.over(railway.opposite[track]),
			blockedBy: railway.singleTrack[track] ? [[singleTrackRule(railway, track)]] : [],
		};
		if (k === 0) return [onTrack];
		const station = railway.tracks[track].from;
		const sides = [out[k - 1], track] as const;
		let blockedBy = stationBlocks(quickest, sides, Math.max(there.slack, home.slack));
		if (there.byReversing.has(station) || home.byReversing.has(station))
			blockedBy = blocksForReversing(quickest, sides);
		// A side branch is a place to pass.
		if (there.bySideBranch.has(station) || home.bySideBranch.has(station)) blockedBy = [];
		return [{place: station, length: 2 * quickest.through(station), blockedBy}, onTrack];
	});
	return {from: pair.from, to: pair.to, promised, sections, slack: there.slack + home.slack};
}
