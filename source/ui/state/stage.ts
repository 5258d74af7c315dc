import {modelOf} from '../../model/compile.js';
import {nothingAsked} from '../../model/demands.js';
import {pairAt} from '../timetable/pairs.js';
import type {Session} from './session.js';

/** What fills the body of the screen. Drawing and keys both go by it, so they cannot disagree. */
export type Stage =
	| 'picker'
	| 'new network'
	| 'setup'
	| 'optimize'
	| 'trade-off'
	| 'variants'
	| 'grid'
	| 'diagram'
	| 'matrix'
	| 'losses'
	| 'journeys'
	| 'trains'
	| 'stations'
	| 'lines'
	| 'map'
	| 'formula'
	| 'nothing asked'
	| 'seeking near miss'
	| 'misshapen'
	| 'solving'
	| 'infeasible'
	| 'undecided'
	| 'stopped';

const viewStages = {Grid: 'grid', Diagram: 'diagram', Trains: 'trains', Stations: 'stations', Lines: 'lines'} as const;

export function stageOf(session: Session): Stage {
	const {screen, view, listing, byLoss, plotting, nearMissOpen} = session.state;
	if (screen === 'picker' && session.state.drafting) return 'new network';
	if (screen !== 'explore') return screen;
	if (session.optimization) return 'optimize';
	if (plotting) return 'trade-off';
	if (view === 'Variants') return 'variants';
	if (view === 'Map') return 'map';
	if (view === 'Formula') return 'formula';
	if (session.shown) {
		if (view !== 'Service') return viewStages[view];
		if (nothingAsked(modelOf(session.scenario))) return 'nothing asked';
		const {from, to} = pairAt(session.scenario, session.state);
		if (listing && from !== to) return 'journeys';
		return byLoss ? 'losses' : 'matrix';
	}
	if (session.faulty) return 'misshapen';
	if (nearMissOpen) return 'seeking near miss';
	const {outcome, ended} = session.answer;
	if (outcome) return outcome.status === 'infeasible' ? 'infeasible' : 'undecided';
	return ended ? 'stopped' : 'solving';
}
