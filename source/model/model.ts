import type {Clock} from './clock.js';
import type {Fleet} from './fleet.js';
import type {Promises} from './promises.js';
import type {Railway} from './railway.js';
import type {Ridership} from './ridership.js';

/** A scenario as the checker, the solvers and the views need it. `modelOf` compiles one. */
export type Model = {
	readonly railway: Railway;
	readonly fleet: Fleet;
	readonly promises: Promises;
	readonly ridership: Ridership;
	readonly clock: Clock;
};
