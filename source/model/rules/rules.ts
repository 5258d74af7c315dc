import {fleetSize} from '../fleet.js';
import type {Model} from '../model.js';
import {capacity} from './capacity.js';
import {continuity} from './continuity.js';
import {delay} from './delay.js';
import {dwell} from './dwell.js';
import {fleet} from './fleet.js';
import {horizon} from './horizon.js';
import type {BlamedRule, Rule, RuleDefinition} from './rule.js';
import {runningTime} from './running-time.js';
import {segment} from './segment.js';
import {service} from './service.js';
import {stopping} from './stopping.js';

export const rules: Readonly<Record<Rule, RuleDefinition>> = {
	fleet,
	horizon,
	continuity,
	stopping,
	dwell,
	'running-time': runningTime,
	delay,
	capacity,
	segment,
	service,
};

export const ruleNames = Object.keys(rules) as Rule[];

/** The blamable rules that restrict anything in this model. */
export const rulesInForce = (model: Model): BlamedRule[] =>
	fleetSize(model.fleet) === 0 ? [] : ruleNames.flatMap(name => rules[name].inForce?.(model) ?? []);

/** Whether the least time of a journey depends on the rule. */
export const isTimingRule = ({rule}: BlamedRule): boolean => rules[rule].lift !== undefined;

/** What every argument about travel times rests on. */
export const timingRules = (model: Model): BlamedRule[] => rulesInForce(model).filter(isTimingRule);

/** The model with the travel times that hold when only these of the timing rules do. */
export function timedBy(model: Model, kept: readonly BlamedRule[]): Model {
	let {railway} = model;
	for (const name of ruleNames) {
		if (!kept.some(({rule}) => rule === name)) railway = rules[name].lift?.(railway) ?? railway;
	}
	return {...model, railway};
}
