import {availableParallelism} from 'node:os';
import {
	beats,
	type Explanation,
	type FleetKnown,
	type Optimum,
	type Outcome,
	type TradeOff,
	type Trust,
} from '../answers/outcome.js';
import {type Allowance, commandInWords, type Settings, undecidedWithin} from '../answers/settings.js';
import {type Host, runLanes} from './lanes.js';
import type {Request} from './messages.js';
import type {Duty, LaneReport} from './orders.js';
import {boundUnder, TradeOffPoints} from './trade-off-points.js';

/** Lines from more seeds add little, and every thread costs memory and start-up time. */
const mostLanesByDefault = 4;

const lanesFor = ({workers}: Settings): number => workers ?? Math.min(mostLanesByDefault, availableParallelism());

const trustIn = ({engine}: Settings): Trust =>
	typeof engine === 'object' ? {trustedEngine: commandInWords(engine.command)} : {};

/** The allowance that ended a job, if one did. */
type RanOut = Allowance | undefined;

type Decision = Omit<Extract<LaneReport, {type: 'verdict'}>, 'type' | 'verdict'> & {
	readonly outcome: Outcome;
	readonly ranOut?: RanOut;
};

async function decide(request: Request, host: Host): Promise<Decision> {
	const {settings} = request;
	const duties = new Array<Duty>(settings.method === 'auto' ? lanesFor(settings) : 1).fill({kind: 'decide'});
	let decision: Decision | undefined;
	let gaveUp = 'no method applies';
	let fleet: FleetKnown | undefined;
	const ranOut = await runLanes(request, duties, host, report => {
		if (report.type === 'gaveUp') gaveUp = report.reason;
		if (report.type === 'fleetKnown') fleet = report.fleet;
		if (report.type !== 'verdict') return false;
		const {verdict} = report;
		const isBySat = verdict.status === 'infeasible' && verdict.method !== 'bounds';
		decision = {...report, outcome: {...verdict, ...(isBySat && trustIn(settings)), seconds: host.elapsed()}};
		return true;
	});
	const reason = ranOut ? undecidedWithin(settings, ranOut) : gaveUp;
	return decision ?? {outcome: {status: 'unknown', reason, ...(fleet && {fleet}), seconds: host.elapsed()}, ranOut};
}

async function solve(request: Request, host: Host): Promise<RanOut> {
	const {outcome, ranOut} = await decide(request, host);
	host.send({type: 'result', result: outcome});
	return ranOut;
}

async function explain(request: Request, host: Host): Promise<RanOut> {
	const {outcome, proof, conflict, ranOut} = await decide(request, host);
	let result: Explanation = {outcome, conflict, repairs: [], trustedEngine: outcome.trustedEngine};
	host.send({type: 'result', result});
	if (!proof) return ranOut;

	const shared =
		lanesFor(request.settings) === 1 ? [['conflict', 'repairs'] as const] : ([['conflict'], ['repairs']] as const);
	return runLanes(
		request,
		shared.map(parts => ({kind: 'explain', proof, parts})),
		host,
		report => {
			if (report.type === 'trusted') {
				// It goes out with the first result that can rest on it.
				result = {...result, ...trustIn(request.settings)};
				return false;
			}
			if (report.type === 'conflict') {
				result = {...result, conflict: report.conflict};
			} else if (report.type === 'repair') {
				const index = result.repairs.findIndex(({lever}) => lever === report.repair.lever);
				result = {
					...result,
					repairs: index < 0 ? [...result.repairs, report.repair] : result.repairs.with(index, report.repair),
				};
			} else {
				return false;
			}
			host.send({type: 'result', result});
			return false;
		},
	);
}

async function optimize(request: Request, host: Host): Promise<RanOut> {
	const lanes = lanesFor(request.settings);
	const sideOf = (lane: number): 'find' | 'prove' => (lane === 1 ? 'prove' : 'find');
	const duties = Array.from(
		{length: lanes},
		(_, lane): Duty => ({kind: 'optimize', side: lanes === 1 ? 'both' : sideOf(lane)}),
	);
	let known: Optimum | undefined;
	let trust: Trust = {};
	return runLanes(request, duties, host, report => {
		if (report.type === 'trusted') trust = trustIn(request.settings);
		if (report.type !== 'optimum') return false;
		const {optimum} = report;
		const best = optimum.best && beats(optimum.best, known?.best) ? optimum.best : known?.best;
		const proved = Math.max(optimum.lowerBound, known?.lowerBound ?? 0);
		const lowerBound = best ? boundUnder(best, proved) : proved;
		if (best === known?.best && lowerBound === known?.lowerBound && !optimum.impossible) return false;
		known = {...optimum, ...trust, best, lowerBound};
		host.send({type: 'result', result: known});
		return best?.value === lowerBound || optimum.impossible !== undefined;
	});
}

/** On one thread, which leaves a core to the app. */
async function improve(request: Request, host: Host): Promise<RanOut> {
	return runLanes(request, [{kind: 'improve'}], host, report => {
		if (report.type === 'improvement') host.send({type: 'result', result: report.improvement});
		return false;
	});
}

/** Every report holds all the timetables, so they go out no more often than this, in milliseconds. */
const tradeOffEvery = 200;

async function tradeOff(request: Request, host: Host): Promise<RanOut> {
	const curve = new TradeOffPoints();
	let fleets: Omit<TradeOff, 'points'> = {leastTrains: 0};
	let timer: NodeJS.Timeout | undefined;
	const tell = (): void => {
		clearTimeout(timer);
		timer = undefined;
		host.send({type: 'result', result: {...fleets, points: curve.points}});
	};
	const ranOut = await runLanes(
		request,
		new Array<Duty>(lanesFor(request.settings)).fill({kind: 'tradeOff'}),
		host,
		report => {
			if (report.type === 'fleets') fleets = {leastTrains: report.leastTrains, impossible: report.impossible};
			if (report.type === 'point') curve.addPoint(report.point);
			if (report.type === 'floor') curve.addFloor(report.trains, report.minutes);
			timer ??= setTimeout(tell, tradeOffEvery);
			return false;
		},
	);
	tell();
	return ranOut;
}

/** Does a job on threads, so that this one stays free to notice a deadline, a cancel or the app's death. */
export async function supervise(request: Request, host: Host): Promise<RanOut> {
	switch (request.kind) {
		case 'solve':
			return solve(request, host);
		case 'explain':
			return explain(request, host);
		case 'optimize':
			return optimize(request, host);
		case 'improve':
			return improve(request, host);
		case 'tradeOff':
			return tradeOff(request, host);
		case 'dimacs':
			return runLanes(request, [{kind: 'dimacs'}], host, report => {
				if (report.type === 'written') host.send({type: 'result', result: {file: report.file}});
				return report.type === 'written';
			});
		case 'formula':
			return runLanes(request, [{kind: 'formula'}], host, report => {
				if (report.type === 'survey') host.send({type: 'result', result: report.survey});
				return false;
			});
		case 'nearMiss':
			return runLanes(request, [{kind: 'nearMiss'}], host, report => {
				if (report.type === 'nearMiss') host.send({type: 'result', result: report.nearMiss});
				return false;
			});
	}
}
