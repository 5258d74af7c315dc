import {counted} from '../../../common/words.js';
import type {Solution} from '../../../timetable/timetable.js';
import type {State} from '../../state/state.js';
import {figureCells, pairCell} from '../../text/cells.js';
import {clickable} from '../../text/clicks.js';
import {tripsText} from '../../text/figures.js';
import {bold, choice, faint, fit, type Line, span, warn, wrap} from '../../text/line.js';
import {scrolled} from '../../text/scroll.js';
import {lossesOf} from '../../timetable/flows.js';
import {pairAt} from '../../timetable/pairs.js';
import {type Scene, stationName} from '../scene.js';
import {noJourneyTime} from './captions.js';

/** The row of the pair at the shared cursor, or else the first. */
export function chosenLoss(solution: Solution, state: State): number {
	const {from, to} = pairAt(solution.scenario, state);
	return Math.max(
		0,
		lossesOf(solution).losses.findIndex(loss => loss.from === from && loss.to === to),
	);
}

const titles = ['Trips', 'Journey', 'Quickest', 'Lost', 'Share'];
const widths = [7, 8, 9, 9, 7];

/** The pairs that lose the most passenger-minutes, first. */
export function lossLines(scene: Scene): Line[] {
	const {shown, state, size, scroll} = scene;
	const {losses, total} = lossesOf(shown);
	if (losses.length === 0) return [[], ...wrap(noJourneyTime, size.columns, warn)];
	const figures = (texts: readonly string[]): string => figureCells(texts, widths);
	const pairWidth = Math.max(8, Math.min(64, size.columns - 3 - figures(titles).length));
	const chosen = chosenLoss(shown, state);
	const rows = size.rows - 3;
	const list = scrolled(losses.length, scroll('losses', chosen, rows, losses.length), {...size, rows}, k => {
		const {from, to, trips, minutes, quickest, lost} = losses[k];
		const share = `${(total > 0 ? (100 * lost) / total : 0).toFixed(1)}%`;
		const texts = [tripsText(trips), minutes.toFixed(1), quickest.toFixed(1), tripsText(lost), share];
		const row = choice(
			[span(pairCell(stationName(scene, from), stationName(scene, to), pairWidth) + figures(texts))],
			k === chosen,
			size.columns - 1,
		);
		return clickable(row, () => scene.moveTo({place: from}, {destination: to}));
	});
	return [
		[span(` ${tripsText(total)} passenger-minutes lost`, bold), span(` over ${counted(losses.length, 'pair')}`, faint)],
		[span(`  ${fit('Pair', pairWidth)}${figures(titles)}`, bold)],
		...list,
		[span(' Lost = trips × (journey time − the quickest ride), in minutes.', faint)],
	];
}
