import {defaultDelayLimit, type Extensions, type Scenario} from './scenario.js';

/** Whether every timetable that obeys `a` obeys `b`, all else being equal. */
export const isAsStrict = (a: Extensions, b: Extensions): boolean =>
	(a.slidingWindows || !b.slidingWindows) &&
	a.nbChange <= b.nbChange &&
	(a.delayLimit ?? Number.POSITIVE_INFINITY) <= (b.delayLimit ?? Number.POSITIVE_INFINITY) &&
	(a.detourLimit ?? Number.POSITIVE_INFINITY) <= (b.detourLimit ?? Number.POSITIVE_INFINITY) &&
	a.period === b.period &&
	(!a.endMargin || b.endMargin);

export const sameExtensions = (a: Extensions, b: Extensions): boolean => isAsStrict(a, b) && isAsStrict(b, a);

/** Every combination of sliding windows, 0 to 2 changes and the delay limit. The others stay as they are. */
export function variantsOf({extensions}: Scenario): Extensions[] {
	return [false, true].flatMap(slidingWindows =>
		[0, 1, 2].flatMap(nbChange =>
			[null, extensions.delayLimit ?? defaultDelayLimit].map(delayLimit => ({
				...extensions,
				slidingWindows,
				nbChange,
				delayLimit,
			})),
		),
	);
}

/** "sliding windows, 1 change and a delay limit of 100%". */
export function variantInWords({slidingWindows, nbChange, delayLimit}: Extensions): string {
	const changes = nbChange === 1 ? '1 change' : `${nbChange || 'no'} changes`;
	const delay = delayLimit === null ? 'no delay limit' : `a delay limit of ${delayLimit}%`;
	return `${slidingWindows ? 'sliding' : 'fixed'} windows, ${changes} and ${delay}`;
}
