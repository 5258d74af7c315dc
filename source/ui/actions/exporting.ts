import type {Content} from '../../formats/text/pieces.js';
import {buildDimacs} from '../../jobs/dimacs.js';
import type {MenuItem} from '../state/dialog.js';
import {stemOf} from '../state/document.js';
import type {Session} from '../state/session.js';
import {askForFile, shortened, tellProblems} from './disk.js';

type Export = {
	readonly label: string;
	readonly note: string;
	readonly suffix: string;
	readonly content: (signal: AbortSignal) => Promise<Content>;
	/** Whether the solver process makes it, so that keys need not wait for it. */
	readonly inBackground?: boolean;
};

function exportItem(session: Session, stem: string, {label, note, suffix, content, inBackground}: Export): MenuItem {
	const write = async (file: string, overwrite: boolean): Promise<void> => {
		session.tell(`Writing ${shortened(session, file)}…`);
		const running = new AbortController();
		session.exports.add(running);
		try {
			const {writeAtomic} = await import('../../files/write.js');
			await writeAtomic(file, await content(running.signal), {overwrite});
			session.tell(`Exported ${shortened(session, file)}`, 'good');
		} catch (error) {
			tellProblems(session, 'Not exported', error);
		} finally {
			session.exports.delete(running);
		}
	};
	const start = (file: string, overwrite: boolean): Promise<void> | undefined => {
		const writing = write(file, overwrite);
		return inBackground ? undefined : writing;
	};
	return {
		label,
		note,
		run: () => askForFile(session, {title: `Export ${label} to`, help: note, suggestion: stem + suffix}, start),
	};
}

export async function askForExport(session: Session): Promise<void> {
	const {scenario, state} = session;
	if (!state.document) return;
	const stem = stemOf(state.document);
	const formulas = (['exact', 'literal'] as const).map(
		(style): Export => ({
			label: `DIMACS, ${style}`,
			note: `The SAT formula in the ${style} encoding${style === 'literal' ? ", the report's own" : ''}`,
			suffix: `-${style}.cnf`,
			inBackground: true,
			content: signal => buildDimacs({scenario, style, settings: session.host.settings}, session.host.startJob, signal),
		}),
	);
	const {exportTimetable, timetableFormats} = await import('../../formats/export/export.js');
	const {solution} = session.answer;
	const timetables = solution
		? timetableFormats.map(
				({format, extension, description}): Export => ({
					label: format.toUpperCase(),
					note: description,
					suffix: `-timetable${extension}`,
					// An answer is shared by scenarios that differ only in name and description.
					content: () => exportTimetable(format, {...solution, scenario}),
				}),
			)
		: [];
	const title = solution ? 'Export' : 'Export: with no valid timetable, only the formula';
	session.menu(
		title,
		[...timetables, ...formulas].map(one => exportItem(session, stem, one)),
	);
}
