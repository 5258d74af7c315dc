import {remember} from '../../../../common/collections.js';
import {networkOf, type Place, placeOfTrack} from '../../../../model/network.js';
import type {Scenario} from '../../../../model/scenario.js';
import type {MapPosition} from '../../../state/map-position.js';
import type {Size} from '../../../text/line.js';
import {clamp} from '../../../text/scroll.js';
import {isDoubleTrack, oppositeOf} from '../../../timetable/tracks.js';
import {geographicPoints} from './geography.js';
import {type Bounds, boundsOf, keyOf, type Point, type Points, stepsApart} from './points.js';
import {geographicScales, type Scales, schematicScales} from './scales.js';
import {type Rails, TrackLayer} from './track-layer.js';

/** The whole network in cells, of which the screen may show only a part. */
export type MapLayout = {
	readonly isGeographic: boolean;
	readonly zoom: number;
	readonly zooms: Pick<Scales, 'least' | 'most'>;
	/** By station. Zoomed out, several may share a cell. */
	readonly cells: readonly Point[];
	/** How many stations lie under another for that reason. */
	readonly hidden: number;
	/** By place: a station's one cell, or a track's from the station that it leaves to the one that it reaches. */
	readonly paths: readonly (readonly Point[])[];
	/** By the key of a cell. */
	readonly rails: ReadonlyMap<number, Rails>;
	readonly bounds: Bounds;
};

/** The cells left free on each side of the stations, for their names. */
export const marginOf = (isGeographic: boolean): Size => ({columns: 3, rows: isGeographic ? 0 : 1});

function withTracks(scenario: Scenario, points: Points): Pick<MapLayout, 'cells' | 'paths' | 'rails'> {
	const network = networkOf(scenario);
	const cells = network.stations.map((_, station) => points.get(station) ?? {x: 0, y: 0});
	const paths: (readonly Point[])[] = cells.map(cell => [cell]);
	const layer = new TrackLayer(cells);
	// A branch leaves its fork upright, and the fork was placed first.
	const rank = new Map([...points.keys()].map((station, k) => [station, k]));
	const tracks = network.tracks.map(({from, to}, track) => ({
		from,
		to,
		place: placeOfTrack(network, track),
		length: stepsApart(cells[from], cells[to]),
	}));
	// Short segments have the fewest ways to choose from, so they choose first.
	for (const {from, to, place} of tracks.sort((a, b) => a.length - b.length)) {
		if (paths[place]) continue;
		const isOutward = (rank.get(from) ?? 0) < (rank.get(to) ?? 0);
		const isDouble = isDoubleTrack(scenario, place);
		const path = isOutward ? layer.lay(from, to, isDouble) : layer.lay(to, from, isDouble).reverse();
		const opposite: Place | undefined = oppositeOf(scenario, place);
		paths[place] = path;
		if (opposite !== undefined) paths[opposite] = path.toReversed();
	}
	return {cells, paths, rails: layer.rails};
}

function layOut(scenario: Scenario, size: Size, position: MapPosition): MapLayout {
	const ground = position.schematic ? undefined : geographicPoints(scenario);
	const isGeographic = ground !== undefined;
	const margin = marginOf(isGeographic);
	const room = {
		columns: Math.max(2, size.columns - 2 * margin.columns),
		rows: Math.max(2, size.rows - 2 * margin.rows),
	};
	const scales = ground ? geographicScales(ground, room) : schematicScales(scenario, room);
	const zoom = clamp(position.zoom, scales.least, scales.most);
	const points = scales.cellsAt(zoom);
	const hidden = points.size - new Set([...points.values()].map(({x, y}) => keyOf(x, y))).size;
	return {
		isGeographic,
		zoom,
		zooms: scales,
		hidden,
		bounds: boundsOf(points.values()),
		...withTracks(scenario, points),
	};
}

const lastLaidOut = remember((_: Scenario): {key?: string; layout?: MapLayout} => ({}));

/** Kept from frame to frame, since only the trains and the cursor move. */
export function mapLayout(scenario: Scenario, size: Size, position: MapPosition): MapLayout {
	const last = lastLaidOut(scenario);
	const key = [size.columns, size.rows, position.schematic, position.zoom].join();
	if (last.key !== key || !last.layout) {
		last.key = key;
		last.layout = layOut(scenario, size, position);
	}
	return last.layout;
}
