import {solve} from 'yalps';
import type {Proof} from '../../answers/proof.js';
import {timingRules} from '../../check/rules/rules.js';
import {sum} from '../../common/arithmetic.js';
import {demandCount} from '../../model/demands.js';
import {fleetSize} from '../../model/fleet.js';
import {shortestWindow} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import {restrictsMoves} from '../../model/railway.js';
import {tally, tolerance} from './claims.js';
import {type Gate, packGates, runMinutes} from './gates.js';
import {outermostPromises} from './pairs.js';
import {highestRate, type Link, linksOf} from './rounds.js';

/** The linear programme is solved on a dense table, which beyond this takes too long to be tried before every search. */
const mostLinks = 400;
/** With more, it is not worth trying on a fleet that could run every track twice in each window. */
const fewLinks = 50;
/** Keeps the programme bounded where no round passes a gate: such a run would need a new train in every period. */
const dearestRun = 1e7;

/** A gate, and the runs through it that each period needs. */
type Passage = {readonly gate: Gate; readonly runs: number};

/** For each set of tracks, the gate that needs most runs. */
function needsOf(quickest: Quickest): Passage[] {
	const {clock} = quickest.model;
	const byTracks = new Map<string, Passage>();
	for (const promised of outermostPromises(quickest)) {
		for (const gate of packGates(quickest, [promised], runMinutes(quickest).fill(1))) {
			const [key, runs] = [gate.tracks.toSorted().join(), Math.ceil(clock.slots / gate.spacing)];
			if (runs > (byTracks.get(key)?.runs ?? 0)) byTracks.set(key, {gate, runs});
		}
	}
	return [...byTracks.values()];
}

/**
 * By need: the train-minutes to claim for each of its runs, as many in all as no round can exceed its own length with.
 * Each track has a credit, by which a run over it can pass minutes on to the runs before it.
 */
function bestClaims(trackCount: number, links: readonly Link[], needs: readonly Passage[]): number[] {
	const onLinks = (coefficient: (link: Link) => number): [string, number][] =>
		links.map((link, k): [string, number] => [`link ${k}`, coefficient(link)]).filter(([, value]) => value !== 0);
	const claims = needs.map(({gate, runs}, k): [string, [string, number][]] => [
		`claim ${k}`,
		[['claimed', runs], ['dearest', 1], ...onLinks(({from}) => Number(gate.tracks.includes(from)))],
	]);
	const credits = Array.from({length: trackCount}, (_, track): [string, [string, number][]] => [
		`credit ${track}`,
		onLinks(({from, to}) => Number(from === track) - Number(to === track)),
	]);
	const {variables} = solve({
		direction: 'maximize',
		objective: 'claimed',
		constraints: new Map([
			['dearest', {max: dearestRun}],
			...links.map(({slots}, k) => [`link ${k}`, {max: slots}] as const),
		]),
		variables: new Map([...claims, ...credits]),
	});
	const values = new Map(variables);
	return needs.map((_, k) => Math.max(0, values.get(`claim ${k}`) ?? 0));
}

/**
 * In a timetable that repeats, every run is part of a round. So the runs that the promises need also cost the runs that
 * bring their trains back, past junctions and to where they can turn. The claims come from a linear programme, and are
 * then checked against every round, so that nothing rests on its solver.
 */
export function circulationBound(quickest: Quickest): Proof | undefined {
	const {model} = quickest;
	const {railway, fleet, clock} = model;
	if (!clock.repeats || demandCount(model) === 0) return undefined;
	// Where trains turn anywhere at no cost and every track has its opposite, plain counting has said nearly all.
	const isFree =
		railway.stations.every((_, station) => !restrictsMoves(railway, station)) && !railway.opposite.includes(-1);
	const links = isFree ? [] : linksOf(model);
	if (links.length === 0 || links.length > mostLinks) return undefined;

	const supply = fleetSize(fleet) * clock.slots;
	const everyTrackOnce = sum(runMinutes(quickest));
	if (links.length > fewLinks && supply > 2 * everyTrackOnce * Math.ceil(clock.slots / shortestWindow(model.promises)))
		return undefined;

	const needs = needsOf(quickest);
	const claims = bestClaims(railway.tracks.length, links, needs);
	const prices = railway.tracks.map((_, track) =>
		needs.reduce((sum, {gate}, k) => sum + (gate.tracks.includes(track) ? claims[k] : 0), 0),
	);
	const claimed = needs.reduce((sum, {runs}, k) => sum + runs * claims[k], 0);
	const slots = Math.ceil(claimed / highestRate(links, prices, 1).rate - tolerance);
	if (slots <= supply) return undefined;

	const used = needs.filter((_, k) => claims[k] > 0).map(({gate}) => gate);
	const {demands} = tally(used, {first: 0, last: clock.slots - 1}, clock);
	return {
		cause: {kind: 'circulation', slots: slots > dearestRun / 2 ? undefined : slots},
		demands,
		rules: timingRules(model),
	};
}
