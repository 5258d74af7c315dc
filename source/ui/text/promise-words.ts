import {counted} from '../../common/words.js';
import {inMinutes, toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import type {Promised} from '../../model/promises.js';
import type {Scenario} from '../../model/scenario.js';

/** What the scenario promises, in a sentence or a few. */
export function promiseText(scenario: Scenario): string {
	const {promises, clock} = modelOf(scenario);
	const {promises: entries = [], extensions} = scenario;
	const {limit, windows} = promises.usual;
	const toEveryPair = `From every station to every other, a journey of at most ${inMinutes(clock, limit)} in each window of ${toMinutes(clock, windows.length)}.`;
	const listed = counted(entries.length, 'listed promise');
	const holds = entries.length === 1 ? 'holds' : 'hold';
	if (!promises.everyPair && entries.length === 0) return 'No journey is promised.';
	const sentences = promises.everyPair ? [toEveryPair] : [`Only the ${listed} ${holds}.`];
	if (promises.everyPair && entries.length > 0) sentences.push(`${listed} ${holds} as well.`);

	const withOwnLimit = entries.filter(({travelDuration}) => travelDuration !== undefined).length;
	if (extensions.detourLimit !== undefined && (promises.everyPair || withOwnLimit < entries.length)) {
		const journey = withOwnLimit > 0 ? 'Unless its promise has its own limit, no journey' : 'No journey';
		sentences.push(`${journey} may take over ${counted(extensions.detourLimit, 'minute')} more than a stopping train.`);
	}
	return sentences.join(' ');
}

/** "at most 25 minutes, direct, in each window of 15". */
export function termsText(scenario: Scenario, promised: Promised): string {
	const {promises, clock} = modelOf(scenario);
	const {limit, changes, windows} = promises.of(promised);
	const how = changes > 0 ? `up to ${counted(changes, 'change')}` : 'direct';
	return `at most ${inMinutes(clock, limit)}, ${how}, in each window of ${toMinutes(clock, windows.length)}`;
}
