import path from 'node:path';
import {counted, listed} from '../../common/words.js';
import type {Findings} from '../text/findings.js';
import {InputError, mostShown, type Problem, problemText} from '../text/input-error.js';
import type {FeedFile} from './feed.js';

export type OnFault = (line: number, message: string) => void;

/** The rows with one cause. `outcome` says what became of so many. */
type Group = {
	readonly message: string;
	readonly lines: number[];
	readonly outcome: (count: number) => string;
	count: number;
};

/** Causes, and lines for each: a feed may repeat one fault a million times, and a screenful tells as much. */
const mostCauses = 20;
const mostLines = 5;

function warningOf(file: string | undefined, {message, lines, count, outcome}: Group): string {
	const more = count > lines.length ? [`${count - lines.length} more`] : [];
	const where = `${count > 1 ? 'lines' : 'line'} ${listed([...lines.map(String), ...more])}`;
	return problemText({file, line: lines[0], message: `${message}; ${outcome(count)} (${where}).`});
}

/** The faulty rows of one table. A few are warned of; where most rows are faulty, the table is refused. */
export class Faults {
	/** How many rows were left out. */
	count = 0;
	readonly #groups = new Map<string, Group>();
	readonly #first: Problem[] = [];
	#unnamed = 0;

	constructor(readonly table: FeedFile | undefined) {}

	/** For a fault that costs the row, or the trip or route that it stands for. */
	leaveOut(noun: string): OnFault {
		const record = this.mend(noun, 'left out');
		let last = 0;
		return (line, message) => {
			if (this.#first.length < mostShown) this.#first.push({file: this.table?.file, line, message});
			if (line === last) return;
			last = line;
			this.count++;
			record(line, message);
		};
	}

	/** For a fault that can be worked round. `done` finishes "2 rows were". */
	mend(noun: string, done: string): OnFault {
		const outcome = (count: number): string => `${counted(count, noun)} ${count === 1 ? 'was' : 'were'} ${done}`;
		return (line, message) => {
			const group = this.#groups.get(message) ?? {message, lines: [], count: 0, outcome};
			if (group.count === 0 && this.#groups.size === mostCauses) this.#unnamed++;
			else this.#groups.set(message, group);
			if (++group.count <= mostLines) group.lines.push(line);
		};
	}

	/** Ends a table that the import cannot do without. */
	settle(rows: number, findings: Findings): void {
		const file = this.table?.file ?? '';
		if (rows === 0) throw new InputError({file, message: `${path.basename(file)} has no rows`});
		if (this.count * 2 > rows) throw new InputError(this.#first);
		this.report(findings);
	}

	report(findings: Findings): void {
		const file = this.table?.file;
		for (const group of this.#groups.values()) findings.warn(warningOf(file, group));
		if (this.#unnamed > 0)
			findings.warn(problemText({file, message: `${counted(this.#unnamed, 'more fault')}, dealt with likewise.`}));
	}
}
