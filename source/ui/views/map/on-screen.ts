import type {Session} from '../../state/session.js';
import type {MapLayout} from './layout/layout.js';
import type {MapTarget, Sheet} from './sheet.js';

/** The map as it was last drawn. Panning, zooming and pointing go by what the user sees. */
export type DrawnMap = {readonly layout: MapLayout; readonly sheet: Sheet};

export const drawnMaps = new WeakMap<Session, DrawnMap>();

/** The station, track or train at a cell, counted from 0 at the top left of the view. A name stands for what it names. */
export function mapTargetAt(session: Session, column: number, row: number): MapTarget | undefined {
	const sheet = drawnMaps.get(session)?.sheet;
	return sheet?.at({x: sheet.corner.x + column, y: sheet.corner.y + row})?.target;
}
