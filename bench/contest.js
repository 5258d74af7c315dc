import {measure, row} from './measure.js';

const seeds = [1, 2, 3];
/** Shares of the operator's fleet, tried on the case with the largest. */
const smallerFleets = [0.84, 0.77];
/** Seconds: what a first look gets. */
const briefly = 3;

const minutes = value => value?.toFixed(2) ?? '–';

/** The least journey time from nothing, with each seed, beside that of the operator's own timetable. */
export async function contest(cases, {contestTimeout}) {
	const entries = [];
	for (const {name, file} of cases) {
		const {journeyTime} = (await measure('check', file, file.replace(/\.json$/, '.operator.json'))).answer;
		entries.push({name, file, theirs: journeyTime, trains: (await measure('show', file)).answer.trains.slow});
	}
	const largest = entries.reduce((most, entry) => (entry.trains > most.trains ? entry : most));
	const reduced = smallerFleets.map(share => ({...largest, trains: Math.floor(share * largest.trains)}));

	row('case', 'trains', 'operator', `in ${briefly} s`, ...seeds.map(seed => `seed ${seed}`), 'worst ratio', 'bound');
	for (const {name, file, theirs, trains} of [...entries, ...reduced]) {
		const search = async (timeout, seed) =>
			(
				await measure(
					'optimize',
					file,
					'--minimize',
					'journeyTime',
					'--slow',
					trains,
					'--timeout',
					timeout,
					'--seed',
					seed,
				)
			).answer;
		const quick = await search(briefly, seeds[0]);
		const answers = [];
		for (const seed of seeds) answers.push(await search(contestTimeout, seed));
		const bests = answers.map(({best}) => best ?? Number.POSITIVE_INFINITY);
		const bound = Math.min(...answers.map(({lowerBound}) => lowerBound));
		row(
			name,
			trains,
			...[theirs, quick.best, ...bests].map(minutes),
			(Math.max(...bests) / theirs).toFixed(3),
			minutes(bound),
		);
	}
}
