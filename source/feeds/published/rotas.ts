import {modulo} from '../../common/arithmetic.js';
import {type Chain, joined} from './chains.js';
import {dutyArrival, dutyDeparture, type Links, terminalsOf} from './links.js';
import {shifted, type Timed} from './slots.js';

/** Duties that trains work round and round. The stands end where they began, so many periods later: one for each train. */
export type Rota = Chain & {readonly trains: number};

/** The slot in which the train of one duty leaves on the other, which comes round every period. */
function leavesAt(before: Timed, after: Timed, links: Links, period: number): number {
	const ready = links.ready(before, after);
	return ready + modulo(dutyDeparture(after) - ready, period);
}

/** Swaps departures between arrivals while that saves a way without track, or else a train, or else an unlike pair. */
function pairAtTerminal(arriving: readonly Timed[], leaving: readonly Timed[], links: Links, period: number): Timed[] {
	const [perSlot, perMissingTrack] = [10, 100 * (period + links.turnRound)];
	const waitFor = (before: Timed, after: Timed): number => leavesAt(before, after, links, period) - dutyArrival(before);
	const cost = (before: Timed, after: Timed): number =>
		(links.hasTrack(before, after) ? 0 : perMissingTrack) +
		waitFor(before, after) * perSlot +
		links.unlikeness(before, after);
	const free = [...leaving];
	const taken = arriving.map(before => free.sort((a, b) => cost(before, a) - cost(before, b)).splice(0, 1)[0]);
	for (let improved = true; improved; ) {
		improved = false;
		for (const [i, one] of arriving.entries()) {
			for (const [k, other] of arriving.entries()) {
				if (cost(one, taken[k]) + cost(other, taken[i]) >= cost(one, taken[i]) + cost(other, taken[k])) continue;
				[taken[i], taken[k]] = [taken[k], taken[i]];
				improved = true;
			}
		}
	}
	return taken;
}

/** For one period's duties, of which as many leave each station as end there. */
export function rotasOf(duties: readonly Timed[], links: Links, period: number): Rota[] {
	const next = new Map<Timed, Timed>();
	for (const {arriving, leaving} of terminalsOf(duties).values()) {
		for (const [k, after] of pairAtTerminal(arriving, leaving, links, period).entries()) next.set(arriving[k], after);
	}
	const rotas: Rota[] = [];
	const waiting = new Set(duties);
	for (const first of waiting) {
		const [own, parts] = [[] as Timed[], [] as Timed['stands'][]];
		let delay = 0;
		for (let duty = first; waiting.delete(duty); ) {
			const after = next.get(duty) ?? first;
			own.push(duty);
			parts.push(shifted(duty.stands, delay));
			delay += leavesAt(duty, after, links, period) - dutyDeparture(after);
			duty = after;
		}
		rotas.push({duties: own, stands: joined([...parts, shifted([first.stands[0]], delay)]), trains: delay / period});
	}
	return rotas;
}
