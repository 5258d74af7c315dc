import {leastDwell, longestRun, type Railway} from '../../model/railway.js';
import {type Formula, type Literal, yes} from '../../sat/cnf/formula.js';
import {afterStop, type Circuit, circuitOf, paced, type Step} from '../plan/circuit.js';
import {atLeastApart, atMostApart, Moment} from './moments.js';

/** A step of a circuit whose times are open. */
export type TimedStep = {
	readonly step: Step;
	/** The first slot in the station before the track, the first on the track, and the first beyond it. */
	readonly arrives: Moment;
	readonly enters: Moment;
	readonly leaves: Moment;
	/** Whether the train has a slot in the station at all. */
	readonly stands: Literal;
};

/** A circuit that keeps its route and its number of trains, and leaves its times to SAT. */
export class TimedCircuit {
	readonly steps: TimedStep[] = [];
	readonly duration: number;

	/** `brisk` keeps trains at full speed. The circuit starts in one of the first `starts` slots. */
	constructor(
		formula: Formula,
		private readonly railway: Railway,
		circuit: Circuit,
		{brisk, starts}: {readonly brisk: Literal; readonly starts: number},
	) {
		this.duration = circuit.duration;
		const spare = circuit.duration - circuit.steps.reduce((sum, step) => sum + step.leastWait + step.leastRun, 0);
		let arrives = new Moment(formula, 0, starts - 1);
		const momentAt = (earliest: number): Moment => new Moment(formula, earliest, earliest + starts - 1 + spare);
		for (const step of circuit.steps) {
			const enters = momentAt(arrives.earliest + step.leastWait);
			const leaves = momentAt(enters.earliest + step.leastRun);
			const stands = step.leastWait > 0 ? yes : formula.variable();
			const dwell = leastDwell(railway, railway.tracks[step.track].from);
			atLeastApart(formula, arrives, enters, step.leastWait);
			if (stands !== yes) {
				atLeastApart(formula, arrives, enters, dwell, stands);
				atMostApart(formula, arrives, enters, 0, -stands);
				const {leastRun} = afterStop(railway, step);
				if (leastRun > step.leastRun) atLeastApart(formula, enters, leaves, leastRun, stands);
			}
			atLeastApart(formula, enters, leaves, step.leastRun);
			atMostApart(formula, enters, leaves, longestRun(railway, step.track));
			atMostApart(formula, enters, leaves, step.leastRun, brisk);
			this.steps.push({step, arrives, enters, leaves, stands});
			arrives = leaves;
		}
		// The circuit ends where it began, a whole number of periods later.
		atLeastApart(formula, this.steps[0].arrives, arrives, this.duration);
		atMostApart(formula, this.steps[0].arrives, arrives, this.duration);
	}

	decode(value: (literal: Literal) => boolean): Circuit {
		const steps = this.steps.map(({step, arrives, enters, leaves}) => {
			const [first, second, third] = [arrives, enters, leaves].map(moment => moment.decode(value));
			return paced(this.railway, {...step, wait: second - first, run: third - second});
		});
		return circuitOf(this.railway, steps, this.steps[0].arrives.decode(value));
	}
}
