import {expect, test} from 'vitest';
import {railsat, railsatJson} from './railsat.js';

test('the totals of the formula command are the header of the exported formula', async () => {
	const {total, rules} = await railsatJson('formula', 'repeating');
	expect(rules.find(({rule}) => rule === 'period').meaning).toContain('After each period');
	for (const style of ['literal', 'exact']) {
		const {stdout} = await railsat('export', 'repeating', '--format', 'dimacs', '--encoding', style);
		expect(stdout).toContain(`\np cnf ${total[style].variables} ${total[style].clauses}\n`);
	}
});
