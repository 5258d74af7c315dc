import {fleetKnownInWords, type TradeOffPoint} from '../../answers/outcome.js';
import {counted} from '../../common/words.js';
import {partNames} from '../../passengers/journey-time.js';
import type {TradeOffSearch} from '../state/trade-off-search.js';
import {boundText} from '../text/figures.js';
import {accent, bad, bold, divider, faint, fitRows, type Line, span, wrap} from '../text/line.js';
import {isQuickToCompare, partsOf} from '../timetable/gains.js';
import {flow} from '../views/scene.js';
import {proseWidth, type Setting} from '../views/setting.js';
import {plotLines} from '../views/trade-off-plot.js';
import {periodTaken, progressLines} from './progress.js';

const pointRows = 3;

function pointPhrases({found: {points}, own}: TradeOffSearch, chosen: number): Line[] {
	const point = points[chosen];
	const gainBetween = (fewer: TradeOffPoint, more: TradeOffPoint): string =>
		`${((fewer.journeyTime - more.journeyTime) / (more.trains - fewer.trains)).toFixed(2)} min a train`;
	const [before, after] = [points[chosen - 1], points[chosen + 1]];
	const saved = own ? own.journeyTime - point.journeyTime : 0;
	const parts = isQuickToCompare(point) && partsOf(point);
	const notes = [
		parts && partNames.map(part => `${part} ${parts[part].toFixed(2)}`).join(', '),
		`lower bound ${boundText(point.lowerBound)}`,
		Math.abs(saved) >= 0.005 && `${Math.abs(saved).toFixed(2)} ${saved > 0 ? 'less' : 'more'} than yours`,
		before && `from ${before.trains} it gains ${gainBetween(before, point)}`,
		after && `${after.trains} would gain ${gainBetween(point, after)}`,
	];
	return [
		[span('◆ ', accent), span(`${counted(point.trains, 'train')}: ${point.journeyTime.toFixed(2)} min`, bold)],
		...notes.flatMap(note => (note ? [[span(note)]] : [])),
	];
}

export function tradeOffLines(setting: Setting): Line[] {
	const {session, size, ascii} = setting;
	const search = session.tradeOff;
	if (!search) return [];
	const {points, leastTrains, impossible} = search.found;
	const [tooFew = ''] = fleetKnownInWords({least: leastTrains});
	const title = divider('Journey time against fleet', size.columns, impossible ? '' : tooFew);
	if (impossible) return [title, [span(' ✗ There is nothing to plot.', bad)], ...wrap(impossible, proseWidth(size))];
	const kept = points.length > 0 ? 'The points are the best found.' : 'No timetable was found; one may exist.';
	const head = [
		title,
		...progressLines(setting, search, `Searching: ${counted(points.length, 'point')} so far`, kept),
		...periodTaken(search.scenario).flatMap(text => wrap(text, size.columns, faint)),
	];
	if (points.length === 0) return head;
	const chosen = search.pointFor(session.state.pointTrains);
	return [
		...head,
		...plotLines(search, chosen, {...size, rows: size.rows - head.length - pointRows}, ascii),
		...fitRows(flow(pointPhrases(search, chosen), size.columns, pointRows), pointRows),
	];
}
