import fc from 'fast-check';
import {Random} from '../../source/common/random.js';
import {realRailways} from './real-railways.js';

/** Gives a scenario some promises of its own, change times, a detour limit and a ridership. */
export function withPromises(plain, random) {
	const sometimes = (chance, keys) => (random.chance(chance) ? keys : {});
	const upTo = (least, most) => least + random.below(most - least + 1);
	const names = plain.stations.filter(({passengers = true}) => passengers).map(({name}) => name);
	const somePair = () => {
		const from = random.pick(names);
		return {from, to: random.pick(names.filter(name => name !== from))};
	};
	const promises = Array.from({length: upTo(0, 3)}, () => ({
		...somePair(),
		...sometimes(0.3, {oneWay: true}),
		...sometimes(0.5, {timeWindow: upTo(2, plain.timeWindow + 3)}),
		...sometimes(0.5, {travelDuration: upTo(3, plain.travelDuration + 3)}),
		...sometimes(0.5, {nbChange: upTo(0, 2)}),
	}));
	const ridership = Array.from({length: upTo(1, 5)}, () => ({...somePair(), trips: upTo(1, 50)}));
	return {
		...plain,
		stations: plain.stations.map(station => ({...station, ...sometimes(0.2, {changeTime: upTo(1, 4)})})),
		...(promises.length > 0 && {promises, ...sometimes(0.6, {everyPair: false})}),
		...sometimes(0.3, {changeTime: upTo(2, 3)}),
		...sometimes(0.5, {ridership}),
		...sometimes(0.5, {changePenalty: upTo(0, 3)}),
		extensions: {...plain.extensions, ...sometimes(0.3, {detourLimit: upTo(0, 4)})},
	};
}

export const promisedRailways = sizes =>
	fc.tuple(realRailways(sizes), fc.noBias(fc.nat())).map(([plain, seed]) => withPromises(plain, new Random(seed)));

/** Every way on from a station and slot, leg by leg as the specification words it: tells of each arrival and its changes. */
export function forEachArrival(scenario, {trains}, {station, slot, deadline, changes}, visit, made = 0) {
	for (const {places} of trains.filter(train => train.places[slot] === station)) {
		for (let end = slot + 1; end <= deadline; end++) {
			const there = scenario.stations[places[end]];
			if (!there || there.passengers === false || places[end] === station) continue;
			visit(places[end], end, made);
			const soonest = end + (there.changeTime ?? scenario.changeTime ?? 1);
			for (let next = soonest; made < changes && next < deadline; next++)
				forEachArrival(scenario, {trains}, {station: places[end], slot: next, deadline, changes}, visit, made + 1);
		}
	}
}
