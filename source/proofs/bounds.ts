import type {Proof} from '../answers/proof.js';
import type {Model} from '../model/model.js';
import {Quickest} from '../model/quickest.js';
import {circulationBound} from './counting/circulation.js';
import {countingBound} from './counting/counting.js';
import {patrolBound} from './counting/patrol.js';
import {crowdingBound, journeyBound} from './counting/simple.js';
import {passingBound, roundTripBound, stretchesOf} from './passing/passing.js';

/** Arithmetic that refutes a model in milliseconds, the plainest argument first. docs/proofs.md has each in full. */
export function refuteByBounds(model: Model): Proof | undefined {
	const quickest = new Quickest(model);
	const plain = crowdingBound(model) ?? journeyBound(quickest);
	if (plain) return plain;
	const stretches = stretchesOf(quickest);
	return (
		passingBound(model, stretches) ??
		countingBound(quickest) ??
		roundTripBound(quickest, stretches) ??
		circulationBound(quickest) ??
		patrolBound(quickest)
	);
}

/** An estimate, in milliseconds, of one try of the bounds, which do not pause to say so themselves. */
export const boundsCost = ({railway}: Model): number => 0.1 + railway.stations.length ** 2 / 2000;
