import type {Solution} from '../../timetable/timetable.js';
import {questionOf} from './answers.js';
import type {Session} from './session.js';
import type {State} from './state.js';

export type Verdict = 'feasible' | 'infeasible' | 'undecided' | 'not valid';

/** A verdict, with its timetable if it has one. */
export type Finding = {readonly verdict: Verdict; readonly solution?: Solution};

/** `after` is absent until there is a verdict. */
export type Change = {readonly label: string; readonly before?: Finding; readonly after?: Finding};

function findingOf({faulty, answer: {outcome, solution}}: Session): Finding | undefined {
	if (faulty) return {verdict: 'not valid'};
	return outcome && {verdict: outcome.status === 'unknown' ? 'undecided' : outcome.status, solution};
}

export const undoing = 'undoing ';

/** What was done between two states. */
function labelOf({document: now}: State, {document: then}: State): string {
	const undone = now?.future.at(-1);
	return undone && undone.scenario === then?.scenario ? undoing + undone.label : (now?.past.at(-1)?.label ?? '');
}

/** Watches the session, and keeps what the last toggle or edit did to the verdict, until the user moves on. */
export class LastChange {
	change: Change | undefined;
	/** The last verdict seen. A key held down passes through scenarios that never get one. */
	#finding: Finding | undefined;
	#state: State;

	constructor(readonly session: Session) {
		this.#state = session.state;
	}

	readonly observe = (): void => {
		const [then, now] = [this.#state, this.session.state];
		this.#state = now;
		const isFresh = !now.document?.past.length && !now.document?.future.length;
		if (now.screen !== 'explore' || isFresh) this.change = undefined;
		else if (then.screen === 'explore' && this.#isOtherQuestion(then))
			this.change = {label: labelOf(now, then), before: this.#finding};
		else if (this.change?.after && this.#hasMovedOn(then)) this.change = undefined;

		const finding = now.screen === 'explore' ? findingOf(this.session) : undefined;
		if (finding || isFresh) this.#finding = finding;
		if (this.change) this.change = {...this.change, after: finding};
	};

	#isOtherQuestion({document}: State): boolean {
		return document !== undefined && questionOf(document.scenario) !== questionOf(this.session.scenario);
	}

	#hasMovedOn({cursor, view}: State): boolean {
		const now = this.session.state;
		return !now.notice && (view !== now.view || cursor.slot !== now.cursor.slot || cursor.place !== now.cursor.place);
	}
}
