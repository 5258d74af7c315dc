import type {FormulaSurvey} from '../../../answers/formula-samples.js';
import {
	countText,
	type Figure,
	type Size,
	type Sizes,
	type Style,
	styles,
	wholeSize,
} from '../../../answers/formula-size.js';
import {rulesInOrder} from '../../../answers/formula-words.js';
import type {Conflict} from '../../../answers/outcome.js';
import type {Rule} from '../../../check/rules/rule.js';
import {modelOf} from '../../../model/compile.js';
import {questionOf} from '../../state/answers.js';
import type {Surveyed} from '../../state/formula-work.js';
import type {Session} from '../../state/session.js';
import type {FormulaRow} from '../../state/state.js';
import {timesOf} from '../../text/time.js';
import {type Names, namesOf} from './wording.js';

type BothSizes = FormulaSurvey['sizes'];

/** All that the Formula view is drawn from. */
export type Sheet = Surveyed & {
	/** The sizes before the last toggle, edit or undo. */
	readonly before?: BothSizes;
	readonly conflict?: Conflict;
	readonly blamed: ReadonlySet<FormulaRow>;
	/** The rules that have clauses, or had them before, or are blamed; and then the whole. */
	readonly rows: readonly FormulaRow[];
	readonly chosen: FormulaRow;
	readonly style: Style;
	readonly names: Names;
};

export const sizeOfRow = (sizes: Sizes, row: FormulaRow): Size => (row === 'whole' ? wholeSize(sizes) : sizes[row]);

export const hasClauses = (sizes: BothSizes | undefined, row: FormulaRow): boolean =>
	sizes !== undefined && styles.some(style => sizeOfRow(sizes[style], row).clauses > 0);

export const rowName = (row: FormulaRow): string => (row === 'whole' ? 'whole formula' : row);

/** "+12,480", "new", or nothing where there is no difference. */
export function differenceText(
	{sizes, before}: Sheet,
	row: FormulaRow,
	style: Style,
	figure: Figure,
	roundedFrom?: number,
): string {
	if (!sizes || !before) return '';
	const [now, then] = [sizeOfRow(sizes[style], row), sizeOfRow(before[style], row)];
	const difference = now[figure] - then[figure];
	if (difference === 0) return '';
	if (!hasClauses(before, row)) return 'new';
	return (difference > 0 ? '+' : '-') + countText(Math.abs(difference), now.estimated || then.estimated, roundedFrom);
}

/** The scenario before may have been another file's, which is nothing to compare with. */
function sizesBefore({formula, state}: Session): BothSizes | undefined {
	const {before} = formula;
	const {past = [], future = []} = state.document ?? {};
	const history = [...past.toReversed(), ...future];
	return before && history.some(({scenario}) => questionOf(scenario) === questionOf(before))
		? formula.of(before).sizes
		: undefined;
}

/** A conflict's demands are the service rule's. */
const rulesOf = ({rules, demands}: Conflict): Rule[] => [
	...rules.map(({rule}) => rule),
	...(demands.length > 0 ? (['service'] as const) : []),
];

export function sheetOf(session: Session): Sheet {
	const {scenario, answer, state} = session;
	const surveyed = session.formula.of(scenario);
	const before = sizesBefore(session);
	const conflict = answer.outcome?.status === 'infeasible' ? answer.conflict : undefined;
	const blamed = new Set<FormulaRow>(conflict && rulesOf(conflict));
	// Until something is counted, nothing says which rules are idle.
	const isListed = (rule: Rule): boolean =>
		!(surveyed.sizes ?? before) || hasClauses(surveyed.sizes, rule) || hasClauses(before, rule) || blamed.has(rule);
	const rules = rulesInOrder.filter(isListed);
	const {row, style} = state.formula;
	const fromRow = row === 'whole' ? [] : rulesInOrder.slice(rulesInOrder.indexOf(row));
	const chosen = fromRow.find(isListed) ?? 'whole';
	const names = namesOf(modelOf(scenario), timesOf(scenario, state.clock));
	return {...surveyed, before, conflict, blamed, rows: [...rules, 'whole'], chosen, style, names};
}
