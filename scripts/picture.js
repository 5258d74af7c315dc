// node scripts/picture.js: writes docs/railsat.svg, and prints a text frame for the readme, both from the built app.
import {writeFileSync} from 'node:fs';
import {Emulator, keys} from './emulator.js';
import {screenSvg} from './screen-svg.js';

// A search in the background would give another picture each time.
process.env.RAILSAT_IMPROVE = 'off';

async function solved(scenario, size) {
	const app = await Emulator.railsat([scenario, '--workers', '1'], size).sees('Extensions');
	return app.press(keys.enter).sees('✓ feasible');
}

const diagram = await solved('caltrain', {columns: 118, rows: 33});
await diagram.press('/palo', keys.enter, ':06:45', keys.enter, ']', keys.enter, '2').sees('[2 Diagram]');
writeFileSync(new URL('../docs/railsat.svg', import.meta.url), screenSvg(diagram.terminal));
diagram.stop();

const grid = await solved('slow-fast', {columns: 80, rows: 24});
await grid.press('jjj', ':10', keys.enter).sees('Slot 10');
console.log(grid.text.replace(/\n{3,}/g, '\n\n'));
grid.stop();
