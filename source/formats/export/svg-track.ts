import {placeBetween, trackOfPlace} from '../../model/network.js';
import {hasSingleTrack, type Railway} from '../../model/railway.js';
import type {Panel} from './diagram.js';
import {letterWidth, path, short, text} from './svg-shapes.js';

// How the diagram shows single track, loops and the places where trains pass.

export const loopLine = 'stroke="#8c8c8c" stroke-width="0.6" stroke-dasharray="3 3"';
export const loopName = 'font-style="italic" fill="#666"';

const band = (x: number, y: number, width: number, height: number): string =>
	`<rect x="${short(x)}" y="${short(y)}" width="${short(width)}" height="${short(height)}" fill="#f6ecd4"/>`;

export const passingMark = (x: number, y: number): string =>
	`<circle cx="${short(x)}" cy="${short(y)}" r="4" fill="none" stroke="#000" stroke-width="1.1"/>`;

/** A band from `left` to `right` behind each stretch of single track. */
export function singleTrackBands(railway: Railway, {stations, heights}: Panel, left: number, right: number): string[] {
	return stations.slice(1).flatMap((station, k) => {
		const place = placeBetween(railway, stations[k], station) ?? placeBetween(railway, station, stations[k]);
		const isSingle = place !== undefined && railway.singleTrack[trackOfPlace(railway, place)];
		return isSingle ? [band(left, heights[k], right - left, heights[k + 1] - heights[k])] : [];
	});
}

/** Says what those of the marks mean that this railway has, in a row from `x` on the line of text at `y`. */
export function trackLegend(railway: Railway, x: number, y: number): string[] {
	const entries: [shown: boolean, words: string, sample: (left: number) => string][] = [
		[hasSingleTrack(railway), 'single track', left => band(left, y - 9, 24, 11)],
		[hasSingleTrack(railway), 'trains pass', left => passingMark(left + 18, y - 3.5)],
		[
			railway.passengers.includes(false),
			'no passengers',
			left => path(`M${short(left)} ${short(y - 3.5)}h24`, loopLine),
		],
	];
	const entryWidth = 44 + 12 * letterWidth;
	return entries
		.filter(([shown]) => shown)
		.flatMap(([, words, sample], k) => [sample(x + k * entryWidth), text(x + k * entryWidth + 29, y, words)]);
}
