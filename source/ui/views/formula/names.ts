import {trainName} from '../../../answers/formula-samples.js';
import type {Demand} from '../../../model/demands.js';
import type {Model} from '../../../model/model.js';
import {isStation, type Place, placeName} from '../../../model/network.js';
import type {Times} from '../../text/time.js';

/** The scenario's own names for what a formula numbers. */
export type Names = {
	readonly train: (train: number) => string;
	/** "A" or "A → B". */
	readonly place: (place: Place) => string;
	/** "in" a station, "on" a track. */
	readonly preposition: (place: Place) => string;
	/** "in A" or "on A → B". */
	readonly where: (place: Place) => string;
	/** "07:03" or "3". */
	readonly slot: (slot: number) => string;
	/** "07:03" or "slot 3". */
	readonly time: (slot: number) => string;
	/** "at 07:03" or "in slot 3". */
	readonly when: (slot: number) => string;
	/** "from A to B, leaving 07:00–07:29". */
	readonly demand: (demand: Demand) => string;
};

export function namesOf({railway, fleet, promises}: Model, times: Times): Names {
	const place = (one: Place): string => placeName(railway, one);
	const preposition = (one: Place): string => (isStation(railway, one) ? 'in' : 'on');
	const time = (slot: number): string => (times.clock ? times.at(slot) : `slot ${slot}`);
	const demand = (one: Demand): string => {
		const {length} = promises.of(one).windows;
		const slots = times.clock ? '' : `in ${length === 1 ? 'slot' : 'slots'} `;
		return `from ${place(one.from)} to ${place(one.to)}, leaving ${slots}${times.between(one.window, one.window + length - 1)}`;
	};
	return {
		train: train => trainName(fleet, train),
		place,
		preposition,
		where: one => `${preposition(one)} ${place(one)}`,
		slot: times.at,
		time,
		when: slot => `${times.clock ? 'at' : 'in'} ${time(slot)}`,
		demand,
	};
}
