import {sampled} from '../../common/words.js';
import {type Located, metresBetween, metresFromLine} from '../../model/geography.js';
import type {Findings} from '../text/findings.js';
import {InputError, problemText, quoted} from '../text/input-error.js';
import {readNumber} from '../text/values.js';
import {Faults} from './faults.js';
import type {Feed} from './feed.js';
import {readTable} from './table.js';

export type Shape = readonly Located[];

const required = ['shape_id', 'shape_pt_lat', 'shape_pt_lon', 'shape_pt_sequence'] as const;

const withoutShapes = 'times alone tell an express from a separate track';

/** Only the shapes that are asked for, since the table is often the largest of a feed. A feed is sound without them. */
export async function readShapes(
	{files}: Feed,
	ids: ReadonlySet<string>,
	findings: Findings,
): Promise<Map<string, Shape>> {
	if (ids.size === 0 || !files.shapes) return new Map();
	const shapes = new Map<string, (Located & {sequence: number})[]>([...ids].map(id => [id, []]));
	const faults = new Faults(files.shapes);
	try {
		await readTable(files.shapes, {required, onFault: faults.leaveOut('row')}, findings, ({get, fault}) => {
			const points = shapes.get(get('shape_id'));
			if (!points) return;
			const [lat, lon, sequence] = required.slice(1).map(column => readNumber(get(column)));
			if (lat !== undefined && lon !== undefined && sequence !== undefined) points.push({lat, lon, sequence});
			else fault('shape_pt_lat, shape_pt_lon and shape_pt_sequence must be numbers');
		});
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
		findings.warn(`${problemText(error.problems[0])}; the shapes are left out, so ${withoutShapes}.`);
		return new Map();
	}
	faults.report(findings);
	const missing = [...ids].filter(id => shapes.get(id)?.length === 0).map(quoted);
	if (missing.length > 0)
		findings.warn(`${files.shapes.file}: there is no shape ${sampled(missing, 5)}, so ${withoutShapes}.`);
	for (const points of shapes.values()) points.sort((a, b) => a.sequence - b.sequence);
	return shapes;
}

/** A station this near to a shape is on it, and one this far is off it: in metres, or as a share of a long hop. */
const on = {metres: 150, share: 0.01};
const off = {metres: 400, share: 0.03};

/** From a place to each straight piece of a shape. */
const distances = (shape: Shape, place: Located): number[] =>
	shape.slice(1).map((end, k) => metresFromLine(place, shape[k], end) ?? Number.POSITIVE_INFINITY);

const least = (numbers: readonly number[]): number =>
	numbers.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);

/** Whether a shape, from the first of these stations to the last, runs through the others; undefined if it does not show. */
export function runsThrough(shape: Shape, way: readonly Located[]): boolean | undefined {
	const [from, to] = [way[0], way[way.length - 1]];
	const [fromStart, fromEnd] = [distances(shape, from), distances(shape, to)];
	if (Math.max(least(fromStart), least(fromEnd)) > off.metres) return undefined;
	// A shape may pass a station twice, so take the two passes that are closest together.
	const [starts, ends] = [fromStart, fromEnd].map(metres => {
		const nearest = least(metres);
		return [...metres.keys()].filter(k => metres[k] <= nearest + 1);
	});
	const [first, last] = starts
		.flatMap(start => ends.map(end => [Math.min(start, end), Math.max(start, end)]))
		.reduce((a, b) => (b[1] - b[0] < a[1] - a[0] ? b : a));
	const piece = shape.slice(first, last + 2);
	const farthest = Math.max(...way.slice(1, -1).map(station => least(distances(piece, station))));
	const length = metresBetween(from, to) ?? 0;
	if (!Number.isFinite(farthest)) return undefined;
	if (farthest <= Math.max(on.metres, on.share * length)) return true;
	// One straight line from call to call is drawn without regard to the track.
	return piece.length > 2 && farthest > Math.max(off.metres, off.share * length) ? false : undefined;
}
