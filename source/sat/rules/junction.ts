import {type Size, sumOver} from '../../answers/formula-size.js';
import {isBarredByJunction, type Railway} from '../../model/railway.js';
import type {Census} from '../counting/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {barMoves, countBarredMoves} from './barred-moves.js';

const barredExits = (railway: Railway, track: number): number[] =>
	railway.leaving[railway.tracks[track].to].filter(exit => isBarredByJunction(railway, track, exit));

/** A train that comes into a junction leaves by no track that is not joined to the one it came by. */
export function encodeJunction(positions: PositionVariables): void {
	const {railway} = positions;
	for (const [track, {to: station}] of railway.tracks.entries()) {
		const barred = barredExits(railway, track);
		if (barred.length > 0) barMoves(positions, track, barred, positions.guard({rule: 'junction', station}));
	}
}

export const countJunction = (census: Census): Size =>
	sumOver(census.railway.tracks.keys(), track => countBarredMoves(census, barredExits(census.railway, track).length));
