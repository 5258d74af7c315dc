import {counted, sampled} from '../../common/words.js';
import {forGivenTrains, modelOf} from '../../model/compile.js';
import {trackAt} from '../../model/network.js';
import type {Scenario} from '../../model/scenario.js';
import {timeInWords} from '../../model/time-words.js';
import type {FilledIn} from './fill-in.js';
import {runText} from './gap.js';
import type {Filling} from './untangle.js';

/** Guesses, and segments in each. More would be read by nobody, and a large file has millions. */
const mostListed = 1000;
const mostSegmentsShown = 40;

/** From one stop straight to the next, which leaves nothing to choose. */
const isDirect = ({gap, run}: Filling): boolean => run.length === 1 && gap.from !== undefined && gap.to !== undefined;

/** From one stop to the next past loops alone, with no slot to spare. */
function isBrisk(scenario: Scenario, {gap, run}: Filling): boolean {
	const {railway} = forGivenTrains(modelOf(scenario));
	const passesLoops = run.slice(1).every(({place}) => !railway.passengers[trackAt(railway, place)?.from ?? 0]);
	const atFullSpeed = run.every(({place, slots}) => slots === railway.leastStay[gap.train.type][place]);
	return run.length > 1 && gap.from !== undefined && gap.to !== undefined && passesLoops && atFullSpeed;
}

function guessInWords(scenario: Scenario, {gap, run}: Filling, isTangled: boolean): string {
	const {train, from, to, index} = gap;
	const way = runText(scenario, run.slice(0, mostSegmentsShown)) + (run.length > mostSegmentsShown ? ' and on' : '');
	const remarks = [
		train.stops.length === 0 && 'it has no stop',
		from === undefined && to !== undefined && 'before its first stop',
		from !== undefined && to === undefined && 'after its last stop',
		train.runs?.has(index) && 'the run in the file does not fit the stops',
		isTangled && 'no run that keeps the rules was found',
	].filter(Boolean);
	return `${train.name} runs ${way}${remarks.length > 0 ? ` (${remarks.join('; ')})` : ''}`;
}

/** What filling in the runs took for granted. A guess that recurs is said once, with its slots. */
export function runAssumptions(scenario: Scenario, {fillings, tangled}: FilledIn): string[] {
	const guesses = fillings.filter(({given}) => !given);
	const stillTangled = new Set(tangled);
	const unspelt = guesses.filter(({gap}) => !gap.train.runs?.has(gap.index));
	const direct = unspelt.filter(isDirect);
	const brisk = unspelt.filter(guess => isBrisk(scenario, guess) && !stillTangled.has(guess));
	const evident = new Set([...direct, ...brisk]);
	const choices = guesses.filter(guess => !evident.has(guess));
	const {clock} = modelOf(scenario);
	const unit = (count: number): string => (clock.start === undefined ? `slot${count > 1 ? 's' : ''} ` : '');
	const slotsByGuess = new Map<string, string[]>();
	let unlisted = 0;
	for (const choice of choices) {
		if (slotsByGuess.size === mostListed) {
			unlisted++;
			continue;
		}
		const words = guessInWords(scenario, choice, stillTangled.has(choice));
		const slots = slotsByGuess.get(words) ?? [];
		slots.push(timeInWords(clock, choice.gap.first));
		slotsByGuess.set(words, slots);
	}
	const summed = (runs: readonly Filling[], words: string): string[] =>
		runs.length > 0 ? [`${words}: ${counted(runs.length, 'run')}.`] : [];
	return [
		...summed(direct, 'Between stops at neighbouring stations, a train is on the segment that joins them'),
		...summed(brisk, 'With no time to spare between two stops, a train runs through the loops at full speed'),
		...[...slotsByGuess].map(([words, slots]) => `${words}, from ${unit(slots.length)}${sampled(slots)}.`),
		...(unlisted > 0 ? [`And ${counted(unlisted, 'more run')}, filled in likewise.`] : []),
	];
}
