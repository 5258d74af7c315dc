import {otherTogglesInWords, sameExtensions, variantsOf} from '../answers/variants.js';
import {counted} from '../common/words.js';
import {InputError} from '../formats/text/input-error.js';
import {allVariantsOf, compareVariants, type VariantRow} from '../jobs/variants.js';
import {modelOf} from '../model/compile.js';
import {nothingAsked} from '../model/demands.js';
import type {Extensions, Scenario} from '../model/scenario.js';
import type {Invocation} from './arguments/invocation.js';
import {searching, secondsLeft} from './deadline.js';
import {openFile, quickerThanUsual} from './job.js';
import {noteLines, rounded, trustLines} from './outcome-report.js';
import {answer, exitCodes} from './output.js';
import {withProgress} from './progress.js';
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

function comparisonLines(scenario: Scenario, rows: readonly VariantRow[]): string[] {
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

export async function run(invocation: Invocation): Promise<number> {
	const loaded = openFile(invocation);
	const {scenario} = loaded;
	// To a tenth of a second, since a variant that gets no answer names this time.
	const timeout = Math.min(
		invocation.settings.timeout,
		Math.max(0.1, Number(secondsLeft(invocation.settings).toFixed(1))),
	);
	const variants = invocation.flags.more ? allVariantsOf(scenario) : variantsOf(scenario);
	const rows = await withProgress(() =>
		searching(invocation.settings, () =>
			compareVariants(scenario, {...invocation.settings, timeout}, undefined, variants, quickerThanUsual(loaded)),
		),
	);
	const failure = rows.find(row => row.failure && row.failure.cause !== 'memory')?.failure;
	if (failure) throw failure.cause === 'usage' ? new InputError(failure.message) : new Error(failure.message);
	await answer(
		invocation.flags.json,
		() => ({note: nothingAsked(modelOf(scenario)), variants: rows.map(variantJson)}),
		() => comparisonLines(scenario, rows),
	);
	return exitCodes.done;
}
