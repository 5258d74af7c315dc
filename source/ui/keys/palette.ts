import {capitalised} from '../../common/words.js';
import {editorFields, networkHeading, openEditor} from '../actions/fields/editor.js';
import {solverItems} from '../actions/formula.js';
import {jumpItems, openView} from '../actions/moving.js';
import {networkItems} from '../actions/network.js';
import type {MenuItem} from '../state/dialog.js';
import type {Session} from '../state/session.js';
import {viewMeanings, views} from '../state/state.js';
import {type Binding, type KeyGroup, keyName} from './binding.js';

/** One thing that a binding does, and the key that does it. */
type Command = {readonly name: string; readonly key: string};

const eitherWay = /(\S+) or (\S+)/;

/** "Zoom time in or out" is two commands. Keys that only choose from a list, or stand for a number, are none. */
export function commandsOf({does, keys, ways, label, short}: Binding): Command[] {
	if (!ways) return label.startsWith(short) && !/^\d-/.test(label) ? [{name: does, key: keys[0]}] : [];
	if (!eitherWay.test(does)) return [];
	return ways.map((key, way) => ({name: capitalised(does.replace(eitherWay, `$${way + 1}`)), key}));
}

const answers = (session: Session, group: KeyGroup, binding: Binding): boolean =>
	group.active(session) && (binding.when?.(session) ?? true);

function runCommand(session: Session, group: KeyGroup, binding: Binding, {name, key}: Command): void | Promise<void> {
	const view = binding.view ?? group.view;
	if (view && !answers(session, group, binding) && session.state.screen === 'explore') openView(session, view);
	if (answers(session, group, binding)) return binding.run(session, key);
	session.tell(`"${name}" cannot be done now. It is one of the keys for: ${group.title}.`, 'warn');
}

/** What answers now comes first, and moving the cursor comes last. */
function keyItems(session: Session, groups: readonly KeyGroup[]): MenuItem[] {
	const ranked = groups.flatMap(group =>
		group.bindings.flatMap(binding => {
			const isLive = answers(session, group, binding);
			const rank = (binding.onlyMoves ? 2 : 0) + (isLive ? 0 : 1);
			return commandsOf(binding).map(command => ({
				label: command.name,
				note: isLive ? keyName(command.key) : `${keyName(command.key)} · ${binding.view ?? group.view ?? 'not now'}`,
				risky: Boolean(binding.risky),
				run: () => runCommand(session, group, binding, command),
				rank,
			}));
		}),
	);
	const sorted = ranked.sort((a, b) => a.rank - b.rank);
	return sorted.filter(item => sorted.find(({label}) => label === item.label) === item);
}

const viewItems = (session: Session): MenuItem[] =>
	views.map((view, k) => ({
		label: `${view}: ${viewMeanings[view]}`,
		note: String(k + 1),
		run: () => openView(session, view),
	}));

/** Each value of the editor, under its heading. The network's actions are in the palette by themselves. */
function fieldItems(session: Session): MenuItem[] {
	let heading = '';
	return editorFields(session).flatMap(({section, label, meaning}, field) => {
		heading = section ?? heading;
		const run = (): void => {
			openEditor(session);
			session.set({form: {field, typed: ''}});
		};
		return heading === networkHeading ? [] : [{label: `Edit ${heading}: ${label}`, note: meaning, run}];
	});
}

export function openPalette(session: Session, groups: readonly KeyGroup[]): void {
	const isExploring = session.state.screen === 'explore' && !session.foreground;
	const items = isExploring
		? [
				...viewItems(session),
				...keyItems(session, groups),
				...networkItems(session),
				...fieldItems(session),
				...solverItems(session),
			]
		: keyItems(session, groups);
	const title = isExploring ? 'Find an action, or type a time to jump to' : 'Find an action';
	session.menu(title, items, 0, typed => (isExploring ? jumpItems(session, typed) : []));
}
