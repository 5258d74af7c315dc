import type {Proof} from '../answers/proof.js';
import type {Rule} from '../check/rules/rule.js';
import type {Scenario} from '../model/scenario.js';
import {fleetLevers} from './fleet.js';
import {type Lever, leverKinds} from './lever.js';
import {
	changeTimeLevers,
	delayLevers,
	dwellLevers,
	headwayLevers,
	periodLevers,
	platformLevers,
	secondTrackLevers,
	turningLevers,
} from './operating.js';
import {promiseLevers} from './promises.js';
import {horizonLevers, serviceLevers} from './service.js';

const none = (): Lever[] => [];

/** What can be changed when a rule is in the way. */
const leversByRule: Readonly<Record<Rule, (scenario: Scenario) => Lever[]>> = {
	fleet: fleetLevers,
	horizon: horizonLevers,
	period: periodLevers,
	continuity: none,
	stopping: none,
	dwell: dwellLevers,
	'running-time': none,
	delay: delayLevers,
	turning: turningLevers,
	junction: none,
	capacity: platformLevers,
	segment: none,
	headway: headwayLevers,
	'single-track': secondTrackLevers,
	service: scenario => [...serviceLevers(scenario), ...changeTimeLevers(scenario), ...promiseLevers(scenario)],
};

/** Every lever that can move in this scenario. */
export const leversOf = (scenario: Scenario): Lever[] =>
	Object.values(leversByRule)
		.flatMap(levers => levers(scenario))
		.filter(({first, last}) => first <= last)
		.sort((a, b) => leverKinds.indexOf(a.kind) - leverKinds.indexOf(b.kind));

/** A proof that did without a rule, or a promise, still holds when that is eased. */
export const isFutile = ({eases, relieves}: Lever, {rules, demands}: Proof): boolean =>
	(eases !== undefined && rules !== undefined && !rules.some(eases)) ||
	(relieves !== undefined && !demands.some(relieves));
