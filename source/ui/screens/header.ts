import {counted} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import {demandCount, nothingAsked} from '../../model/demands.js';
import {stageOf} from '../state/stage.js';
import {bad, bold, faint, firstToFit, gap, type Line, span, warn, wrap} from '../text/line.js';
import {faultsText} from '../views/faults.js';
import {missedCount} from '../views/missed.js';
import {elapsed, type Setting} from '../views/setting.js';
import {tabsLine} from './tabs.js';
import {badge, titleLine} from './title.js';
import {togglesLine} from './toggles.js';

/** What must stay in sight whatever the view. */
function banners({session, size, now}: Setting): Line[] {
	const {scenario, state, shown} = session;
	const lines: Line[] = [];
	const disk = state.document?.disk;
	if (disk?.problems) {
		const more = disk.problems.length > 1 ? ` (and ${disk.problems.length - 1} more)` : '';
		lines.push(...wrap('The file no longer loads; this is the last good scenario.', size.columns, bad));
		lines.push(...wrap(`${disk.problems[0]}${more}`, size.columns, {colour: 'bad'}).slice(0, 2));
	} else if (disk?.isGone) {
		lines.push(...wrap('The file is gone from the disk. w writes it again.', size.columns, warn));
	} else if (disk) {
		lines.push(...wrap('The file changed on disk. What you have here is kept until you reload.', size.columns, warn));
	}
	const idle = nothingAsked(modelOf(scenario));
	if (idle && stageOf(session) !== 'nothing asked') lines.push(...wrap(idle, size.columns, warn));
	if (['optimize', 'trade-off', 'variants'].includes(stageOf(session))) return lines;
	if (shown?.broken) {
		const source = span(` · ${state.document?.opened?.source}`, faint);
		const faults = [gap(1), span(' NOT VALID ', {...bad, inverse: true}), span(` ${faultsText(shown)}`, bad)];
		lines.push(firstToFit([[...faults, source], faults], size.columns));
	} else if (shown?.missed) {
		const {began} = session.nearMiss;
		const misses = `misses ${counted(missedCount(shown), 'of', 'of')} ${counted(demandCount(modelOf(scenario)), 'demand')}`;
		const looking = began === undefined ? '' : ` · improving ${elapsed(began, now)}`;
		lines.push([
			gap(1),
			span(' NEAR MISS ', {...warn, inverse: true}),
			span(` Not a solution: ${misses}`, warn),
			span(looking, faint),
		]);
	}
	return lines;
}

export function headerLines(setting: Setting): Line[] {
	const {session, size} = setting;
	const {problem} = session.autosaver;
	const autosave = problem ? wrap(`Not autosaved: ${problem}`, size.columns, warn).slice(0, 2) : [];
	if (session.state.screen === 'picker')
		return [[badge, gap(1), span(session.state.drafting ? 'New network' : 'Pick a scenario', bold)], ...autosave];
	const controls = session.state.screen === 'explore' ? [togglesLine(setting), tabsLine(setting)] : [];
	return [titleLine(setting), ...controls, ...autosave, ...banners(setting)];
}
