import {flagName} from '../../formats/text/spelling.js';
import {paragraph} from '../../formats/text/wrap.js';
import {allFlags, canBeOff, commonFlags, type Flag, type FlagKey, keysOf, scenarioFlags, searchFlags} from './flags.js';
import {type CommandName, commandNames, synopsis, takes, type Usage, usages} from './usages.js';

const row = (left: string, right: string, width: number): string =>
	paragraph(right, `  ${left.padEnd(width)} `).join('\n');

/** The limits, as the commands that do not search describe them. */
const limitHelp = {
	timeout: {value: 'SECONDS', help: 'When to give up (never)'},
	memory: {value: 'MB', help: 'The most a process may hold'},
};

function flagRow(key: FlagKey, ownHelp: NonNullable<Usage['ownHelp']>): string {
	const flag: Flag = {...allFlags[key], ...ownHelp[key]};
	const overrides = key in scenarioFlags && !(key in ownHelp);
	const name = flag.removable || (overrides && canBeOff(flag)) ? flagName(key).replace('--', '--[no-]') : flagName(key);
	const left = [flag.short && `-${flag.short},`, name, flag.value].filter(Boolean).join(' ');
	return row(left, flag.help, overrides ? 29 : 18);
}

const aboutFiles = [
	'  A scenario in YAML or JSON, a course map, a saved timetable, - for standard',
	'  input, or the name of a bundled scenario (see "railsat list").',
];

const exitCodes = [
	'  0 feasible, valid or done     3 proved infeasible, or a rule is broken',
	'  1 a failure of railsat        4 undecided within the limits',
	'  2 bad input or usage',
];

export function helpText(command: CommandName): string {
	const usage: Usage = usages[command];
	const {flags, examples, operands} = usage;
	const ownHelp = {...(!takes(command, 'effort') && limitHelp), ...usage.ownHelp};
	const usageRow = (name: CommandName): string => row(synopsis(name), usages[name].summary, 32);
	const own = flags.filter(key => key in ownHelp || !(key in scenarioFlags || key in searchFlags));
	const rows = (keys: readonly FlagKey[]): string[] => keys.map(key => flagRow(key, ownHelp));
	const sections: [string, string[]][] = [
		['Usage', (command === 'app' ? [command, ...commandNames] : [command]).map(usageRow)],
		['FILE', operands.some(name => name.includes('FILE')) ? aboutFiles : []],
		['Options', rows([...own, ...keysOf(commonFlags)])],
		["In place of the file's values", rows(flags.filter(key => key in scenarioFlags && !own.includes(key)))],
		['Search', rows(flags.filter(key => key in searchFlags && !own.includes(key)))],
		['Exit codes', exitCodes],
		['Examples', examples.map(example => `  $ railsat ${example}`.trimEnd())],
	];
	const body = sections.filter(([, lines]) => lines.length > 0).map(([title, lines]) => [title, ...lines].join('\n'));
	const around = [
		'Explore train timetables: find one, or learn why none exists.',
		...body,
		'Each command has its own --help.',
	];
	return (command === 'app' ? around : body).join('\n\n');
}
