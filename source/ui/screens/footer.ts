import {type Binding, keyName} from '../keys/binding.js';
import {dispatch} from '../keys/dispatch.js';
import {appKeys, liveBindings} from '../keys/key-map.js';
import type {Change} from '../state/last-change.js';
import type {Session} from '../state/session.js';
import {clickable} from '../text/clicks.js';
import {accent, faint, gap, type Line, lineWidth, span, spread, wrap} from '../text/line.js';
import {caveatOf} from '../text/words.js';
import type {Setting} from '../views/setting.js';
import {changeLine} from './change-line.js';

/** These keep their place in a narrow footer before any of the view's own but its first three. */
const favoured = ['R', 'u', 'i', 'w', 'e', 'N'];

function hintOf(session: Session, {keys, short, hint, onlyMoves}: Binding): Line {
	const text = typeof hint === 'function' ? hint(session) : hint;
	if (!text) return [];
	const line = [span(short, accent), span(` ${text}`, faint)];
	// Of keys that go two ways, a click could mean either.
	const isOneKey = !onlyMoves && short === keyName(keys[0]);
	return [gap(1), ...(isOneKey ? clickable(line, () => dispatch(session, keys[0])) : line), gap(1)];
}

/** As many of the keys that answer now as fit, with help and quit always at the end. */
export function keysLine(session: Session, columns: number): Line {
	const hinted = liveBindings(session)
		.map(binding => ({binding, line: hintOf(session, binding)}))
		.filter(({line}) => line.length > 0);
	const last = hinted.filter(({binding}) => appKeys.bindings.includes(binding)).flatMap(({line}) => line);
	const others = hinted.filter(({binding}) => !appKeys.bindings.includes(binding));
	const first = [
		...others.slice(0, 3),
		...others.filter(({binding}) => binding.keys.includes('esc')),
		...favoured.flatMap(name => others.filter(({binding}) => binding.keys[0] === name)),
	];
	let room = columns - lineWidth(last);
	const kept = [...new Set([...first, ...others])].filter(({line}) => {
		if (lineWidth(line) > room) return false;
		room -= lineWidth(line);
		return true;
	});
	return spread(
		others.filter(hint => kept.includes(hint)).flatMap(({line}) => line),
		last,
		columns,
	);
}

/** Above the keys: a notice and what the last change did, or else what the scenario admits to assuming. */
export function footerLines(setting: Setting, change?: Change): Line[] {
	const {session, size} = setting;
	const {notice, screen, dialog} = session.state;
	const keys = keysLine(session, size.columns);
	const news = [
		...(notice ? wrap(notice.text, size.columns, {colour: notice.tone, bold: true}).slice(0, 6) : []),
		...(change && !dialog && !session.foreground ? [changeLine(setting, change)] : []),
	];
	if (news.length > 0 || screen !== 'explore' || dialog) return [...news, keys];
	const caveat = caveatOf(session.scenario);
	return [...(caveat ? wrap(caveat, size.columns, faint).slice(0, 2) : [[]]), keys];
}
