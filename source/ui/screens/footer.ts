import type {Binding} from '../keys/binding.js';
import {appKeys, liveBindings} from '../keys/key-map.js';
import type {Session} from '../state/session.js';
import {accent, faint, gap, type Line, lineWidth, span, spread, wrap} from '../text/line.js';
import {caveatOf} from '../text/words.js';
import type {Setting} from '../views/setting.js';

/** These keep their place in a narrow footer before any of the view's own but its first three. */
const favoured = ['R', 'u', 'i', 'w', 'e'];

function hintOf(session: Session, {short, hint}: Binding): Line {
	const text = typeof hint === 'function' ? hint(session) : hint;
	return text ? [gap(1), span(short, accent), span(` ${text} `, faint)] : [];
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

/** A notice, or else what the scenario admits to assuming, above the keys. */
export function footerLines({session, size}: Setting): Line[] {
	const {notice, screen, dialog} = session.state;
	const keys = keysLine(session, size.columns);
	if (notice) return [...wrap(notice.text, size.columns, {colour: notice.tone, bold: true}).slice(0, 4), keys];
	if (screen !== 'explore' || dialog) return [keys];
	const caveat = caveatOf(session.scenario);
	return [...(caveat ? wrap(caveat, size.columns, faint).slice(0, 2) : [[]]), keys];
}
