import {useEffect, useState} from 'react';
import {type Change, LastChange, worstJourneysOf} from '../state/last-change.js';
import type {Session} from '../state/session.js';

/** What the last toggle or edit did. Its figures are worked out between keys, and drawn when they are there. */
export function useLastChange(session: Session): Change | undefined {
	const [watcher] = useState(() => new LastChange(session));
	const {change} = watcher;
	const [before, after] = [change?.before?.solution, change?.after?.solution];
	useEffect(() => session.subscribe(watcher.observe), [session, watcher]);
	useEffect(() => before && after && worstJourneysOf(before).prepare(() => session.set({})), [session, before, after]);
	useEffect(() => after && worstJourneysOf(after).prepare(() => session.set({})), [session, after]);
	return change;
}
