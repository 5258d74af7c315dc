import {Quickest} from '../../model/quickest.js';
import type {Scenario} from '../../model/scenario.js';
import type {Proof} from '../proof.js';
import {countingBound} from './counting.js';
import {crowdingBound, journeyBound} from './simple.js';

/** Arithmetic that refutes a scenario in milliseconds, the plainest argument first. */
export function refuteByBounds(scenario: Scenario): Proof | undefined {
	const quickest = new Quickest(scenario);
	return crowdingBound(scenario) ?? journeyBound(quickest) ?? countingBound(quickest);
}

/** An estimate, in milliseconds, of one try of the bounds, which do not pause to say so themselves. */
export const boundsCost = ({stations}: Scenario): number => 0.1 + stations.length ** 2 / 2000;
