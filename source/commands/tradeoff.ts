import {fleetKnownInWords, type TradeOff, type TradeOffPoint} from '../answers/outcome.js';
import {counted} from '../common/words.js';
import {paragraph} from '../formats/text/wrap.js';
import {modelOf} from '../model/compile.js';
import {journeyTime, type Parts, partNames} from '../passengers/journey-time.js';
import {minutesInWords} from '../passengers/journey-time-words.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile, runJob, verify} from './job.js';
import {journeyTimeQuestion} from './journey-time-question.js';
import {boundInWords, fourDecimals, partsJson, roundedDown} from './journey-time-report.js';
import {solutionJson, statusOf} from './optimum-report.js';
import {proofNoteLines, rounded} from './outcome-report.js';
import {answer, exitCodes, tell} from './output.js';
import {withProgress} from './progress.js';
import {tableLines} from './table.js';

/** The minutes that each train saves which a point has more than the one before. */
function gainPerTrain(points: readonly TradeOffPoint[], k: number): number | undefined {
	if (k === 0) return undefined;
	const [before, point] = [points[k - 1], points[k]];
	return (before.journeyTime - point.journeyTime) / (point.trains - before.trains);
}

const partsAt = ({scenario, timetable}: TradeOffPoint): Parts =>
	journeyTime(modelOf(scenario), timetable) ?? {waiting: 0, riding: 0, changes: 0};

export function pointsJson(points: readonly TradeOffPoint[]): object[] {
	return points.map((point, k) => {
		const gain = gainPerTrain(points, k);
		return {
			trains: point.trains,
			journeyTime: fourDecimals(point.journeyTime),
			...partsJson(partsAt(point)),
			lowerBound: roundedDown(point.lowerBound, 4),
			gainPerTrain: gain === undefined ? null : fourDecimals(gain),
			...solutionJson(point),
		};
	});
}

export function tradeOffLines({points, leastTrains, impossible}: TradeOff, why: string, seconds: number): string[] {
	const known = fleetKnownInWords({least: leastTrains, enough: points.at(0)?.trains});
	if (points.length === 0) {
		if (impossible) return ['infeasible: no fleet in the range has a timetable', ...paragraph(impossible)];
		return [`undecided: ${why}, with no timetable found (after ${seconds.toFixed(2)} s)`, ...known];
	}
	const rows = points.map(({trains, journeyTime, lowerBound}, k) => {
		const gain = gainPerTrain(points, k);
		const parts = partsAt(points[k]);
		return [
			trains,
			minutesInWords(journeyTime),
			...partNames.map(part => parts[part].toFixed(2)),
			boundInWords(lowerBound),
			gain === undefined ? '-' : minutesInWords(gain),
		];
	});
	const legend = `Each row is the best checked timetable found in ${seconds.toFixed(2)} s. No fleet up to its size does better than its lower bound.`;
	return [
		...tableLines([['trains', 'journey time', ...partNames, 'lower bound', 'gain per train'], ...rows]),
		'',
		...paragraph([legend, ...known].join(' ')),
	];
}

export async function run(invocation: Invocation): Promise<number> {
	const {settings, flags} = invocation;
	const {scenario, periodNote} = journeyTimeQuestion(openFile(invocation));
	const {result, cutShort, seconds} = await withProgress(show =>
		runJob({kind: 'tradeOff', scenario, settings}, ({points}) =>
			show(`${counted(points.length, 'fleet')} so far; Ctrl-C prints them`),
		),
	);
	const tradeOff: TradeOff = result ?? {points: [], leastTrains: 0};
	const {points, leastTrains, impossible} = tradeOff;
	for (const point of points) verify(point);
	const status = statusOf({best: points.at(-1), impossible});
	if (periodNote && flags.json) tell(periodNote);
	await answer(
		flags.json,
		() => ({
			status,
			seconds: rounded(seconds),
			leastTrains,
			points: pointsJson(points),
			reason: status === 'feasible' ? undefined : (impossible ?? `undecided: ${cutShort}`),
		}),
		() => [...tradeOffLines(tradeOff, cutShort, seconds), ...paragraph(periodNote ?? ''), ...proofNoteLines(scenario)],
	);
	return exitCodes[status];
}
