import {counted, listed} from '../common/words.js';
import {byType, type Fleet, fleetSize, type TrainType} from '../model/fleet.js';
import {type Scenario, withFleet} from '../model/scenario.js';
import type {Lever} from './lever.js';
import {coversSmallerFleets, mostTrains} from './ranges.js';

function moreTrains(scenario: Scenario, type: TrainType): Lever {
	const size = fleetSize(scenario.trains);
	const before = scenario.trains[type];
	return {
		kind: `${type}Trains`,
		first: size + 1,
		last: mostTrains(scenario),
		covers: coversSmallerFleets,
		at: total => withFleet(scenario, {[type]: before + total - size}),
		describe: total => `add ${counted(total - size, `${type} train`)} (${before} → ${before + total - size})`,
	};
}

function fewerTrains(scenario: Scenario): Lever {
	const {trains} = scenario;
	const size = fleetSize(trains);
	// Slow trains go first, because a fast one can do all that a slow one can.
	const split = (removed: number): Fleet => ({
		slow: Math.min(removed, trains.slow),
		fast: Math.max(0, removed - trains.slow),
	});
	return {
		kind: 'fewerTrains',
		first: 1,
		last: size - 1,
		covers: () => false,
		at: removed =>
			withFleet(
				scenario,
				byType(type => trains[type] - split(removed)[type]),
			),
		describe(removed) {
			const kinds = Object.entries(split(removed)).filter(([, count]) => count > 0);
			return `take ${listed(kinds.map(([type, count]) => counted(count, `${type} train`)))} out (${size} → ${counted(size - removed, 'train')})`;
		},
	};
}

export const fleetLevers = (scenario: Scenario): Lever[] => [
	moreTrains(scenario, 'slow'),
	moreTrains(scenario, 'fast'),
	fewerTrains(scenario),
];
