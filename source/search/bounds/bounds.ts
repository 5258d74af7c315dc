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
