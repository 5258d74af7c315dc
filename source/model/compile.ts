import type {Clock} from './clock.js';
import {promisesOf, ridershipOf} from './compile-promises.js';
import {type ByType, byType, type TrainType} from './fleet.js';
import type {Model} from './model.js';
import {type Network, networkOf} from './network.js';
import {atQuickest, type Railway} from './railway.js';
import {type Scenario, type Segment, type Station, toSlots} from './scenario.js';
import {timeLabel} from './time-words.js';

const endless = Number.POSITIVE_INFINITY;

function clockOf(scenario: Scenario): Clock {
	const {timeSlots, startTime, slotSeconds = 60, extensions} = scenario;
	const [hours, minutes] = startTime?.split(':').map(Number) ?? [];
	return {
		slots: toSlots(scenario, extensions.period ?? timeSlots),
		repeats: extensions.period !== undefined,
		shown: toSlots(scenario, timeSlots),
		slotSeconds,
		start: startTime ? (hours * 60 + minutes) * 60 : undefined,
	};
}

function stationRules(scenario: Scenario, {stationIndex}: Network, station: Station): StationRules {
	const {passengers = true, canTurn = true, through} = station;
	const indexOf = (name: string): number => stationIndex.get(name) ?? -1;
	return {
		passengers,
		// A stay of no slots is no stay.
		dwell: Math.max(1, toSlots(scenario, station.timeWait ?? (passengers ? scenario.timeWait : 0))),
		turnRound: canTurn ? toSlots(scenario, station.turnRound ?? scenario.turnRound ?? 0) : endless,
		changeTime: Math.max(1, toSlots(scenario, station.changeTime ?? scenario.changeTime ?? 0)),
		through: through?.map(([one, other]) => [indexOf(one), indexOf(other)]),
	};
}

type StationRules = {
	passengers: boolean;
	dwell: number;
	turnRound: number;
	changeTime: number;
	through: Railway['through'][number];
};

/** `run` is what the track allows, and `usualRun` what a new train is given where the scenario says so. */
type TrackRules = {run: ByType<number>; usualRun?: ByType<number>; longestRun: number; room: number; headway: number};

function trackRules(scenario: Scenario, segment: Segment): TrackRules {
	const {delayLimit} = scenario.extensions;
	const run = {
		slow: toSlots(scenario, segment.minutes),
		fast: toSlots(scenario, segment.fastMinutes ?? segment.minutes),
	};
	const {usualMinutes, usualFastMinutes} = segment;
	const usualRun =
		usualMinutes === undefined
			? undefined
			: {slow: toSlots(scenario, usualMinutes), fast: toSlots(scenario, usualFastMinutes ?? usualMinutes)};
	const minutesApart = segment.headway ?? scenario.headway;
	const headway = toSlots(scenario, minutesApart ?? 0);
	// A headway of 0 stands for several tracks, and no headway at all for one train at a time.
	const roomWithHeadway = headway === 0 ? endless : Math.floor(run.slow / headway) + 1;
	return {
		run,
		usualRun,
		longestRun: delayLimit === null ? endless : Math.floor(((usualRun ?? run).slow * (100 + delayLimit)) / 100),
		room: minutesApart === undefined ? 1 : roomWithHeadway,
		headway,
	};
}

function railwayOf(scenario: Scenario): Railway {
	const network = networkOf(scenario);
	const stations = scenario.stations.map(station => stationRules(scenario, network, station));
	const tracks = network.tracks.map(({segment}) => trackRules(scenario, scenario.segments[segment]));
	const mayRunThrough = (type: TrainType, station: number): boolean =>
		!stations[station].passengers || (type === 'fast' && scenario.stations[station].size === 'small');
	// A fast train saves time only by missing out a stop that a slow one makes.
	const maySave = network.tracks.map(({from}) => mayRunThrough('fast', from) && stations[from].passengers);
	const dwells = stations.map(({dwell}) => dwell);
	const newRuns = (type: TrainType): number[] =>
		tracks.map(({run, usualRun}, track) => usualRun?.[maySave[track] ? type : 'slow'] ?? run[type]);
	return {
		...network,
		leastStay: byType(type => [...dwells, ...newRuns(type)]),
		leastAfterStop: tracks.map(({usualRun}, track) =>
			usualRun && maySave[track] && usualRun.fast < usualRun.slow ? usualRun.slow : 0,
		),
		...(tracks.some(({usualRun}) => usualRun) && {
			quickestStay: byType(type => [...dwells, ...tracks.map(({run}) => run[type])]),
		}),
		longestStay: [...stations.map(() => endless), ...tracks.map(({longestRun}) => longestRun)],
		delayLimit: scenario.extensions.delayLimit,
		room: [...scenario.stations.map(({capacity}) => capacity), ...tracks.map(({room}) => room)],
		runsThrough: byType(type => stations.map((_, station) => mayRunThrough(type, station))),
		passengers: stations.map(({passengers}) => passengers),
		turnRound: stations.map(({turnRound}) => turnRound),
		changeTime: stations.map(({changeTime}) => changeTime),
		through: stations.map(({through}) => through),
		headway: tracks.map(({headway}) => headway),
		singleTrack: network.tracks.map(({segment}) => scenario.segments[segment].singleTrack ?? false),
	};
}

const models = new WeakMap<Scenario, Model>();

/** The one step that reads a scenario's times and defaults. Each scenario is compiled once. */
export function modelOf(scenario: Scenario): Model {
	const known = models.get(scenario);
	if (known) return known;
	const [railway, clock] = [railwayOf(scenario), clockOf(scenario)];
	const promises = promisesOf(scenario, railway, clock);
	const model = {railway, fleet: scenario.trains, promises, ridership: ridershipOf(scenario, railway, promises), clock};
	models.set(scenario, model);
	return model;
}

/** The model by which a timetable that exists is judged. Searches keep to the model itself, with its usual times. */
export const forGivenTrains = (model: Model): Model =>
	model.railway.quickestStay ? {...model, railway: atQuickest(model.railway)} : model;

export const slotLabel = (scenario: Scenario, slot: number): string => timeLabel(modelOf(scenario).clock, slot);
