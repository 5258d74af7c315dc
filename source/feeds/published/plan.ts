import type {TrainType} from '../../model/fleet.js';
import {type Chain, chainsOf} from './chains.js';
import {servedBy} from './layout.js';
import {Links} from './links.js';
import {type Rota, rotasOf} from './rotas.js';
import type {Timed} from './slots.js';
import type {Timing} from './timings.js';

/** `period` is in slots. */
export type Plan = Timing & {readonly isExpress: (duty: Timed) => boolean} & (
		| {readonly period?: undefined; readonly chains: readonly Chain[]}
		| {readonly period: number; readonly chains: readonly Rota[]}
	);

/** Gives the duties to trains. `turnRound` and `period` are in seconds. */
export function planOf(timing: Timing, turnRound: number, period?: number): Plan {
	const {duties, grid} = timing;
	const served = servedBy(duties);
	const expresses = new Set(
		duties.filter(({stands}) => stands.some(stand => stand.passes && served.has(stand.station))),
	);
	const isExpress = (duty: Timed): boolean => expresses.has(duty);
	const links = new Links(duties, Math.ceil(turnRound / grid.slotSeconds), isExpress);
	if (period === undefined) return {...timing, isExpress, chains: chainsOf(duties, links)};
	const slots = period / grid.slotSeconds;
	return {...timing, isExpress, period: slots, chains: rotasOf(duties, links, slots)};
}

export const typeOfChain = ({isExpress}: Plan, {duties}: Chain): TrainType =>
	duties.some(isExpress) ? 'fast' : 'slow';
