import {Box, type DOMElement, Transform} from 'ink';
import {createContext, type ReactNode, useContext, useLayoutEffect, useRef} from 'react';
import {fitLine, fitRows, type Line, type Size} from '../text/line.js';
import {paint, type Theme} from '../text/theme.js';
import {ClickContext} from './click-map.js';

export type Surface = {
	readonly theme: Theme;
	/** Lets the real screen keep a painted row out of Ink's hands; see `Screen.hold`. */
	readonly hold?: (row: string, width: number) => string;
};

export const SurfaceContext = createContext<Surface>({theme: {colours: 256, ascii: false}});

/** Fills a rectangle with lines. They go in through a transform because Ink keeps every text it measures for ever. */
export function Rows({lines, size}: {readonly lines: readonly Line[]; readonly size: Size}): ReactNode {
	const {theme, hold} = useContext(SurfaceContext);
	const clicks = useContext(ClickContext);
	const box = useRef<DOMElement>(null);
	const filled = fitRows(lines, size.rows).map(line => fitLine(line, size.columns));
	useLayoutEffect(() => (box.current ? clicks?.add(box.current, filled) : undefined));
	const draw = (_: string, y: number): string => {
		const row = paint(filled[y], theme);
		return hold ? hold(row, size.columns) : row;
	};
	if (size.rows <= 0 || size.columns <= 0) return null;
	return (
		<Box ref={box} width={size.columns} height={size.rows} flexShrink={0}>
			<Transform transform={draw}>{filled.map(() => '.').join('\n')}</Transform>
		</Box>
	);
}
