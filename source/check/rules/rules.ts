import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {capacity} from './capacity.js';
import {continuity} from './continuity.js';
import {delay} from './delay.js';
import {dwell} from './dwell.js';
import {fleet} from './fleet.js';
import {headway} from './headway.js';
import {horizon} from './horizon.js';
import {junction} from './junction.js';
import {period} from './period.js';
import {type BlamedRule, type Rule, type RuleDefinition, ruleKey} from './rule.js';
import {runningTime} from './running-time.js';
import {segment} from './segment.js';
import {service} from './service.js';
import {singleTrack} from './single-track.js';
import {stopping} from './stopping.js';
import {turning} from './turning.js';

export const rules: Readonly<Record<Rule, RuleDefinition>> = {
	fleet,
	horizon,
	period,
	continuity,
	stopping,
	dwell,
	'running-time': runningTime,
	delay,
	turning,
	junction,
	capacity,
	segment,
	headway,
	'single-track': singleTrack,
	service,
};

export const ruleNames = Object.keys(rules) as Rule[];

export const byRule = <Value>(make: (rule: Rule) => Value): Record<Rule, Value> =>
	Object.fromEntries(ruleNames.map(rule => [rule, make(rule)])) as Record<Rule, Value>;

/** The blamable rules that restrict anything in this model. */
export const rulesInForce = (model: Model): BlamedRule[] =>
	fleetSize(model.fleet) === 0 ? [] : ruleNames.flatMap(name => rules[name].inForce?.(model) ?? []);

/** Whether the least time of a journey depends on the rule. */
export const isTimingRule = ({rule}: BlamedRule): boolean => rules[rule].lift !== undefined;

/** What every argument about travel times rests on. */
export const timingRules = (model: Model): BlamedRule[] => rulesInForce(model).filter(isTimingRule);

/** The model with the travel times that hold when only these of the timing rules do. */
export function timedBy(model: Model, kept: readonly BlamedRule[]): Model {
	const keys = new Set(kept.map(ruleKey));
	let {railway} = model;
	for (const name of ruleNames) railway = rules[name].lift?.(railway, rule => keys.has(ruleKey(rule))) ?? railway;
	return {...model, railway};
}
