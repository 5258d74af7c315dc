import {expect, test} from 'vitest';
import {modelOf} from '../../source/model/compile.js';
import {everyMethod, sharesFor} from '../../source/search/shares.js';
import {longLine, metro, slowFast} from '../support/railways.js';
import {singleLine} from '../support/real-railways.js';

const threadsFor = (scenario, count) =>
	Array.from({length: count}, (_, lane) => sharesFor(modelOf(scenario), lane, count));

const smallAndRepeating = singleLine('A2=3=B2=5=C2', {slow: 2, period: 18, travelDuration: 18});

test.each([1, 2, 3, 4, 8])('every method has a share of one of %i threads', count => {
	for (const scenario of [slowFast(), smallAndRepeating, longLine(8), metro()]) {
		const threads = threadsFor(scenario, count);
		for (const method of Object.keys(everyMethod)) expect(threads.some(shares => shares[method] > 0)).toBe(true);
	}
});

test('the exact search of a small period shares no thread with the relaxation', () => {
	const [first, second] = threadsFor(smallAndRepeating, 2);
	expect(second.exact).toBeGreaterThan(0);
	expect(second.relaxation).toBeUndefined();
	expect(first.exact).toBeUndefined();
});
