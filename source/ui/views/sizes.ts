import type {Size} from '../text/line.js';

/** A page has the screen to itself but for its title and the footer. */
export const pageSize = ({columns, rows}: Size): Size => ({columns, rows: rows - 2});

/** The columns that the open editor takes from the view beside it. */
export const editorWidth = (columns: number): number => Math.min(44, Math.max(30, Math.floor(columns / 4)));

/** With fewer columns, as beside the editor, a view of a list and its chosen item shows the item alone. */
export const leastForTwoPanes = 70;
