export type TrainType = 'slow' | 'fast';

export type ByType<Value> = Readonly<Record<TrainType, Value>>;

export type Fleet = ByType<number>;

export const byType = <Value>(make: (type: TrainType) => Value): ByType<Value> => ({
	slow: make('slow'),
	fast: make('fast'),
});

export const fleetSize = ({slow, fast}: Fleet): number => slow + fast;

/** Each train's type, in the order that solvers number them: fast trains first. */
export const trainTypes = ({slow, fast}: Fleet): TrainType[] => [
	...new Array<TrainType>(fast).fill('fast'),
	...new Array<TrainType>(slow).fill('slow'),
];

/** A fast train can do all that a slow one can, so no train of the fleet is quicker than one of this type. */
export const quickestType = ({fast}: Fleet): TrainType => (fast > 0 ? 'fast' : 'slow');
