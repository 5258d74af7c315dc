import {modelOf} from '../../model/compile.js';
import type {TrainType} from '../../model/fleet.js';
import type {Railway} from '../../model/railway.js';
import type {Solution} from '../../timetable/timetable.js';
import {Circuit, quickestStep, type Step} from '../lines/line.js';
import {planOfRepeating, recoverPlan} from '../lines/recover.js';
import {type Trip, tripsOfLine} from './trip.js';

/** What a step needs at least, which a timetable does not say. A run that beats the usual time is slowed to it. */
function withLeasts(railway: Railway, step: Step, type: TrainType): Step {
	const {leastWait, leastRun} = quickestStep(railway, step.track, type, step.wait > 0);
	return {...step, leastWait: Math.min(leastWait, step.wait), leastRun, run: Math.max(step.run, leastRun)};
}

/** The trips of a timetable that repeats, or that happens to; undefined if it has none. */
export function tripsOfTimetable(solution: Solution): {trips: Trip[]; period: number} | undefined {
	const {railway, clock} = modelOf(solution.scenario);
	const plan = clock.repeats ? planOfRepeating(solution) : recoverPlan(solution);
	const trips = plan?.lines.flatMap(({circuit, offset, type = 'slow'}) => {
		const steps = circuit.steps.map(step => withLeasts(railway, step, type));
		return tripsOfLine(railway, {circuit: new Circuit(railway, steps), offset}, type, plan.period);
	});
	return plan && trips && trips.length > 0 ? {trips, period: plan.period} : undefined;
}
