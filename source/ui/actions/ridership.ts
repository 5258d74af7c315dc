import {counted} from '../../common/words.js';
import type {Page} from '../state/dialog.js';
import type {Session} from '../state/session.js';
import {bold, type Line, type Size, wrap} from '../text/line.js';
import {proseWidth} from '../views/setting.js';
import {askForExistingFile, shortened, tellProblems} from './disk.js';
import {editRanking} from './replacing.js';

/** A notice would hold only the first few. */
function warningsPage(loaded: string, warnings: readonly string[]): Page {
	const lines = (size: Size): Line[] => [
		[],
		...wrap(`${loaded}, with ${counted(warnings.length, 'warning')}.`, proseWidth(size) - 1, bold),
		[],
		...warnings.flatMap(text => wrap(`• ${text}`, proseWidth(size) - 1, {colour: 'warn'})),
	];
	return {kind: 'page', title: 'Ridership', lines, offset: 0};
}

async function load(session: Session, file: string): Promise<void> {
	const {loadRidership} = await import('../../files/load-ridership.js');
	const {scenario} = session;
	try {
		const {ridership, warnings} = loadRidership(file, scenario);
		const what = `the trips of ${counted(ridership.length, 'pair')} from ${shortened(session, file)}`;
		editRanking(session, {...scenario, ridership}, `loading ${what}`);
		// A refusal has left its own notice.
		if (session.state.notice) return;
		const texts = warnings.map(text => shortened(session, text));
		if (texts.length > 0) session.set({dialog: warningsPage(`Loaded ${what}`, texts)});
		else session.tell(`Loaded ${what}`, 'good');
	} catch (error) {
		tellProblems(session, 'Not loaded', error);
	}
}

export function askForRidership(session: Session): void {
	const help = 'The path of a CSV file: rows of from, to and trips, or a square matrix.';
	askForExistingFile(session, {title: 'Load ridership from', help}, file => load(session, file));
}
