import {Box, type BoxProps, type DOMElement, measureElement, Text, Transform} from 'ink';
import {createElement, Fragment, type ReactNode, type RefObject, useContext, useLayoutEffect, useRef} from 'react';
import {scrolled} from '../text/rows.js';
import {type Span, type Spans, span} from '../text/spans.js';
import {bold, faint, type Style} from '../text/styles.js';
import {paint, tones256} from '../text/theme.js';
import {type Region, type Surface, SurfaceContext, TakesClicks} from './surface.js';

/** The props of a component that passes the rest on to its box. */
export type Boxed<Own> = Readonly<Own> & Omit<BoxProps, keyof Own>;

export function useSurface(): Surface {
	const surface = useContext(SurfaceContext);
	if (!surface) throw new Error('There is no surface to draw on');
	return surface;
}

export function useRegion(draw: Region['draw'], isPicture = false): RefObject<DOMElement | null> {
	const [surface, takesClicks, box] = [useSurface(), useContext(TakesClicks), useRef<DOMElement>(null)];
	useLayoutEffect(() => (box.current ? surface.add(box.current, {draw, isPicture, takesClicks}) : undefined));
	return box;
}

/** For items that never change places, and so need no keys. */
export const each = <Item,>(items: readonly Item[], draw: (item: Item, index: number) => ReactNode): ReactNode =>
	createElement(Fragment, null, ...items.map(draw));

/** Its children one under another. */
export const Stack = (box: Boxed<{children?: ReactNode}>): ReactNode => (
	<Box flexDirection="column" flexShrink={0} {...box} />
);

/** For a box that takes all the room that its neighbours leave. */
export const filling = {flexGrow: 1, flexShrink: 1, flexBasis: 0} as const;

/** The props of a box with a faint line on one side. */
function useBorder(side: 'borderTop' | 'borderLeft'): BoxProps {
	const {colours} = useSurface().theme;
	const borderColor = colours === 256 ? `ansi256(${tones256.faint})` : undefined;
	const sides = {borderTop: false, borderLeft: false, borderRight: false, borderBottom: false, [side]: true};
	return {borderStyle: 'single', borderColor, borderDimColor: colours === 16, ...sides};
}

/** A stack that is ruled off from what lies to its left. */
export const Pane = (box: Boxed<{children?: ReactNode}>): ReactNode => <Stack {...useBorder('borderLeft')} {...box} />;

/** One row, cut short where it does not fit. */
export function Label({children, ...box}: Boxed<{children: Spans}>): ReactNode {
	return (
		<Box ref={useRegion(() => [children])} flexShrink={0} {...box}>
			<Text wrap="truncate">{paint(children, useSurface().theme)}</Text>
		</Box>
	);
}

export type BarText = {readonly left: Spans; readonly right: Spans};

/** A row with something at each end. The right keeps its room. */
export function Bar({left, right, ruled}: BarText & {readonly ruled?: boolean}): ReactNode {
	const border = useBorder('borderTop');
	return (
		<Box flexShrink={0} height={1}>
			<Label flexShrink={1}>{left}</Label>
			<Box {...filling} {...(ruled && border)} />
			<Label>{right}</Label>
		</Box>
	);
}

/** A titled line across its box. */
export const Heading = ({title = '', note}: {readonly title?: string; readonly note?: string}): ReactNode => (
	<Bar
		ruled
		left={[span('─', faint), span(title && ` ${title} `, bold)]}
		right={note ? [span(` ${note} ─`, faint)] : []}
	/>
);

type ProseProps = {
	/** One paragraph or several. Those that are empty are left out. */
	children: string | undefined | readonly (string | false | undefined)[];
	style?: Style;
	/** What each hangs from. One that starts with "• " hangs from that. */
	lead?: Span;
	/** Whether a blank row goes before each but the first, unless it has a bullet. */
	spaced?: boolean;
};

/** Paragraphs, a column in from each edge. */
export function Prose({children, style, lead, spaced, ...box}: Boxed<ProseProps>): ReactNode {
	const {theme} = useSurface();
	// Ink starts a row with a space where the one before was filled exactly.
	const styled = (row: string): string => paint([span(row.trim(), style)], theme);
	const paragraphs = [children].flat().flatMap(text => text || []);
	if (paragraphs.length === 0) return null;
	return (
		<Stack paddingX={1} {...box}>
			{each(paragraphs, (text, k) => {
				const isItem = text.startsWith('• ');
				const hook = isItem ? span('• ', faint) : lead;
				return (
					<Box flexShrink={0} marginTop={spaced && k > 0 && !isItem ? 1 : 0}>
						{hook && <Label>{[hook]}</Label>}
						<Transform transform={styled}>{span(text.slice(isItem ? 2 : 0)).text}</Transform>
					</Box>
				);
			})}
		</Stack>
	);
}

/**
 * A box whose rows are drawn by hand, at the size that Ink gives it. Ink paints character by character: a full grid
 * takes it some 200 ms at 200×50, and a list of 45 rows 40 to 60 ms.
 */
export const Picture = ({draw, ...box}: Boxed<{draw: Region['draw']}>): ReactNode => (
	<Box ref={useRegion(draw, true)} {...(box.height === undefined ? filling : {flexShrink: 0})} {...box} />
);

/** Rows that are ready. */
export const Rows = ({children, ...box}: Boxed<{children: readonly Spans[]}>): ReactNode => (
	<Picture draw={() => children} height={children.length} {...box} />
);

type ScrollerProps = {children: ReactNode; offset?: number; hidden: number; onHidden: (rows: number) => void};

/** Shows as much as fits, from row `offset` on. It tells how many rows do not fit, if that is no longer `hidden`. */
export function Scroller({children, offset = 0, hidden, onHidden, ...box}: Boxed<ScrollerProps>): ReactNode {
	const [window, content] = [useRef<DOMElement>(null), useRef<DOMElement>(null)];
	const top = Math.min(offset, hidden);
	useLayoutEffect(() => {
		const [shown, all] = [window, content].map(({current}) => (current ? measureElement(current).height : 0));
		if (Math.max(0, all - shown) !== hidden) onHidden(Math.max(0, all - shown));
	});
	return (
		<Box ref={window} overflowY="hidden" {...box}>
			<Box ref={content} {...filling} flexDirection="column" alignSelf="flex-start" marginTop={-top} marginBottom={top}>
				{children}
			</Box>
			<Picture flexGrow={0} flexBasis={1} draw={size => scrolled(size.rows + hidden, top, size, () => [])} />
		</Box>
	);
}
