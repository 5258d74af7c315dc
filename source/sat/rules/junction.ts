import {isBarredByJunction} from '../../model/railway.js';
import {barMoves} from '../barred-moves.js';
import type {Positions} from '../positions.js';

/** A train that comes into a junction leaves by no track that is not joined to the one it came by. */
export function encodeJunction(positions: Positions): void {
	const {railway} = positions;
	for (const [track, {to: station}] of railway.tracks.entries()) {
		const barred = railway.leaving[station].filter(exit => isBarredByJunction(railway, track, exit));
		if (barred.length > 0) barMoves(positions, track, barred, positions.guard({rule: 'junction', station}));
	}
}
