import type {Session} from '../../state/session.js';
import type {MapLayout} from './layout/layout.js';
import type {Sheet} from './sheet.js';

/** The map as it was last drawn. Panning and zooming go by what the user sees. */
export type DrawnMap = {readonly layout: MapLayout; readonly sheet: Sheet};

export const drawnMaps = new WeakMap<Session, DrawnMap>();
