import type {TradeOff, TradeOffPoint} from '../../answers/outcome.js';
import {fleetSize} from '../../model/fleet.js';
import type {Scenario} from '../../model/scenario.js';
import {countInUse} from '../../timetable/timetable.js';
import {journeyTimeOf} from '../timetable/flows.js';
import {questionOf} from './answers.js';
import {ForegroundSearch, repeatingSolution} from './foreground-search.js';
import type {Solver} from './solver.js';

/** Journey time against fleet. Its timetables are checked when one is opened. */
export class TradeOffSearch extends ForegroundSearch<'tradeOff'> {
	found: TradeOff = {points: [], leastTrains: 0};
	/** Where the timetable that was on screen stands, if it repeats. */
	readonly own: Pick<TradeOffPoint, 'trains' | 'journeyTime'> | undefined;

	constructor(
		readonly scenario: Scenario,
		solver: Solver,
	) {
		const previous = repeatingSolution(solver, scenario);
		super({kind: 'tradeOff', scenario, settings: solver.settings, previous}, solver);
		const time = previous && journeyTimeOf(previous);
		if (!previous || !time) return;
		const trains = countInUse(previous.timetable);
		this.own = {trains, journeyTime: time.minutes};
	}

	/** Whether the plot still speaks of this scenario: the one that it was made for, or one of its points. */
	covers(scenario: Scenario): boolean {
		return [this, ...this.found.points].some(one => questionOf(one.scenario) === questionOf(scenario));
	}

	/** The index of the best point with at most so many trains, or else of the first. */
	pointFor(trains = fleetSize(this.scenario.trains)): number {
		return Math.max(
			0,
			this.found.points.findLastIndex(point => point.trains <= trains),
		);
	}

	protected keep(result: TradeOff): void {
		this.found = result;
	}
}
