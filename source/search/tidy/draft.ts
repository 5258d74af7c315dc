import {movementViolations, operatingViolations} from '../../check/checker.js';
import type {Model} from '../../model/model.js';
import {isStation, type Place} from '../../model/network.js';
import {type Positions, type Row, rotasOf, type Train} from '../../model/positions.js';
import {spacesTrains} from '../../model/railway.js';

/** Positions being tidied, which accept only alterations that keep to the operating rules. */
export class Draft {
	/** What can be altered: each train's day, or in a repeating timetable each rota's whole round. */
	readonly rows: Row[];
	/** An estimate, in milliseconds, of one attempt. */
	readonly cost: number;
	/** By row: its trains, and the slot of their round that it starts in, which is where a stop begins. */
	readonly #rounds: {readonly rota: readonly number[]; readonly start: number}[];
	/** Where room is the only rule between trains, an altered train can be checked alone. */
	readonly #checksAlone: boolean;

	constructor(
		readonly model: Model,
		public positions: Positions,
	) {
		const {railway, clock} = model;
		const {trains} = positions;
		const rotas = clock.repeats ? rotasOf(trains) : trains.map((_, train) => [train]);
		const rounds = rotas.map(rota => rota.flatMap(train => trains[train].places));
		const startOf = (round: readonly Place[]): number =>
			round.findIndex((place, slot) => isStation(railway, place) && place !== round.at(slot - 1));
		this.#rounds = rotas.map((rota, k) => ({rota, start: clock.repeats ? Math.max(0, startOf(rounds[k])) : 0}));
		this.rows = this.#rounds.map(({rota, start}, k) => ({
			type: trains[rota[0]].type,
			places: [...rounds[k].slice(start), ...rounds[k].slice(0, start)],
		}));
		this.#checksAlone = !clock.repeats && !spacesTrains(railway);
		this.cost = this.#checksAlone ? clock.slots / 5e4 : 0.02 + (trains.length * clock.slots) / 5e3;
	}

	#isAllowed(index: number, trains: readonly Train[]): boolean {
		const {model, rows} = this;
		if (!this.#checksAlone) return operatingViolations(model, {trains}).length === 0;
		const fits = (place: Place, slot: number): boolean =>
			place === rows[index].places[slot] ||
			rows.filter(({places}) => places[slot] === place).length < model.railway.room[place];
		return trains[index].places.every(fits) && movementViolations(model, trains[index]).length === 0;
	}

	/** Gives a row other places, if the rules allow it and `accept` does too. */
	attempt(index: number, places: readonly Place[], accept: (positions: Positions) => boolean = () => true): boolean {
		const {slots} = this.model.clock;
		const {rota, start} = this.#rounds[index];
		const round = places.slice(places.length - start).concat(places.slice(0, places.length - start));
		const trains = [...this.positions.trains];
		for (const [k, train] of rota.entries())
			trains[train] = {...trains[train], places: round.slice(k * slots, (k + 1) * slots)};
		if (!this.#isAllowed(index, trains) || !accept({trains})) return false;
		this.rows[index] = {...this.rows[index], places};
		this.positions = {trains};
		return true;
	}
}
