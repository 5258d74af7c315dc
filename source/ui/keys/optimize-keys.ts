import {
	applyOptimum,
	closeOptimization,
	openPoint,
	searchTradeOff,
	stepPoint,
	stopForeground,
} from '../actions/optimizing.js';
import type {Session} from '../state/session.js';
import {across, allTheWay, type Binding, ends, type KeyGroup, key, pair} from './binding.js';
import {at} from './view-keys.js';

const hasEnded = ({foreground}: Session): boolean => foreground?.ended !== undefined;

const stopKey = key(['esc'], 'Stop, and keep the best so far', stopForeground, {
	hint: 'stop',
	when: session => !hasEnded(session),
});

const backKey = (close: (session: Session) => void): Binding =>
	key(['esc'], 'Once stopped: back to the scenario as it was', close, {hint: 'back', when: hasEnded});

export const optimizeKeys: KeyGroup = {
	title: 'Optimize',
	active: at('optimize'),
	modal: true,
	bindings: [
		key(['enter'], 'Apply the best value and open its timetable', applyOptimum, {
			hint: 'apply the best',
			when: session => Boolean(session.optimization?.best),
		}),
		stopKey,
		backKey(closeOptimization),
	],
};

const hasPoints = ({tradeOff}: Session): boolean => Boolean(tradeOff?.found.points.length);

export const tradeOffKeys: KeyGroup = {
	title: 'Journey time against fleet',
	active: at('trade-off'),
	modal: true,
	bindings: [
		pair(across, 'Fewer or more trains', stepPoint, {hint: 'point', when: hasPoints}),
		pair(ends, 'Fewest or most trains', (session, step) => stepPoint(session, step * allTheWay), {when: hasPoints}),
		key(['enter'], "Apply the point's fleet and open its timetable", openPoint, {hint: 'open', when: hasPoints}),
		key(['r'], 'Once stopped: search again', session => searchTradeOff(session, session.tradeOff?.scenario), {
			hint: 'search again',
			when: hasEnded,
		}),
		stopKey,
		backKey(session => session.set({plotting: false})),
	],
};
