import {Box, Transform} from 'ink';
import {createContext, type ReactNode, useContext} from 'react';
import {fitLine, fitRows, type Line, type Size} from '../text/line.js';
import {paint, type Theme} from '../text/theme.js';

export type Surface = {
	readonly theme: Theme;
	/** Lets the real screen keep a painted row out of Ink's hands; see `Screen.hold`. */
	readonly hold?: (row: string, width: number) => string;
};

export const SurfaceContext = createContext<Surface>({theme: {colours: 256, ascii: false}});

/** Fills a rectangle with lines. They go in through a transform because Ink keeps every text it measures for ever. */
export function Rows({lines, size}: {readonly lines: readonly Line[]; readonly size: Size}): ReactNode {
	const {theme, hold} = useContext(SurfaceContext);
	const filled = fitRows(lines, size.rows);
	const draw = (_: string, y: number): string => {
		const row = paint(fitLine(filled[y], size.columns), theme);
		return hold ? hold(row, size.columns) : row;
	};
	if (size.rows <= 0 || size.columns <= 0) return null;
	return (
		<Box width={size.columns} height={size.rows} flexShrink={0}>
			<Transform transform={draw}>{filled.map(() => '.').join('\n')}</Transform>
		</Box>
	);
}
