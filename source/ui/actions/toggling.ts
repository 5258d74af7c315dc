import {capitalised} from '../../common/words.js';
import type {Extensions} from '../../model/scenario.js';
import {menu} from '../state/dialog.js';
import type {Session} from '../state/session.js';
import {meanings} from '../text/words.js';
import {askForExtension, extensionNames, extensionText, toggle} from './editing.js';

/** Every extension with its setting and its meaning. Enter switches one, or asks for the number of changes. */
export function askForToggle(session: Session): void {
	const {extensions} = session.scenario;
	const items = (Object.keys(extensionNames) as (keyof Extensions)[]).map(name => ({
		label: `${capitalised(extensionNames[name])}: ${extensionText(name, extensions[name])}`,
		note: meanings[name],
		run: () => (name === 'nbChange' ? askForExtension(session, name) : toggle(session, name)),
	}));
	session.set({dialog: menu('Extensions', items)});
}
