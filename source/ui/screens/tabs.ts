import {openView} from '../actions/moving.js';
import {type View, views} from '../state/state.js';
import {clickable} from '../text/clicks.js';
import {accent, clip, faint, firstToFit, gap, type Line, lineWidth, span} from '../text/line.js';
import {trainStyle} from '../views/scene.js';
import type {Setting} from '../views/setting.js';

/** On a screen with no room for all views, one group is named in full and the other is folded into a single tab. */
const groups: readonly (readonly View[])[] = [views.slice(0, 6), views.slice(6)];

type Tab = {readonly keys: string; readonly name: string; readonly opens: View};

const numberOf = (view: View): number => views.indexOf(view) + 1;

const tabOf = (view: View): Tab => ({keys: String(numberOf(view)), name: view, opens: view});

function foldedTab(group: readonly View[]): Tab {
	const [first, last] = [group[0], group[group.length - 1]];
	return {keys: `${numberOf(first)}-${numberOf(last)}`, name: 'more', opens: first};
}

/** When `narrow`, neighbours share the space between them. */
function tabsIn({session}: Setting, tabs: readonly Tab[], narrow: boolean): Line {
	const open = session.foreground ? -1 : tabs.findIndex(({name}) => name === session.state.view);
	return tabs.flatMap(({keys, name, opens}, k) => {
		const [before, after] = [narrow && k > 0 ? '' : ' ', narrow && k + 1 === open ? '' : ' '];
		const line =
			k === open
				? [span(`[${keys} ${name}]`, {...accent, inverse: true})]
				: [span(`${before}${keys} `, {colour: 'accent'}), span(name + after, name === opens ? undefined : faint)];
		return session.foreground ? line : clickable(line, () => openView(session, opens));
	});
}

/** The views, and at the right the selected train. */
export function tabsLine(setting: Setting): Line {
	const {session, size} = setting;
	const {cursor, following, view} = session.state;
	const ruled = (tabs: readonly Tab[], narrow: boolean, right: Line): Line => {
		const left = [span('─', faint), ...tabsIn(setting, tabs, narrow)];
		return [...left, span('─'.repeat(Math.max(0, size.columns - lineWidth([...left, ...right]))), faint), ...right];
	};
	const folded = groups.flatMap(group => (group.includes(view) ? group.map(tabOf) : [foldedTab(group)]));
	const train = session.foreground ? undefined : session.shown?.timetable.blocks[cursor.train];
	const name = span(clip(train?.name ?? '', 6), trainStyle(cursor.train, true));
	const labelled = train
		? [span(following ? ' follow ' : ' train ', following ? accent : faint), name, span(' ─', faint)]
		: [];
	// The word "train" can go, but not the sign that it is followed.
	const short = following
		? [ruled(folded, true, labelled), ruled(folded, true, labelled.slice(0, 2))]
		: [ruled(folded, false, [gap(1), name, gap(1)]), ruled(folded, true, [name])];
	return firstToFit([ruled(views.map(tabOf), false, labelled), ruled(folded, false, labelled), ...short], size.columns);
}
