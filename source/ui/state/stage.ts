import {modelOf} from '../../model/compile.js';
import {nothingAsked} from '../../model/demands.js';
import {pairAt} from '../timetable/pairs.js';
import type {Session} from './session.js';

/** What fills the body of the screen. Drawing and keys both go by it, so they cannot disagree. */
export type Stage =
	| 'picker'
	| 'setup'
	| 'optimize'
	| 'variants'
	| 'grid'
	| 'diagram'
	| 'matrix'
	| 'journeys'
	| 'trains'
	| 'stations'
	| 'nothing asked'
	| 'seeking near miss'
	| 'solving'
	| 'infeasible'
	| 'undecided'
	| 'stopped';

export function stageOf(session: Session): Stage {
	const {screen, view, listing, nearMissOpen} = session.state;
	if (screen !== 'explore') return screen;
	if (session.optimization) return 'optimize';
	if (view === 'Variants') return 'variants';
	if (session.shown) {
		if (view !== 'Service')
			return ({Grid: 'grid', Diagram: 'diagram', Trains: 'trains', Stations: 'stations'} as const)[view];
		if (nothingAsked(modelOf(session.scenario))) return 'nothing asked';
		const {from, to} = pairAt(session.scenario, session.state);
		return listing && from !== to ? 'journeys' : 'matrix';
	}
	if (nearMissOpen) return 'seeking near miss';
	const {outcome, ended} = session.answer;
	if (outcome) return outcome.status === 'infeasible' ? 'infeasible' : 'undecided';
	return ended ? 'stopped' : 'solving';
}
