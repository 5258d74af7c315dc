import {counted, listed} from '../common/words.js';
import {defaultDelayLimit, defaultDetourLimit, type Extensions, type Scenario} from '../model/scenario.js';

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

/** The scenario's own extensions where those twelve lack them, and then the same with each other toggle flipped. */
export function furtherVariantsOf(scenario: Scenario): Extensions[] {
	const {extensions, timeWindow} = scenario;
	const {period, ...withoutPeriod} = extensions;
	const {detourLimit, ...withoutDetour} = extensions;
	const isAmongTwelve = variantsOf(scenario).some(variant => sameExtensions(variant, extensions));
	return [
		...(isAmongTwelve ? [] : [extensions]),
		period === undefined ? {...extensions, period: timeWindow} : withoutPeriod,
		detourLimit === undefined ? {...extensions, detourLimit: defaultDetourLimit} : withoutDetour,
		// The end margin has no effect with a period.
		...(period === undefined ? [{...extensions, endMargin: !extensions.endMargin}] : []),
	];
}

/** How a variant differs from the usual one in the toggles that the twelve leave alone: "a period of 30 minutes". */
export function otherTogglesInWords({period, detourLimit, endMargin}: Extensions, usual: Extensions): string[] {
	const minutes = (name: string, value: number | undefined): string =>
		value === undefined ? `no ${name}` : `a ${name} of ${counted(value, 'minute')}`;
	return [
		...(period === usual.period ? [] : [minutes('period', period)]),
		...(detourLimit === usual.detourLimit ? [] : [minutes('detour limit', detourLimit)]),
		...(endMargin === usual.endMargin ? [] : [endMargin ? 'an end margin' : 'no end margin']),
	];
}

/** "sliding windows, 1 change and a delay limit of 100%", with any other toggle that differs from the usual. */
export function variantInWords(variant: Extensions, usual = variant): string {
	const {slidingWindows, nbChange, delayLimit} = variant;
	const changes = nbChange === 1 ? '1 change' : `${nbChange || 'no'} changes`;
	const delay = delayLimit === null ? 'no delay limit' : `a delay limit of ${delayLimit}%`;
	return listed([
		`${slidingWindows ? 'sliding' : 'fixed'} windows`,
		changes,
		delay,
		...otherTogglesInWords(variant, usual),
	]);
}
