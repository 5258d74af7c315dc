import {isStation, type Network, networkOf, type Place} from '../../model/network.js';
import {longestRun, type Scenario} from '../../model/scenario.js';
import {isInUse, type Solution, staysOf} from '../../model/timetable.js';
import {Circuit, type Line, type Plan, type Step} from './line.js';
import type {Workshop} from './workshop.js';

/** Whether place numbers mean the same in both. */
function sameLayout(first: Scenario, second: Scenario): boolean {
	const [a, b] = [networkOf(first), networkOf(second)];
	return (
		a.placeCount === b.placeCount &&
		a.tracks.length === b.tracks.length &&
		a.tracks.every(({from, to}, e) => from === b.tracks[e].from && to === b.tracks[e].to)
	);
}

/** An earlier answer, if it can be read on this scenario's network. */
export const reusable = (scenario: Scenario, previous: Solution | undefined): Solution | undefined =>
	previous && sameLayout(scenario, previous.scenario) ? previous : undefined;

function lineOf(network: Network, round: readonly Place[], period: number): Line | undefined {
	const start = round.findIndex((place, slot) => isStation(network, place) && place !== round.at(slot - 1));
	if (start < 0) return undefined;
	const steps: Step[] = [];
	let wait = 0;
	for (const {place, first, last} of staysOf([...round.slice(start), ...round.slice(0, start)])) {
		if (!isStation(network, place)) steps.push({track: place - network.stations.length, wait, run: last - first + 1});
		wait = isStation(network, place) ? last - first + 1 : 0;
	}
	return {circuit: new Circuit(network, steps), offset: start % period};
}

/** Reads the lines back out of a timetable in which each train does what another did one window before. */
export function recoverPlan({scenario, timetable}: Solution): Plan | undefined {
	const {timeWindow: period, timeSlots} = scenario;
	if (timeSlots <= period) return undefined;
	const moving = new Set(timetable.trains.filter(isInUse));
	const lines: Line[] = [];
	for (const leader of moving) {
		const round: Place[] = [];
		let train: typeof leader | undefined = leader;
		while (train && moving.delete(train)) {
			const later: readonly Place[] = train.places.slice(period);
			round.push(...train.places.slice(0, period));
			train = [leader, ...moving].find(({places}) => later.every((place, slot) => place === places[slot]));
		}
		const line = train === leader ? lineOf(networkOf(scenario), round, period) : undefined;
		if (line) lines.push(line);
	}
	return lines.length > 0 ? {period, lines} : undefined;
}

/** Makes the lines of a plan for a scenario of the same layout obey this one's movement rules and period. */
export function adaptLines(workshop: Workshop, {lines}: Plan): Line[] {
	const {scenario, network, dwell} = workshop;
	const adapt = (step: Step): Step => {
		const {from, minutes} = network.tracks[step.track];
		const runsThrough = step.wait === 0 && scenario.trains.fast > 0 && workshop.isSmall(from);
		const run = Math.min(Math.max(step.run, minutes), longestRun(scenario, minutes));
		return {track: step.track, wait: runsThrough ? 0 : Math.max(dwell, step.wait), run};
	};
	return lines.flatMap(({circuit, offset}) => workshop.finish({steps: circuit.steps.map(adapt), offset}) ?? []);
}
