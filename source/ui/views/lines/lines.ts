import {remember} from '../../../common/collections.js';
import {counted} from '../../../common/words.js';
import {modelOf} from '../../../model/compile.js';
import {lineInWords, lineName} from '../../../timetable/line-words.js';
import {countInUse, type Solution} from '../../../timetable/timetable.js';
import {clickable} from '../../text/clicks.js';
import {bold, choice, divider, faint, type Line, span, wrap} from '../../text/line.js';
import {scrolled} from '../../text/scroll.js';
import {chosenLine, type ServiceLine, serviceLinesOf} from '../../timetable/lines.js';
import {type Scene, stationName} from '../scene.js';
import {proseWidth} from '../setting.js';
import {tableOf} from './table.js';

/** The rows that the chosen line's description keeps, however many lines there are. */
const leastDetail = 6;

const fleetText = remember(({timetable}: Solution): string => {
	const [running, all] = [countInUse(timetable), timetable.blocks.length];
	return running < all ? `${running} of ${counted(all, 'train')}` : counted(all, 'train');
});

/** Its figures in words, and then its way out, with the stations that it runs through in brackets. */
function detailLines(scene: Scene, line: ServiceLine, rows: number): Line[] {
	const model = modelOf(scene.shown.scenario);
	const width = proseWidth(scene.size);
	const way = line.directions[0].way
		.filter(({station}) => model.railway.passengers[station])
		.map(({station, calls}) => (calls ? stationName(scene, station) : `(${stationName(scene, station)})`));
	const lines = [
		divider(`${line.number}  ${lineName(model, line)}`, scene.size.columns),
		...wrap(lineInWords(model, line).join(' '), width),
		...wrap(way.join(' · '), width, faint),
	];
	return lines.length > rows ? [...lines.slice(0, rows - 1), [...lines[rows - 1], span(' …', faint)]] : lines;
}

/** The lines that the timetable's trains work, above the chosen one in full. */
export function serviceLineLines(scene: Scene): Line[] {
	const {shown, state, size, scroll} = scene;
	const count = serviceLinesOf(shown).length;
	const chosen = chosenLine(shown, state.line);
	if (!chosen) return [[], [span(' No train runs from one station to another, so there are no lines.', faint)]];
	const rowText = tableOf(shown, size.columns - 3);
	const rows = Math.max(1, Math.min(count, size.rows - 2 - leastDetail));
	const list = scrolled(count, scroll('lines', chosen.number - 1, rows, count), {...size, rows}, k =>
		clickable(choice([span(rowText(k + 1))], k + 1 === chosen.number, size.columns - 1), () =>
			scene.moveTo({}, {line: k}),
		),
	);
	return [
		[span(` ${counted(count, 'line')}`, bold), span(`, worked by ${fleetText(shown)}`, faint)],
		[span(`  ${rowText(0)}`, bold)],
		...list,
		...detailLines(scene, chosen, Math.max(1, size.rows - 2 - rows)),
	];
}
