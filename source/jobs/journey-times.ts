import type {Optimum, Rated} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import type {Task} from '../common/task.js';
import {counted} from '../common/words.js';
import {proofInWords} from '../explain/cause-words.js';
import {improve} from '../levers/journey-time.js';
import {leastByBounds} from '../levers/least.js';
import {minimizeJourneyTime} from '../levers/least-journey-time.js';
import type {Side} from '../levers/optimize.js';
import {coversSmallerFleets, fleets} from '../levers/ranges.js';
import {searchTradeOff} from '../levers/trade-off.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {repeatingForm, type Scenario} from '../model/scenario.js';
import {crowdingBound, refuteByBounds} from '../proofs/bounds.js';
import type {Context} from '../sat/engines/session.js';
import {attempt} from '../search/strategy.js';
import type {Order, Send} from './orders.js';

const nobodyTravels = 'There is no journey time to lower: the scenario has no ridership and promises no journey.';

/** Why a scenario has no journey time at all, as far as that can be told at once. */
function ruledOut(scenario: Scenario): string | undefined {
	const model = modelOf(scenario);
	if (model.railway.stations.every((_, to) => model.ridership.flowsTo(to).length === 0)) return nobodyTravels;
	const proof = refuteByBounds(model);
	return proof && coversSmallerFleets(proof) ? noFleetWorks(scenario, proof) : undefined;
}

const noFleetWorks = (scenario: Scenario, proof: Proof): string =>
	`No timetable that repeats every ${counted(scenario.extensions.period ?? 0, 'minute')} works with ${counted(fleetSize(scenario.trains), 'train')} or fewer. ${proofInWords(modelOf(scenario), proof)[0]}`;

/** One thread's part in finding the least journey time. */
export function* journeyTimeDuty({request, pastBounds}: Order, side: Side, context: Context, send: Send): Task<void> {
	const scenario = repeatingForm(request.scenario);
	const tell = (news: Partial<Optimum>): void =>
		send({type: 'optimum', optimum: {objective: 'journeyTime', lowerBound: 0, ...news}});
	const impossible = pastBounds ? undefined : ruledOut(scenario);
	if (impossible) return tell({impossible});
	send({type: 'pastBounds'});
	const proof = yield* minimizeJourneyTime(
		{scenario, previous: request.previous, side, pastBounds: !crowdingBound(modelOf(scenario))},
		context,
		{
			onBest: best => tell({best}),
			onFloor: lowerBound => tell({lowerBound}),
		},
	);
	if (proof) tell({impossible: noFleetWorks(scenario, proof)});
}

export function* improveDuty({request: {scenario, previous}}: Order, context: Context, send: Send): Task<void> {
	const tell = ({timetable, value}: Rated): void =>
		send({type: 'improvement', improvement: {timetable, journeyTime: value}});
	if (previous)
		yield* attempt('lines', context, improve({scenario, timetable: previous.timetable}, context.seed, tell));
}

/** One thread's fleets of the trade-off. */
export function* tradeOffDuty({request, lane, lanes, pastBounds}: Order, context: Context, send: Send): Task<void> {
	const scenario = repeatingForm(request.scenario);
	const range = fleets(scenario);
	const least = pastBounds?.lowerBound ?? (yield* leastByBounds(range, context));
	if (!pastBounds) {
		const impossible = ruledOut(range.at(Math.min(least, range.last)));
		send({type: 'fleets', leastTrains: least, impossible});
		if (impossible) return;
		send({type: 'pastBounds', lowerBound: least});
	}
	const search = searchTradeOff(scenario, {least, lane, lanes}, context, {
		onPoint: ({value, ...solution}) =>
			send({
				type: 'point',
				point: {...solution, trains: fleetSize(solution.scenario.trains), journeyTime: value, lowerBound: 0},
			}),
		onFloor: (trains, minutes) => send({type: 'floor', trains, minutes}),
	});
	yield* attempt('lines', context, search);
}
