import type {AutosaveFolder} from '../../files/autosave-folder.js';
import type {Timer} from '../terminal/timer.js';
import {documentContent, draftContent} from './autosave-content.js';
import type {Document} from './document.js';
import {hasStations, type LineDraft} from './line-draft.js';
import type {State} from './state.js';
import {isUnsaved} from './unsaved.js';

/** A key held down makes one autosave in this time, not one for each change. */
export const autosaveMilliseconds = 400;

type Work = Document | LineDraft;

/** The autosave of one piece of work. */
type Copy = {file?: string; written?: Work};

/** Keeps a copy on disk of the open document while that is unsaved, and one of the draft of a new network. */
export class Autosaver {
	/** Why the copies are not up to date. */
	problem: string | undefined;
	readonly #copies: readonly Copy[] = [{}, {}];
	/** For each copy, what it should hold. */
	#wanted: readonly (Work | undefined)[] = [];
	#cancel: (() => void) | undefined;

	constructor(
		readonly folder: AutosaveFolder,
		readonly timer: Timer,
		readonly onChange: () => void,
	) {}

	get hasWork(): boolean {
		return this.#wanted.some(Boolean);
	}

	attend({document, draft}: Pick<State, 'document' | 'draft'>): void {
		const wanted = [document && isUnsaved(document) ? document : undefined, hasStations(draft) ? draft : undefined];
		const before = this.#wanted;
		if (wanted.every((work, k) => work === before[k])) return;
		this.#wanted = wanted;
		// What has just been saved or dropped must not be offered after a crash.
		if (wanted.some((work, k) => before[k] && !work)) this.flush();
		else
			this.#cancel ??= this.timer(autosaveMilliseconds, () => {
				const {problem} = this;
				this.flush();
				if (this.problem !== problem) this.onChange();
			});
	}

	/** Brings the copies up to date at once. It never throws. */
	flush(): void {
		this.#cancel?.();
		this.#cancel = undefined;
		this.problem = undefined;
		for (const [k, copy] of this.#copies.entries()) {
			try {
				this.#update(copy, this.#wanted[k]);
			} catch (error) {
				this.problem = error instanceof Error ? error.message : String(error);
			}
		}
	}

	#update(copy: Copy, work: Work | undefined): void {
		if (work === copy.written) return;
		copy.file ??= this.folder.newFile();
		if (work) {
			const {subject, lines} = 'rows' in work ? draftContent(work) : documentContent(work);
			this.folder.write(copy.file, subject, lines);
		} else {
			this.folder.remove(copy.file);
		}
		copy.written = work;
	}
}
