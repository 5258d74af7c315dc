import {expect, test} from 'vitest';
import {styles} from '../../source/answers/formula-size.js';
import {modelOf} from '../../source/model/compile.js';
import {sampleFormula} from '../../source/sat/samples.js';
import {timesOf} from '../../source/ui/text/time.js';
import {clauseInEnglish, clauseInLogic} from '../../source/ui/views/formula/clause-words.js';
import {namesOf} from '../../source/ui/views/formula/wording.js';
import {everyKindOfScenario} from '../sat/emitted.js';
import {forAll, slowFast} from '../support/railways.js';

const namesIn = scenario => namesOf(modelOf(scenario), timesOf(scenario, true));
const names = namesIn(slowFast({slow: 3}));
const at = (train, place, slot) => ({variable: {kind: 'at', train, place, slot}, holds: true});
const notAt = (...subject) => ({...at(...subject), holds: false});

test.each([
	[[notAt(0, 0, 3), notAt(0, 1, 3)], 'S1 is not in both A and B in slot 3.'],
	[[notAt(0, 0, 3), notAt(0, 3, 3)], 'S1 is not both in A and on A → B in slot 3.'],
	[[notAt(0, 1, 3), notAt(1, 1, 3), notAt(2, 1, 3)], 'S1, S2 and S3 are not all in B in slot 3.'],
	[[notAt(0, 3, 1), notAt(0, 3, 2), notAt(0, 3, 3)], 'S1 is not on A → B all the time from slot 1 to slot 3.'],
	[[notAt(0, 3, 1), notAt(0, 4, 2)], 'If S1 is on A → B in slot 1, then S1 is not on B → A in slot 2.'],
	[[notAt(0, 0, 1), at(0, 0, 2), at(0, 3, 2)], 'If S1 is in A in slot 1, then in slot 2, S1 is in A or on A → B.'],
	[
		[at(0, 0, 0), notAt(0, 0, 1), at(0, 0, 2)],
		'If S1 is not in A in slot 0 and S1 is in A in slot 1, then S1 is in A in slot 2.',
	],
])('a clause in English: %#', (terms, sentence) => {
	expect(clauseInEnglish({terms, more: 0}, names, 6)).toBe(sentence);
});

test('a long clause says how many terms are left out', () => {
	const sample = {terms: [0, 1, 2, 3].map(slot => at(0, 0, slot)), more: 210};
	expect(clauseInLogic(sample, names, 2).join(' ')).toBe('at(S1, A, 0) ∨ at(S1, A, 1) … and 212 more');
	expect(clauseInEnglish(sample, names, 2)).toBe('S1 is in A in slot 0, in slot 1 or in one of 212 other slots.');
});

test('every sample has words, whatever its variables', () => {
	forAll(everyKindOfScenario, 30, scenario => {
		const own = namesIn(scenario);
		for (const sample of styles.flatMap(style => Object.values(sampleFormula(modelOf(scenario), style)).flat())) {
			for (const most of [1, 6]) {
				const [english, logic] = [clauseInEnglish(sample, own, most), clauseInLogic(sample, own, most).join(' ')];
				expect(english).toMatch(/^[A-Z0-9].*\.$/);
				expect(`${english} ${logic}`).not.toMatch(/undefined|NaN|object/);
			}
		}
	});
});
