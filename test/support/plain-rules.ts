import {movementViolations, operatingViolations} from '../../source/check/checker.js';
import {modelOf} from '../../source/model/compile.js';
import {allDemands} from '../../source/model/demands.js';
import {trainTypes} from '../../source/model/fleet.js';
import {networkOf, placeOfTrack, trackAt} from '../../source/model/network.js';

/** The service rule as the specification words it, by trying every chain of legs. */
export function isMet(scenario, {trains}, {from, to, window}) {
	const stations = scenario.stations.length;
	const arrives = (station, slot, deadline, legs) =>
		trains.some(({places}) => {
			if (places[slot] !== station) return false;
			for (let end = slot + 1; end <= deadline; end++) {
				if (places[end] >= stations || places[end] === station) continue;
				if (places[end] === to) return true;
				for (let next = end + 1; legs > 1 && next < deadline; next++)
					if (arrives(places[end], next, deadline, legs - 1)) return true;
			}
			return false;
		});
	for (let slot = window; slot < window + scenario.timeWindow; slot++) {
		const deadline = Math.min(scenario.timeSlots - 1, slot + scenario.travelDuration);
		if (arrives(from, slot, deadline, scenario.extensions.nbChange + 1)) return true;
	}
	return false;
}

function nextPlaces(network, place) {
	const track = trackAt(network, place);
	const station = track ? track.to : place;
	return [...new Set([place, station, ...network.leaving[station].map(e => placeOfTrack(network, e))])];
}

/** Every way that one train of this type can spend the horizon. */
function everyDay(scenario, type) {
	const network = networkOf(scenario);
	let days = Array.from({length: network.placeCount}, (_, place) => [place]);
	for (let timeSlots = 2; timeSlots <= scenario.timeSlots; timeSlots++) {
		days = days
			.flatMap(day => nextPlaces(network, day.at(-1)).map(place => [...day, place]))
			.filter(places => movementViolations(modelOf(scenario), {name: 'T', type, places}).length === 0);
	}
	return days;
}

/** Whether a timetable exists, by trying them all. */
export function existsByEnumeration(scenario) {
	const types = trainTypes(scenario.trains);
	const days = {slow: everyDay(scenario, 'slow'), fast: everyDay(scenario, 'fast')};
	const demands = [...allDemands(modelOf(scenario))];
	const extend = (trains, start) => {
		const type = types[trains.length];
		if (!type)
			return (
				demands.every(demand => isMet(scenario, {trains}, demand)) &&
				operatingViolations(modelOf(scenario), {trains}).length === 0
			);
		const first = trains.at(-1)?.type === type ? start : 0;
		return days[type].some((places, k) => k >= first && extend([...trains, {name: 'T', type, places}], k));
	};
	return extend([], 0);
}

/** Trains that wander at random from place to adjoining place, whatever the rules say of stays and crowding. */
export function wandering(scenario, random) {
	const network = networkOf(scenario);
	const trains = trainTypes(scenario.trains).map(type => {
		const places = [random.below(network.placeCount)];
		while (places.length < scenario.timeSlots) places.push(random.pick(nextPlaces(network, places.at(-1))));
		return {name: 'T', type, places};
	});
	return {trains};
}
