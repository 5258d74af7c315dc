import {Box} from 'ink';
import {type ReactNode, useContext, useEffect, useRef, useState, useSyncExternalStore} from 'react';
import {watchDocument} from './actions/reloading.js';
import {isTooSmall} from './keys/dispatch.js';
import {Keyboard} from './keys/keyboard.js';
import type {FindHit} from './keys/pointing.js';
import {ClickContext, ClickMap} from './parts/click-map.js';
import {Rows, SurfaceContext} from './parts/rows.js';
import {useTick} from './parts/use-tick.js';
import {Body} from './screens/body.js';
import {drawerLines, pageLines} from './screens/dialogs.js';
import {footerLines, keysLine} from './screens/footer.js';
import {editorLines} from './screens/forms.js';
import {headerLines} from './screens/header.js';
import {useLastChange} from './screens/use-last-change.js';
import type {Session} from './state/session.js';
import {stageOf} from './state/stage.js';
import {leastSize, type State} from './state/state.js';
import {useKeysAndPastes} from './terminal/use-input.js';
import {bold, type Line, wrap} from './text/line.js';
import {createScroll, type Scroll} from './text/scroll.js';
import {ratingOf} from './timetable/flows.js';
import {prepareMatrix} from './timetable/pairs.js';
import {fillMatrix} from './timetable/summaries.js';
import type {Setting} from './views/setting.js';
import {editorWidth} from './views/sizes.js';

function isBusy(session: Session): boolean {
	const {solver, nearMiss, variants, foreground, state} = session;
	if (solver.work || session.formula.isAtWork || nearMiss.began !== undefined || state.dialog?.kind === 'wait')
		return true;
	return stageOf(session) === 'variants'
		? variants.comparison?.solving !== undefined
		: Boolean(foreground && !foreground.ended);
}

function tooSmallLines(session: Session): Line[] {
	const {size, dialog} = session.state;
	const asked =
		dialog?.kind === 'question' ? [...wrap(dialog.text, size.columns), keysLine(session, size.columns)] : [];
	return [
		...wrap('The terminal is too small.', size.columns, bold),
		...wrap(`It is ${size.columns}×${size.rows}; railsat needs ${leastSize.columns}×${leastSize.rows}.`, size.columns),
		...asked,
	];
}

function Frame({setting, scroll}: {readonly setting: Setting; readonly scroll: Scroll}): ReactNode {
	const {session, size} = setting;
	const clicks = useContext(ClickContext);
	const change = useLastChange(session);
	const {dialog, editing, screen} = session.state;
	if (isTooSmall(session)) return <Rows lines={tooSmallLines(session)} size={size} />;
	if (dialog?.kind === 'page') {
		// A notice covers the page's last rows.
		const footer = footerLines(setting);
		return <Rows lines={[...pageLines(dialog, size).slice(0, size.rows - footer.length), ...footer]} size={size} />;
	}

	const above = headerLines(setting);
	const below = [...(dialog ? drawerLines(setting, dialog, scroll) : []), ...footerLines(setting, change)];
	const rows = Math.max(0, size.rows - above.length - below.length);
	const panel = {columns: editing && screen === 'explore' ? editorWidth(size.columns) : 0, rows};
	const body = {columns: size.columns - panel.columns, rows};
	return (
		<Box flexDirection="column" width={size.columns} height={size.rows}>
			<ClickContext value={dialog ? undefined : clicks}>
				<Rows lines={above} size={{...size, rows: above.length}} />
				<Box height={rows} flexShrink={0} overflowY="hidden">
					<Box width={body.columns} flexShrink={0} alignItems="flex-start">
						<Body setting={{...setting, size: body}} scroll={scroll} />
					</Box>
					{panel.columns > 0 && <Rows lines={editorLines({...setting, size: panel}, scroll)} size={panel} />}
				</Box>
			</ClickContext>
			<Rows lines={below} size={{...size, rows: below.length}} />
		</Box>
	);
}

const isSameLayout = (one: State, other: State): boolean =>
	(['screen', 'view', 'document', 'dialog', 'picker', 'editing'] as const).every(part => one[part] === other[part]);

export function App({session}: {readonly session: Session}): ReactNode {
	useSyncExternalStore(session.subscribe, () => session.version);
	const [clicks] = useState(() => new ClickMap());
	const drawn = useRef(session.state);
	drawn.current = session.state;
	// Keys that came in the same read may have changed what the last frame's targets stand for.
	const findHit: FindHit = (column, row) =>
		isSameLayout(drawn.current, session.state) ? clicks.hitAt(column, row) : undefined;
	const [keyboard] = useState(() => new Keyboard(session, findHit));
	const [scroll] = useState(createScroll);
	const {ascii} = useContext(SurfaceContext).theme;
	const path = session.state.document?.path;
	const {shown} = session;
	useKeysAndPastes(keyboard, session.host.timer);
	useTick(isBusy(session));
	useEffect(() => watchDocument(session, path), [session, path]);
	useEffect(() => shown && prepareMatrix(shown), [shown]);
	useEffect(() => shown && ratingOf(shown).prepare(() => session.set({})), [session, shown]);
	const measure = stageOf(session) === 'matrix' ? session.state.measure : undefined;
	useEffect(() => shown && measure && fillMatrix(shown, measure, () => session.set({})), [session, shown, measure]);
	useEffect(() => () => session.close(), [session]);
	return (
		<ClickContext value={clicks}>
			<Frame setting={{session, size: session.state.size, now: performance.now(), ascii}} scroll={scroll} />
		</ClickContext>
	);
}
