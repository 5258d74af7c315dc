import type {Size} from '../../answers/formula-size.js';
import type {Rule} from '../../check/rules/rule.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {countCapacity, encodeCapacity} from './capacity.js';
import {countContinuity, encodeContinuity} from './continuity.js';
import {countDelay, encodeDelay} from './delay.js';
import {countDwell, encodeDwell} from './dwell.js';
import {countFleet, encodeFleet} from './fleet.js';
import {countHeadway, encodeHeadway} from './headway.js';
import {countHorizon, encodeHorizon} from './horizon.js';
import {countJunction, encodeJunction} from './junction.js';
import {countPeriod, encodePeriod} from './period.js';
import {countRunningTime, encodeRunningTime} from './running-time.js';
import {countSegment, encodeSegment} from './segment.js';
import {countSingleTrack, encodeSingleTrack} from './single-track.js';
import {countStopping, encodeStopping} from './stopping.js';
import {countTurning, encodeTurning} from './turning.js';

type RuleEncoding = {readonly encode: (positions: PositionVariables) => void; readonly count: (census: Census) => Size};

/** Each operating rule's clauses, and their count by arithmetic, which a test compares with the clauses made. */
export const operatingRules: Readonly<Record<Exclude<Rule, 'service'>, RuleEncoding>> = {
	horizon: {encode: encodeHorizon, count: countHorizon},
	period: {encode: encodePeriod, count: countPeriod},
	continuity: {encode: encodeContinuity, count: countContinuity},
	stopping: {encode: encodeStopping, count: countStopping},
	dwell: {encode: encodeDwell, count: countDwell},
	'running-time': {encode: encodeRunningTime, count: countRunningTime},
	delay: {encode: encodeDelay, count: countDelay},
	turning: {encode: encodeTurning, count: countTurning},
	junction: {encode: encodeJunction, count: countJunction},
	capacity: {encode: encodeCapacity, count: countCapacity},
	segment: {encode: encodeSegment, count: countSegment},
	headway: {encode: encodeHeadway, count: countHeadway},
	'single-track': {encode: encodeSingleTrack, count: countSingleTrack},
	fleet: {encode: encodeFleet, count: countFleet},
};
