export const formulaLegend: readonly (readonly [sign: string, meaning: string])[] = [
	['¬', 'Not'],
	['∨', 'Or: a clause holds when at least one of its terms does'],
	['at(S1, A, 3)', 'A variable, true or false: here, that train S1 is in A in slot 3'],
	['literal', "The report's own encoding of the rules as clauses"],
	['exact', 'An encoding with the same timetables, and usually far fewer clauses'],
	['✗', 'A rule of the conflict that makes the scenario infeasible'],
	['+120 -120', 'The difference from before the last toggle or edit'],
	['new', 'The rule had no clauses before the last toggle or edit'],
	['6.2e13', 'Rounded to fit: 6.2 times 10 to the 13th. Enter gives every digit'],
	['≈', 'An estimate: that part is too large to count exactly'],
];
