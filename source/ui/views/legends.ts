import type {Place} from '../../model/network.js';
import {isDoubleTrack, type StationKind} from '../../model/places.js';
import type {Scenario} from '../../model/scenario.js';
import type {Stage} from '../state/state.js';
import {sides} from './points.js';

export const stationSigns: Readonly<Record<StationKind, string>> = {big: '■', small: '○', loop: '◇'};

/** For a line that runs down the screen. */
export const trackSigns = {single: '│', double: '║'} as const;

export const trackSign = (scenario: Scenario, place: Place): string =>
	isDoubleTrack(scenario, place) ? trackSigns.double : trackSigns.single;

export const passingSign = 'X';

export const builtSign = '+';

export const mapSigns = {standing: '◆', selected: '●', several: 'X', blamed: '✗'} as const;

type BySide = Readonly<Record<number, string>>;

export const trainArrows: BySide = {[sides.up]: '▴', [sides.right]: '▸', [sides.down]: '▾', [sides.left]: '◂'};

export const oneWayArrows: BySide = {[sides.up]: '↑', [sides.right]: '→', [sides.down]: '↓', [sides.left]: '←'};

type Sign = readonly [sign: string, meaning: string];

/** What a view shows, and what its signs and columns mean. */
export type Legend = {readonly title: string; readonly about: string; readonly signs: readonly Sign[]};

const stations: Sign = ['■ ○ ◇', 'A big station, a small one, and a loop or junction without passengers.'];
const rails: Sign = ['│ ║', 'Beside the names: single track, and double track.'];
const trains: Sign = ['S1 F1', 'A slow train and a fast one. The selected train is underlined.'];
const ruler: readonly Sign[] = [
	[
		'┬ ━ ┄',
		"On the ruler: a window's border, the cursor's window, and time in no window. The promise asks for a journey in each window.",
	],
	['┳', 'The timetable repeats from here.'],
];
const marks: readonly Sign[] = [
	['+', 'A platform or a second track that has been added since the last save.'],
	['✗', 'A promised journey is missing here, or a rule is broken.'],
];

export const legends: Readonly<Partial<Record<Stage, Legend>>> = {
	grid: {
		title: 'Grid',
		about: 'Each row is a station or a track, and each column is a slot: one step of time.',
		signs: [
			trains,
			['2×', 'Two trains are in this cell. The line under the grid names them.'],
			stations,
			['2  5′', "After a name: a station's platforms, and a track's minutes."],
			rails,
			['▾ ▴', 'A train that goes down the rows, and one that goes up.'],
			['▪ ●', 'Zoomed out: a standing train, and the selected train.'],
			...ruler,
			...marks,
		],
	},
	diagram: {
		title: 'Diagram',
		about:
			'Time runs to the right, and the stations of one route run down. Each train is a line, which is flat while the train stands. The row under it says which line each colour stands for.',
		signs: [trains, stations, rails, ['X', 'Two trains pass each other.'], ...ruler, ...marks],
	},
	matrix: {
		title: 'Service',
		about:
			'Each cell is a pair of stations: the row is where a journey starts, and the column is where it ends. The key v goes to the next measure.',
		signs: [
			['worst journey', "The longest of the pair's quickest journeys, one for each window."],
			['longest wait', 'The most minutes until a journey within the time limit leaves.'],
			['changes', 'The most changes of train on any of those quickest journeys.'],
			['journey time', 'The mean minutes of waiting and riding, with a penalty for each change.'],
			['░ ▒ ▓ █', 'The four quarters of the range, from the best figure to the worst.'],
			['!', 'The figure is the most that the promise allows.'],
			['✗', 'A promised journey is missing.'],
			['·', 'The pair is promised nothing or, under journey time, has no passengers.'],
		],
	},
	losses: {
		title: 'Pairs that lose the most',
		about:
			'A pair loses the minutes by which its journey time exceeds the quickest ride that the railway allows, once for each of its passengers.',
		signs: [],
	},
	journeys: {
		title: 'Journeys of a pair',
		about:
			'The promise asks for a journey that leaves in each window of time. Each row is one window, with its quickest journey.',
		signs: [trains, ['✗', 'No journey within the time limit leaves in this window.']],
	},
	trains: {
		title: 'Trains',
		about: 'The fleet is on the left, and the stops of the selected train are on the right.',
		signs: [
			['Run', 'The share of its time that the train is moving.'],
			['Stand', 'The share that it stands in stations.'],
			['Delay', 'The share that it spends on tracks beyond their running times.'],
			['Arrives Leaves', "The train's first and last slot in the station. They are the same for a stop of one slot."],
			['–', 'The train is already there at the start, or still there at the end.'],
		],
	},
	stations: {
		title: 'Stations',
		about: 'The stations are on the left, and the trains at the chosen station are on the right.',
		signs: [
			stations,
			['Use', "The share of the time that the station's platforms are taken."],
			['▁ ▄ █', 'How many of its platforms are taken, from the start of the timetable to its end.'],
			['Arrives Leaves', "The train's first and last slot in this station."],
			['Towards', 'Where the train turns back.'],
			['or beyond', 'The timetable ends before the train turns back, so it may go further.'],
		],
	},
	lines: {
		title: 'Lines',
		about:
			'A line is a route that trains work again and again, with the same stops. Lines that swap trains at a terminus have a fraction of a train each.',
		signs: [['(Name)', 'The line runs through this station without stopping.']],
	},
	variants: {
		title: 'Variants',
		about:
			'Each row is this scenario under other extensions. The first twelve combine sliding windows, changes and the delay limit. The rest differ from the open settings in one toggle.',
		signs: [
			['●', 'These are the settings that are open now.'],
			['as 3', 'The settings of row 3, but for the toggle that is named.'],
			[
				'from 5',
				"No solver ran. Row 5's timetable keeps these rules too, and the figures are that timetable's; or row 5 has looser rules and is infeasible.",
			],
			['Trains', 'The trains that run, out of the fleet.'],
			['Worst', 'The longest journey that any passenger is left with.'],
		],
	},
	infeasible: {
		title: 'No timetable exists',
		about:
			'A demand is one promised journey: from one station to another, in one window of time. A conflict is a set of demands and rules that cannot all be kept.',
		signs: [
			['minimal', 'Without any one of its demands or rules, the rest of the conflict could be kept.'],
			['proved least', 'No smaller change of that value works.'],
			stations,
			['■2', 'A station with two platforms, where trains can pass.'],
			['─ ═ ┄', 'Single track, double track, and a part of the line that is left out.'],
			['^^^', 'The trouble is here.'],
		],
	},
	'trade-off': {
		title: 'Journey time against fleet',
		about: 'Each column is a number of trains. The scale of minutes is logarithmic.',
		signs: [
			['● ◆', 'The best journey time found, and the chosen point.'],
			['▴', 'A proved lower bound: no timetable with so many trains does better.'],
			['○', 'The timetable that is open.'],
			['┊', "The scenario's own fleet."],
		],
	},
	formula: {
		title: 'Formula',
		about:
			'A SAT engine looks for true or false values of the variables that satisfy every clause. Each row is one rule of the railway, with the variables and clauses that it takes.',
		signs: [
			['¬', 'Not'],
			['∨', 'Or: a clause holds when at least one of its terms does'],
			['at(S1, A, 3)', 'A variable, true or false: here, that train S1 is in A in slot 3'],
			['literal', "The report's own encoding of the rules as clauses"],
			['exact', 'An encoding with the same timetables, and usually far fewer clauses'],
			['✗', 'A rule of the conflict that makes the scenario infeasible'],
			['+120 -120', 'The difference from before the last toggle or edit'],
			['new', 'The rule had no clauses before the last toggle or edit'],
			['6.2e13', 'Rounded to fit: 6.2 times 10 to the 13th. Enter gives every digit'],
			['≈', 'An estimate: that part is too large to count exactly'],
		],
	},
	map: {
		title: 'Map',
		about:
			'The network is drawn by its coordinates, or else as a line diagram. Space plays time, and the trains then move.',
		signs: [
			[stationSigns.big, 'A big station, where every train stops'],
			[stationSigns.small, 'A small station, which fast trains may run through'],
			[stationSigns.loop, 'A loop or a junction, without passengers'],
			[`${stationSigns.big}2`, 'Beside single track: its platforms, so trains can pass there'],
			[`─ ${trackSigns.single}`, 'Single track'],
			[`═ ${trackSigns.double}`, 'Double track'],
			[Object.values(oneWayArrows).join(''), 'A track that is used in one direction only'],
			[Object.values(trainArrows).join(''), 'A train on its way'],
			[mapSigns.standing, 'A train standing in a station'],
			[mapSigns.selected, 'The selected train, with its name beside it'],
			[mapSigns.several, 'Several trains in one spot'],
			[mapSigns.blamed, 'A place that is to blame when no timetable exists'],
		],
	},
};
