import {z} from 'zod';
import {remember} from '../../common/collections.js';
import {draftSteps, emptyDraft, hasStations, type NetworkDraft} from '../../editing/new-line.js';
import {type AutosaveFolder, damaged, type Subject} from '../../files/autosave-folder.js';
import {roles} from '../../files/kept-timetables.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import {validateScenario} from '../../formats/scenario/validate.js';
import {InputError} from '../../formats/text/input-error.js';
import {timetableFrom, timetableJson} from '../../formats/timetable/json.js';
import type {Scenario} from '../../model/scenario.js';
import type {Timetable} from '../../timetable/timetable.js';
import type {Timer} from '../terminal/input-reader.js';
import {type Document, isUnsaved, lacksOpened, newDocument, titleOf} from './document.js';
import {chosenIn, openedAsKept, openedIn} from './kept.js';
import type {State} from './state.js';

/** A key held down makes one autosave in this time, not one for each change. */
export const autosaveMilliseconds = 400;

type Work = Document | NetworkDraft;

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

type AutosaveContent = {readonly subject: Subject; readonly lines: readonly (string | Uint8Array)[]};

/** Scenarios and timetables may be large, and most outlast many autosaves. */
const scenarioLine = remember((scenario: Scenario): Uint8Array => Buffer.from(JSON.stringify(scenario)));
const timetableLine = remember((timetable: Timetable) =>
	remember((scenario: Scenario) =>
		Buffer.from(JSON.stringify({...timetableJson({scenario, timetable}), scenario: undefined})),
	),
);

/** The particulars, the scenario, the saved scenario, and then each timetable after its own scenario. No history. */
function documentContent(document: Document): AutosaveContent {
	const {path, origin, format, bundled, warnings, overrides, renames, savedRenames, fingerprint} = document;
	const timetables = [...document.chosen, ...openedAsKept(document.opened)];
	const particulars: z.input<typeof particularsSchema> = {
		...{path, origin, format, bundled, warnings, overrides, renames, savedRenames, fingerprint},
		// A saved timetable's text is large, and no save starts from it.
		text: format === 'timetable' ? '' : document.text,
		storedFingerprint: document.stored.isOurs ? document.stored.fingerprint : undefined,
		isOpenedSaved: !lacksOpened(document),
		timetables: timetables.map(({role, source}) => ({role, source})),
	};
	const ofTimetables = timetables.flatMap(({scenario, timetable}) => [
		scenarioLine(scenario),
		timetableLine(timetable)(scenario),
	]);
	return {
		subject: {title: titleOf(document), path, isDraft: false},
		lines: [
			JSON.stringify(particulars),
			scenarioLine(document.scenario),
			scenarioLine(document.saved),
			...ofTimetables,
		],
	};
}

const draftContent = (draft: NetworkDraft): AutosaveContent => ({
	subject: {title: 'a new network', isDraft: true},
	lines: [JSON.stringify(draft)],
});

const renamesSchema = z.array(z.tuple([z.string(), z.string()]).readonly()).readonly();

const particularsSchema = z.object({
	path: z.string().optional(),
	origin: z.string(),
	format: z.enum(['yaml', 'json', 'map', 'timetable']),
	bundled: z.boolean(),
	text: z.string(),
	warnings: z.array(z.string()),
	// Each is checked when the file is next read with it.
	overrides: z.custom<Overrides>(value => typeof value === 'object' && value !== null),
	renames: renamesSchema.optional(),
	savedRenames: renamesSchema.optional(),
	fingerprint: z.string().optional(),
	storedFingerprint: z.string().optional(),
	isOpenedSaved: z.boolean(),
	timetables: z.array(z.object({role: z.enum(roles), source: z.string()})),
});

/** The validator would fill in what a file may leave out, but an autosave has every key. */
const scenarioSchema = z
	.looseObject({trains: z.looseObject({}), extensions: z.looseObject({})})
	.pipe(z.custom<Scenario>(value => validateScenario(value as Scenario).length === 0));

const draftSchema = z.object({
	step: z.enum(draftSteps),
	rows: z.array(z.object({name: z.string(), minutes: z.string()})).min(1),
	singleTrack: z.boolean(),
});

function parsed<Value>(schema: z.ZodType<Value>, value: unknown, file: string): Value {
	const result = schema.safeParse(value);
	if (!result.success) throw damaged(file);
	return result.data;
}

function timetableIn(line: unknown, scenario: Scenario, file: string): Timetable {
	try {
		return timetableFrom(parsed(z.looseObject({}), line, file), scenario, file);
	} catch (error) {
		throw error instanceof InputError ? damaged(file) : error;
	}
}

/** The timetables beside its file are not part of it: they have to be read from there. */
export function documentIn([first, current, saved, ...rest]: readonly unknown[], file: string): Document {
	const {timetables: labels, storedFingerprint, isOpenedSaved, ...particulars} = parsed(particularsSchema, first, file);
	const timetables = labels.map((label, k) => {
		const scenario = parsed(scenarioSchema, rest[2 * k], file);
		return {...label, scenario, timetable: timetableIn(rest[2 * k + 1], scenario, file)};
	});
	const opened = openedIn(timetables);
	return {
		...newDocument(parsed(scenarioSchema, current, file)),
		...particulars,
		saved: parsed(scenarioSchema, saved, file),
		chosen: chosenIn(timetables),
		opened,
		stored: {timetables: isOpenedSaved ? openedAsKept(opened) : [], fingerprint: storedFingerprint},
	};
}

export const draftIn = ([first]: readonly unknown[], file: string): NetworkDraft => ({
	...emptyDraft,
	...parsed(draftSchema, first, file),
});
