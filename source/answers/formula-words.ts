import type {Rule} from '../check/rules/rule.js';
import type {Style} from './formula-size.js';

type RuleWords = Readonly<Record<Style, string>> & {readonly meaning: string};

const inBoth = (how: string): Record<Style, string> => ({literal: how, exact: how});

const atMost = {
	literal: 'A clause for each set of trains that is one too many.',
	exact: 'A counter that adds up the trains one by one, or the literal clauses where those are fewer.',
};

const leastStay = inBoth('A train that has just come is still there in each later slot of its least stay.');

/** What each rule asks, and how each encoding says it; in the order in which the rules are shown. */
export const ruleWords: Readonly<Record<Rule, RuleWords>> = {
	horizon: {
		meaning: 'In every slot, every train is in exactly one place.',
		literal: 'One long clause for "somewhere", and a clause for each two places.',
		exact: 'One long clause for "somewhere", and a counter over the places where that takes fewer clauses than pairs.',
	},
	continuity: {
		meaning: 'A train stays where it is, or moves on to an adjoining place.',
		literal: 'A clause for where it can go from each place.',
		exact: 'A clause for where it can go from each place, and one for where it can have come from.',
	},
	stopping: {
		meaning: 'A train stops at each station, unless it may run through that one.',
		literal: 'A clause for each two tracks that meet at such a station.',
		exact: 'It takes no clauses of its own: continuity leaves out the moves that it forbids.',
	},
	dwell: {meaning: 'A train that stops at a station stands there for the least stay.', ...leastStay},
	'running-time': {meaning: 'A train takes at least the minutes of a segment to cross it.', ...leastStay},
	delay: {
		meaning: 'No train is on a segment for longer than the delay limit allows.',
		...inBoth('A clause for each run of slots that is one too long.'),
	},
	turning: {
		meaning: 'A train goes back only where it can turn, and after the turn-round time.',
		...inBoth('A clause for each stay that is too short. Where none can turn, a train remembers the way that it came.'),
	},
	junction: {
		meaning: 'A train takes only the ways through a junction that exist.',
		...inBoth('A train remembers the track that it came by, which bars some tracks out.'),
	},
	capacity: {meaning: 'A station holds no more trains than it has platforms.', ...atMost},
	segment: {meaning: 'A track holds one train, or as many as its headway has room for.', ...atMost},
	headway: {
		meaning: 'Trains on a track keep the headway apart, and do not overtake.',
		...inBoth('Entries exclude each other, and so do exits. A train stays until those ahead of it have left.'),
	},
	'single-track': {
		meaning: 'Single track is used in one direction at a time, with a slot between.',
		...inBoth('A track in use excludes its opposite in the same slot and the next.'),
	},
	period: {
		meaning: 'After each period, every train takes the place of one of its type.',
		...inBoth('Each train has exactly one next. A slot beyond the period is tied to that train, a period earlier.'),
	},
	fleet: {
		meaning: 'There are just so many trains, and those of one type are alike.',
		literal: 'It takes no clauses: each train has its own variables.',
		exact: 'Like trains are put in order, so that the engine need not try them swapped.',
	},
	service: {
		meaning: 'Every promised pair has a quick enough journey in every window.',
		literal: 'A clause for each pair and window, over every trip, or with changes every path, that would do.',
		exact: 'A clause for each pair and window, over rides or, with changes, over the moves of one passenger.',
	},
};

export const rulesInOrder = Object.keys(ruleWords) as Rule[];
