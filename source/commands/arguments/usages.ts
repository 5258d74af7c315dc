import {commonFlags, type Flag, type FlagKey, keysOf, scenarioFlags, searchFlags} from './flags.js';

export type Usage = {
	/** In brackets where one may be left out. */
	readonly operands: readonly string[];
	readonly summary: string;
	readonly flags: readonly FlagKey[];
	/** For flags that mean something else to this command than to the others. */
	readonly ownHelp?: Partial<Record<FlagKey, Pick<Flag, 'value' | 'help'>>>;
	readonly examples: readonly string[];
};

const loading = keysOf(scenarioFlags);
const solving = [...loading, ...keysOf(searchFlags)];
/** The search flags that the other commands take too. */
const limiting = ['timeout', 'memory'] as const;
/** The flags of import that need --published. */
export const publishing = ['date', 'from', 'to', 'period', 'turnRound'] as const;

export const usages = {
	app: {
		operands: ['[FILE]'],
		summary: 'Open the app; without a terminal, solve',
		flags: ['ascii', 'mouse', ...solving],
		examples: [
			'',
			'caltrain',
			'solve bart --nb-change 1 --json',
			'explain no-express',
			'import feed.zip --out metro.yaml',
			'export caltrain --out caltrain.svg',
		],
	},
	solve: {
		operands: ['FILE'],
		summary: 'Find a timetable, or prove there is none',
		flags: solving,
		examples: [
			'solve caltrain --slow 8 --no-sliding-windows',
			'solve caltrain --period --headway 3 --turn-round 5',
			'solve slow-fast --method literal --engine minisat --json',
			"solve belgium --method exact --engine 'cadical -q'",
			'solve map.txt --slow 2 --time-slots 60 --time-wait 1 \\\n      --time-window 20 --travel-duration 15',
		],
	},
	explain: {
		operands: ['FILE'],
		summary: 'Say why there is none, and what would help',
		flags: solving,
		examples: ['explain no-express', 'explain caltrain --slow 2 --timeout 20 --json'],
	},
	optimize: {
		operands: ['FILE'],
		summary: 'Lower the fleet, journey time or a limit',
		flags: ['minimize', 'from', ...solving],
		examples: [
			'optimize caltrain --minimize trains --timeout 30',
			'optimize bart-midday --minimize journeyTime --timeout 30',
			'optimize bart-midday --minimize journeyTime --from ours.json',
			'optimize slow-fast --minimize timeWindow --json',
			'optimize smart-30 --minimize works',
		],
	},
	tradeoff: {
		operands: ['FILE'],
		summary: 'Set journey time against the fleet',
		flags: solving,
		examples: ['tradeoff bart-midday', 'tradeoff path --timeout 20 --json'],
	},
	compare: {
		operands: ['FILE'],
		summary: 'Solve every combination of the extensions',
		flags: ['more', ...solving],
		examples: ['compare slow-fast', 'compare slow-fast --more', 'compare path --timeout 5 --json'],
	},
	formula: {
		operands: ['FILE'],
		summary: "Count each rule's variables and clauses",
		flags: [...loading, ...limiting],
		examples: ['formula slow-fast', 'formula bart --nb-change 0 --json'],
	},
	check: {
		operands: ['FILE', '[TIMETABLE]'],
		summary: 'Name every rule that a timetable breaks',
		flags: [...loading, ...limiting],
		examples: ['check slow-fast timetable.json', 'check caltrain stop-times.csv', 'check saved.json --sliding-windows'],
	},
	lines: {
		operands: ['FILE', '[TIMETABLE]'],
		summary: 'Describe the lines that a timetable runs',
		flags: solving,
		examples: ['lines path', 'lines saved.json --json', 'lines caltrain stop-times.csv'],
	},
	diff: {
		operands: ['A', 'B'],
		summary: 'Say who gains and who loses from A to B',
		flags: ['scenario', ...loading, ...limiting],
		examples: [
			'diff before.json after.json',
			'diff theirs.csv ours.json --scenario metro.yaml',
			'diff a.json b.json --ridership trips.csv',
		],
	},
	show: {
		operands: ['FILE'],
		summary: 'Print the scenario as it was understood',
		flags: [...loading, ...limiting],
		examples: ['show path', 'show belgium --fast 2 --json'],
	},
	list: {operands: [], summary: 'List the bundled scenarios', flags: limiting, examples: ['list']},
	import: {
		operands: ['FEED'],
		summary: 'Make a scenario from GTFS or a CSV file',
		flags: [
			'routes',
			'part',
			'asRun',
			'singleTrack',
			'ridership',
			'published',
			...publishing,
			'out',
			'force',
			...limiting,
		],
		ownHelp: {
			ridership: {value: 'FILE', help: 'A spreadsheet of trips, to keep in the scenario'},
			from: {value: 'HH:MM', help: 'With --published: when to start (06:30, or 11:00 with --period)'},
			period: {value: '[MIN]', help: 'With --published: the form that repeats (auto: the least period)'},
			turnRound: {value: 'MIN', help: 'With --published: the least time to turn where no block says (1)'},
		},
		examples: [
			'import feed.zip --out metro.yaml',
			'import feed/ --routes Red,Blue --as-run',
			'import feed.zip --published --date 2026-03-02 --from 06:30 \\\n      --to 09:30 --out peak.json',
			'import feed.zip --published --period auto --out midday.json',
			'import tracks.csv',
		],
	},
	export: {
		operands: ['FILE', '[TIMETABLE]'],
		summary: 'Write JSON, CSV, SVG, HTML, GTFS or DIMACS',
		flags: ['format', 'out', 'force', 'encoding', 'timezone', ...solving],
		examples: [
			'export caltrain --out caltrain.svg',
			'export saved.json --format csv',
			'export saved.json --out timetable.html',
			'export path --out path.zip --timezone America/New_York',
			'export slow-fast --encoding literal --out slow-fast.cnf',
		],
	},
} satisfies Record<string, Usage>;

export type CommandName = keyof typeof usages;

/** Those that are typed; `app` is what runs without one. */
export const commandNames = keysOf(usages).filter(name => name !== 'app');

export const takes = (command: CommandName, key: string): boolean =>
	key in commonFlags || (usages[command] as Usage).flags.some(other => other === key);

/** "railsat check FILE [TIMETABLE]". */
export const synopsis = (command: CommandName): string =>
	['railsat', ...(command === 'app' ? [] : [command]), ...usages[command].operands].join(' ');
