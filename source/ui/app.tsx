import {Box, useStdin} from 'ink';
import {type ReactNode, useEffect, useLayoutEffect, useRef, useState, useSyncExternalStore} from 'react';
import {fillMatrix, prepareMatrix} from '../passengers/measures.js';
import {ratingOf, worstJourneysOf} from '../passengers/ratings.js';
import {watchDocument} from './actions/reading.js';
import {isTooSmall} from './keys/key-map.js';
import {type FindHit, Keyboard} from './keys/keyboard.js';
import {Bar, filling, Prose, Stack} from './parts/layout.js';
import {type Surface, SurfaceContext, TakesClicks} from './parts/surface.js';
import {Body, charts} from './screens/body.js';
import {DialogBox} from './screens/dialogs.js';
import {Footer, type FooterText, footerText, keyHints} from './screens/footer.js';
import {Editor} from './screens/forms.js';
import {Header, type HeaderText, headerText} from './screens/header.js';
import {type Change, LastChange} from './state/last-change.js';
import type {Session} from './state/session.js';
import {leastSize, type State, stageOf} from './state/state.js';
import {InputReader} from './terminal/input-reader.js';
import {bold} from './text/styles.js';
import {tickMilliseconds} from './text/words.js';
import {editorWidth, type Setting} from './views/scene.js';

function isBusy(session: Session): boolean {
	const {solver, nearMiss, variants, foreground, state} = session;
	if (solver.work || session.formula.isAtWork || nearMiss.began !== undefined || state.dialog?.kind === 'wait')
		return true;
	return stageOf(session) === 'variants'
		? variants.comparison?.solving !== undefined
		: Boolean(foreground && !foreground.ended);
}

/** Draws again while something runs, so that the time on screen moves. */
function useTick(running: boolean): void {
	const [, setTicks] = useState(0);
	useEffect(() => {
		if (!running) return;
		const timer = setInterval(() => setTicks(ticks => ticks + 1), tickMilliseconds);
		return () => clearInterval(timer);
	}, [running]);
}

const isSameLayout = (one: State, other: State): boolean =>
	(['screen', 'view', 'document', 'dialog', 'picker', 'editing'] as const).every(part => one[part] === other[part]);

function useKeyboard(session: Session, surface: Surface): void {
	const {stdin} = useStdin();
	const drawn = useRef(session.state);
	drawn.current = session.state;
	useLayoutEffect(() => {
		// Keys that came in the same read may have changed what the last frame's targets stand for.
		const findHit: FindHit = (column, row) =>
			isSameLayout(drawn.current, session.state) ? surface.hitAt(column, row) : undefined;
		const reader = new InputReader(new Keyboard(session, findHit), session.host.timer);
		stdin.setEncoding('utf8');
		stdin.on('data', reader.read);
		return () => {
			reader.stop();
			stdin.off('data', reader.read);
		};
	}, [stdin, session, surface]);
}

/** What the last toggle or edit did. Its figures are worked out between keys, and drawn when they are there. */
function useLastChange(session: Session): Change | undefined {
	const [watcher] = useState(() => new LastChange(session));
	const {change} = watcher;
	const [before, after] = [change?.before?.solution, change?.after?.solution];
	useEffect(() => session.subscribe(watcher.observe), [session, watcher]);
	useEffect(() => before && after && worstJourneysOf(before).prepare(session.refresh), [session, before, after]);
	useEffect(() => after && worstJourneysOf(after).prepare(session.refresh), [session, after]);
	return change;
}

function tooSmall({session, size}: Setting): ReactNode {
	const {dialog} = session.state;
	const question = dialog?.kind === 'question' ? dialog.text : undefined;
	return (
		<>
			<Prose style={bold}>The terminal is too small.</Prose>
			<Prose>
				{[`It is ${size.columns}×${size.rows}; railsat needs ${leastSize.columns}×${leastSize.rows}.`, question]}
			</Prose>
			{question && <Bar {...keyHints(session, size.columns)} />}
		</>
	);
}

/** The rows of the header and the footer when they have no news, and those of a short dialog. */
const [usualFrame, usualDrawer] = [5, 4];

function screenOf(setting: Setting, header: HeaderText, footer: FooterText): ReactNode {
	const {session, size} = setting;
	const {dialog, editing, screen} = session.state;
	if (isTooSmall(session)) return tooSmall(setting);
	const editor = editing && screen === 'explore' ? editorWidth(size.columns) : 0;
	const rows = size.rows - usualFrame - header.banners.length - (dialog ? usualDrawer : 0);
	return (
		<>
			{dialog?.kind !== 'page' && (
				<TakesClicks value={!dialog}>
					<Header {...header} />
					<Box {...filling} overflowY="hidden">
						<Stack width={size.columns - editor}>
							<Body {...setting} size={{columns: size.columns - editor, rows}} />
						</Stack>
						{editor > 0 && <Editor session={session} width={editor} />}
					</Box>
				</TakesClicks>
			)}
			{dialog && <DialogBox {...setting} dialog={dialog} />}
			<Footer {...footer} />
		</>
	);
}

/**
 * Ink takes 15 ms to paint even a blank frame of 200×50. So while a chart is all that changes, React gets the very same
 * element again, Ink has nothing to do, and the surface draws the chart anew.
 */
function useFrame(setting: Setting): ReactNode {
	const {session, size} = setting;
	const [header, footer] = [headerText(setting), footerText(setting, useLastChange(session))];
	const {dialog, editing} = session.state;
	const isChart = stageOf(session) in charts && !dialog && !editing;
	const key = isChart ? JSON.stringify([stageOf(session), size, header, footer]) : undefined;
	const last = useRef<{key?: string; frame?: ReactNode}>({});
	if (key === undefined || key !== last.current.key) {
		const frame = (
			<Stack width={size.columns} height={size.rows} overflowY="hidden">
				{screenOf(setting, header, footer)}
			</Stack>
		);
		last.current = {key, frame};
	}
	return last.current.frame;
}

export function App({session, surface}: {readonly session: Session; readonly surface: Surface}): ReactNode {
	const version = useSyncExternalStore(session.subscribe, () => session.version);
	const {shown, state} = session;
	const path = state.document?.path;
	const measure = stageOf(session) === 'matrix' ? state.measure : undefined;
	useKeyboard(session, surface);
	useTick(isBusy(session));
	// A frame that the state has left behind is not shown: the next is on its way.
	useEffect(() => (version === session.version ? surface.show(state.size) : undefined));
	useEffect(() => watchDocument(session, path), [session, path]);
	useEffect(() => shown && prepareMatrix(shown), [shown]);
	useEffect(() => shown && ratingOf(shown).prepare(session.refresh), [session, shown]);
	useEffect(() => shown && measure && fillMatrix(shown, measure, session.refresh), [session, shown, measure]);
	useEffect(() => () => session.close(), [session]);
	const setting = {
		session,
		size: state.size,
		now: performance.now(),
		ascii: surface.theme.ascii,
		scroll: surface.scroll,
	};
	return <SurfaceContext value={surface}>{useFrame(setting)}</SurfaceContext>;
}
