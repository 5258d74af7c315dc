import {operatingViolations} from '../../check/checker.js';
import {missedDemands} from '../../check/rules/journeys.js';
import type {Job} from '../../jobs/messages.js';
import {modelOf} from '../../model/compile.js';
import {countDemands} from '../../model/demands.js';
import type {Scenario} from '../../model/scenario.js';
import type {Timetable} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import {questionOf} from './answers.js';
import {failureText, refusal, type Solver} from './solver.js';

/** Looks for the timetable that misses fewest demands, while the user has the near miss open. */
export class NearMissSearch {
	began: number | undefined;
	#question: string | undefined;
	#job: Job | undefined;

	constructor(readonly solver: Solver) {}

	attend(scenario: Scenario | undefined): void {
		const {answers, settings, previous, startJob, onChange} = this.solver;
		const question = scenario && !answers.to(scenario).nearMissEnded ? questionOf(scenario) : undefined;
		if (question === this.#question) return;
		this.#job?.cancel();
		this.#question = question;
		this.#job = undefined;
		this.began = question === undefined ? undefined : performance.now();
		if (!scenario || question === undefined) return;
		this.#job = startJob({kind: 'nearMiss', scenario, settings, previous}, event => {
			if (this.#question !== question || event.type === 'working') return;
			if (event.type === 'result') {
				this.#keep(scenario, event.result.timetable);
			} else {
				const nearMissFailure = event.type === 'failed' ? failureText(event) : undefined;
				answers.update(scenario, {nearMissEnded: true, nearMissFailure});
			}
			onChange();
		});
	}

	#keep(scenario: Scenario, timetable: Timetable): void {
		const {answers} = this.solver;
		const [broken] = operatingViolations(modelOf(scenario), placesOf({scenario, timetable}));
		if (broken) {
			answers.update(scenario, {nearMissEnded: true, nearMissFailure: refusal(broken.message)});
			return;
		}
		const missed = missedDemands(modelOf(scenario), placesOf({scenario, timetable}));
		const known = answers.to(scenario).nearMiss?.missed;
		if (missed.length === 0) {
			this.solver.adopt({scenario, timetable}, 'near-miss search');
		} else if (!known || countDemands(modelOf(scenario), missed) < countDemands(modelOf(scenario), known)) {
			answers.update(scenario, {nearMiss: {scenario, timetable, missed}});
		}
	}
}
