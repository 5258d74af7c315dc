import type {Rule} from '../check/rules/rule.js';
import type {Model} from '../model/model.js';
import type {Formula} from './cnf/formula.js';
import {movementSize} from './estimated-size.js';
import {type PositionOptions, PositionVariables} from './positions/positions.js';
import {encodeCapacity} from './rules/capacity.js';
import {encodeContinuity} from './rules/continuity.js';
import {encodeDelay} from './rules/delay.js';
import {encodeDwell} from './rules/dwell.js';
import {encodeFleet} from './rules/fleet.js';
import {encodeHeadway} from './rules/headway.js';
import {encodeHorizon} from './rules/horizon.js';
import {encodeJunction} from './rules/junction.js';
import {encodePeriod} from './rules/period.js';
import {encodeRunningTime} from './rules/running-time.js';
import {encodeSegment} from './rules/segment.js';
import {encodeService} from './rules/service.js';
import {encodeSingleTrack} from './rules/single-track.js';
import {encodeStopping} from './rules/stopping.js';
import {encodeTurning} from './rules/turning.js';
import type {Service} from './service/service.js';

/** The operating rules in clauses, and the means to add demands one by one. */
export type Encoding = {readonly positions: PositionVariables; readonly service: Service};

export const operatingClauses: Readonly<Record<Exclude<Rule, 'service'>, (positions: PositionVariables) => void>> = {
	horizon: encodeHorizon,
	period: encodePeriod,
	continuity: encodeContinuity,
	stopping: encodeStopping,
	dwell: encodeDwell,
	'running-time': encodeRunningTime,
	delay: encodeDelay,
	turning: encodeTurning,
	junction: encodeJunction,
	capacity: encodeCapacity,
	segment: encodeSegment,
	headway: encodeHeadway,
	'single-track': encodeSingleTrack,
	fleet: encodeFleet,
};

export function encode(formula: Formula, model: Model, options: PositionOptions): Encoding {
	if (!options.allowed) formula.expect(movementSize(model, options.style));
	const positions = new PositionVariables(formula, model, options);
	for (const addClauses of Object.values(operatingClauses)) addClauses(positions);
	return {positions, service: encodeService(positions)};
}
