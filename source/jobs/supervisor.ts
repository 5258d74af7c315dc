import {availableParallelism} from 'node:os';
import {
	beats,
	type Conflict,
	type FleetKnown,
	type Optimum,
	type Outcome,
	type Repair,
	type TradeOff,
	type Trust,
} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import {type Allowance, commandInWords, type Settings, undecidedWithin} from '../answers/settings.js';
import {type Host, runLanes} from './lanes.js';
import type {Request} from './messages.js';
import {boundUnder, TradeOffPoints} from './trade-off-points.js';

/** Lines from more seeds add little, and every thread costs memory and start-up time. */
const mostLanesByDefault = 4;

const lanesFor = ({workers}: Settings): number => workers ?? Math.min(mostLanesByDefault, availableParallelism());

const trustIn = ({engine}: Settings): Trust =>
	typeof engine === 'object' ? {trustedEngine: commandInWords(engine.command)} : {};

/** The allowance that ended a job, if one did. */
type RanOut = Allowance | undefined;

type Decision = {outcome: Outcome; proof?: Proof; conflict?: Conflict; ranOut?: RanOut};

async function decide(request: Request, host: Host): Promise<Decision> {
	const {settings} = request;
	const lanes = settings.method === 'auto' ? lanesFor(settings) : 1;
	let decision: Decision | undefined;
	let gaveUp = 'no method applies';
	let fleet: FleetKnown | undefined;
	const ranOut = await runLanes({request, lanes}, host, report => {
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

async function explain(request: Request, host: Host): Promise<RanOut> {
	const {outcome, proof, conflict, ranOut} = await decide(request, host);
	let {trustedEngine} = outcome;
	let smallest = conflict;
	const repairs = new Map<string, Repair>();
	const tell = (): void =>
		host.send({type: 'result', result: {outcome, conflict: smallest, repairs: [...repairs.values()], trustedEngine}});
	tell();
	if (!proof) return ranOut;
	return runLanes({request, lanes: Math.min(2, lanesFor(request.settings)), proof}, host, report => {
		// It goes out with the first result that can rest on it.
		if (report.type === 'trusted') ({trustedEngine} = trustIn(request.settings));
		if (report.type === 'conflict') smallest = report.conflict;
		if (report.type === 'repair') repairs.set(report.repair.lever, report.repair);
		if (report.type === 'conflict' || report.type === 'repair') tell();
		return false;
	});
}

async function optimize(request: Request, host: Host): Promise<RanOut> {
	const lanes = lanesFor(request.settings);
	let known: Optimum | undefined;
	let trust: Trust = {};
	return runLanes({request, lanes}, host, report => {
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
	const ranOut = await runLanes({request, lanes: lanesFor(request.settings)}, host, report => {
		if (report.type === 'fleets') fleets = {leastTrains: report.leastTrains, impossible: report.impossible};
		if (report.type === 'point') curve.addPoint(report.point);
		if (report.type === 'floor') curve.addFloor(report.trains, report.minutes);
		timer ??= setTimeout(tell, tradeOffEvery);
		return false;
	});
	tell();
	return ranOut;
}

/** Does a job on threads, so that this one stays free to notice a deadline, a cancel or the app's death. */
export async function supervise(request: Request, host: Host): Promise<RanOut> {
	if (request.kind === 'explain') return explain(request, host);
	if (request.kind === 'optimize') return optimize(request, host);
	if (request.kind === 'tradeOff') return tradeOff(request, host);
	// The other jobs run beside the app, or are no searches, so one thread will do.
	if (request.kind !== 'solve') return runLanes({request, lanes: 1}, host);
	const {outcome, ranOut} = await decide(request, host);
	host.send({type: 'result', result: outcome});
	return ranOut;
}
