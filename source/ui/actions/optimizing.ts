import {type Objective, objectiveValue} from '../../answers/outcome.js';
import {counted, listed} from '../../common/words.js';
import {periodOf} from '../../model/windows.js';
import {knownJourneyTime} from '../../passengers/ratings.js';
import type {Solution} from '../../timetable/timetable.js';
import type {MenuItem} from '../state/dialog.js';
import {Optimization, TradeOffSearch} from '../state/foreground-search.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/rows.js';
import {minutesText, objectiveNames} from '../text/words.js';
import {take} from './editing.js';
import {apply} from './solving.js';

function standingText({scenario, answer}: Session, objective: Objective): string {
	if (objective === 'works') return 'second tracks and platforms';
	if (objective !== 'journeyTime')
		return objective === 'period' && !periodOf(scenario) ? 'now off' : `now ${objectiveValue(scenario, objective)}`;
	const time = knownJourneyTime(answer.solution);
	if (!periodOf(scenario)) return `with timeWindow ${scenario.timeWindow} as the period`;
	return time ? `now ${minutesText(time.minutes)}` : 'with this fleet';
}

export function searchTradeOff(session: Session, scenario = session.scenario): void {
	session.tradeOff = new TradeOffSearch(scenario, session.solver);
	session.set({plotting: true, pointTrains: undefined, editing: false});
}

function tradeOffItem(session: Session): MenuItem {
	const {tradeOff, scenario} = session;
	const label = 'Journey time against fleet';
	const points = tradeOff?.covers(scenario) ? tradeOff.found.points.length : 0;
	if (points === 0) return {label, note: 'a plot of the trade-off', run: () => searchTradeOff(session)};
	return {
		label,
		note: `back to its ${counted(points, 'point')}`,
		run: () => session.set({plotting: true, editing: false}),
	};
}

export function askForObjective(session: Session): void {
	const items = (Object.keys(objectiveNames) as Objective[]).map(objective => ({
		label: objectiveNames[objective],
		note: standingText(session, objective),
		run: (): void => {
			session.optimization = new Optimization(session.scenario, objective, session.solver);
			session.set({editing: false});
		},
	}));
	const title = 'Optimize: find the least value that still has a timetable';
	session.menu(title, [...items, tradeOffItem(session)]);
}

export function stopForeground(session: Session): void {
	session.foreground?.end('cancelled');
	session.refresh();
}

/** Its best stays among the answers, so editing the scenario to that value shows it at once, or offers it. */
export function closeOptimization(session: Session): void {
	const {optimization, solver} = session;
	const best = optimization?.best;
	optimization?.end('cancelled');
	session.optimization = undefined;
	if (best) solver.adopt(best, 'from optimize');
	if (best && optimization.objective === 'journeyTime')
		solver.answers.offer(best.scenario, {timetable: best.timetable, journeyTime: best.value});
	session.refresh();
}

/** A timetable that was chosen for its journey time takes the place of any other, and is not improved unasked. */
function openOptimum(session: Session, solution: Solution, source: string, label: string): void {
	if (!take(session, solution, source, label)) return;
	session.improver.stop(session.scenario);
	session.set({view: 'Lines', line: 0, plotting: false, notice: {text: `Applied: ${label}`, tone: 'good'}});
}

export function applyOptimum(session: Session): void {
	const search = session.optimization;
	const best = search?.best;
	if (!search || !best) return;
	closeOptimization(session);
	const standing = search.isOptimal ? 'optimal' : 'the best found; a smaller value may exist';
	if (search.objective === 'journeyTime') {
		openOptimum(session, best, 'from optimize', `journey time ${minutesText(best.value)} (${standing})`);
		return;
	}
	const built = search.works.length > 0 ? `: ${listed(search.works)}` : '';
	apply(session, best, 'from optimize', `${search.objective} ${best.value} (${standing})${built}`);
}

export function stepPoint(session: Session, steps: number): void {
	const {tradeOff, state} = session;
	if (!tradeOff) return;
	const {points} = tradeOff.found;
	session.set({pointTrains: points[clamp(tradeOff.pointFor(state.pointTrains) + steps, 0, points.length - 1)]?.trains});
}

export function openPoint(session: Session): void {
	const {tradeOff, state} = session;
	const point = tradeOff?.found.points[tradeOff.pointFor(state.pointTrains)];
	if (!point) return;
	const label = `${counted(point.trains, 'train')}, journey time ${minutesText(point.journeyTime)}`;
	tradeOff.end('cancelled');
	openOptimum(session, point, 'from the trade-off', label);
}
