import {otherTogglesInWords, sameExtensions, variantsOf} from '../answers/variants.js';
import {counted} from '../common/words.js';
import {secondsAwake} from '../jobs/suspension.js';
import {allVariantsOf, compareVariants, type VariantRow} from '../jobs/variants.js';
import {rounded} from '../library/json.js';
import {failureError} from '../library/run-job.js';
import {quickerThanUsual} from '../library/solve.js';
import {modelOf} from '../model/compile.js';
import {nothingAsked} from '../model/demands.js';
import type {Extensions, Scenario} from '../model/scenario.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './input.js';
import {searching} from './limits.js';
import {noteLines, trustLines} from './notes.js';
import type {Report} from './output.js';
import {withProgress} from './search.js';
import {tableLines} from './table.js';

function variantJson({extensions, outcome, inferredFrom, trainsInUse, worstJourney}: VariantRow): object {
	return {
		extensions,
		status: outcome?.status ?? 'unknown',
		method: outcome && outcome.status !== 'unknown' ? outcome.method : null,
		seconds: rounded(outcome?.seconds ?? 0),
		reason: outcome?.status === 'feasible' ? undefined : outcome?.reason,
		trustedEngine: outcome?.trustedEngine,
		trainsInUse,
		worstJourney,
		inferredFrom,
	};
}

function variantCells({extensions, outcome, inferredFrom, trainsInUse, worstJourney}: VariantRow): (string | number)[] {
	return [
		extensions.slidingWindows ? 'sliding' : 'fixed',
		extensions.nbChange,
		extensions.delayLimit === null ? 'off' : `${extensions.delayLimit}%`,
		!outcome || outcome.status === 'unknown' ? 'undecided' : outcome.status,
		inferredFrom ? 'follows' : `${(outcome?.seconds ?? 0).toFixed(2)} s`,
		trainsInUse ?? '-',
		worstJourney === undefined ? '-' : `${worstJourney} min`,
	];
}

function variantLines(scenario: Scenario, rows: readonly VariantRow[]): string[] {
	const header = ['windows', 'changes', 'delay limit', 'verdict', 'time', 'trains used', 'worst journey'];
	const numberOf = (extensions: Extensions): number =>
		1 + rows.findIndex(row => sameExtensions(row.extensions, extensions));
	const note = ({extensions, inferredFrom}: VariantRow): string =>
		[
			...otherTogglesInWords(extensions, scenario.extensions).map(other => `with ${other}`),
			...(inferredFrom ? [`from row ${numberOf(inferredFrom)}`] : []),
		].join(', ');
	const cells = rows.map(row => [...variantCells(row), note(row)]);
	const follows = '"follows": settled by another row. Any figures are those of its timetable.';
	const legend = rows.some(row => row.inferredFrom) ? ['', follows] : [];
	const trust = trustLines(rows.find(row => row.outcome?.trustedEngine)?.outcome ?? {});
	const {period} = scenario.extensions;
	const allRepeat = period !== undefined && rows.every(row => row.extensions.period === period);
	const repeats = !allRepeat ? [] : [`Every variant repeats with a period of ${counted(period, 'minute')}.`];
	return [...tableLines([[...header, ''], ...cells]), ...legend, ...repeats, ...trust, ...noteLines(scenario)];
}

export async function compare(invocation: Invocation): Promise<Report> {
	const {settings, flags} = invocation;
	const loaded = openFile(invocation);
	const {scenario} = loaded;
	// To a tenth of a second, since a variant that gets no answer names this time.
	const timeout = Math.min(settings.timeout, Math.max(0.1, Number((settings.timeout - secondsAwake()).toFixed(1))));
	const variants = flags.more ? allVariantsOf(scenario) : variantsOf(scenario);
	const search = () => compareVariants(scenario, {...settings, timeout}, undefined, variants, quickerThanUsual(loaded));
	const rows = await withProgress(() => searching(settings, search));
	const failure = rows.find(row => row.failure && row.failure.cause !== 'memory')?.failure;
	if (failure) throw failureError(failure);
	return {
		status: 'done',
		json: () => ({note: nothingAsked(modelOf(scenario)), variants: rows.map(variantJson)}),
		lines: () => variantLines(scenario, rows),
	};
}
