import type {Scenario} from '../../model/scenario.js';
import type {Solver} from './solver.js';

/** The jobs behind the Formula view. */
export class FormulaWork {
	scenario: Scenario | undefined;

	constructor(readonly solver: Solver) {}

	get isAtWork(): boolean {
		return false;
	}

	/** With no scenario, the view is not on screen. */
	attend(scenario: Scenario | undefined): void {
		this.scenario = scenario;
	}
}
