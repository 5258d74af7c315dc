import type {Fleet} from '../../model/fleet.js';
import type {Line, Plan} from './line.js';

/**
 * The lines that fast trains work, in a timetable that repeats: each train follows one of its own type, so no line can
 * mix the two. They take the expresses, and as few locals as leave the slow trains enough. Undefined if no choice fits.
 */
export function fastLinesOf(fleet: Fleet, {period, lines}: Plan): Set<Line> | undefined {
	const trainsOn = (some: readonly Line[]): number =>
		some.reduce((sum, {circuit}) => sum + circuit.duration / period, 0);
	const expresses = lines.filter(({circuit}) => circuit.express);
	const locals = lines.filter(({circuit}) => !circuit.express);
	const [least, most] = [trainsOn(locals) - fleet.slow, fleet.fast - trainsOn(expresses)];
	// By number of trains: some locals that take just so many.
	const choices = new Map<number, Line[]>([[0, []]]);
	for (const line of least > 0 ? locals : []) {
		for (const [trains, chosen] of [...choices]) {
			const total = trains + trainsOn([line]);
			if (total <= most && !choices.has(total)) choices.set(total, [...chosen, line]);
		}
	}
	const chosen = choices.get(Math.min(...[...choices.keys()].filter(trains => trains >= least && trains <= most)));
	return chosen && new Set([...expresses, ...chosen]);
}
