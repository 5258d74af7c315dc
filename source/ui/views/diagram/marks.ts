import type {Place} from '../../../model/network.js';
import {slotsShown} from '../../../timetable/movements.js';
import {bad, bold} from '../../text/line.js';
import {brokenByPlace} from '../../timetable/faults.js';
import {periodOf} from '../../timetable/horizon.js';
import {passingsOf} from '../../timetable/passings.js';
import {missedFrom} from '../missed.js';
import {passingSign} from '../places.js';
import type {Scene} from '../scene.js';
import type {Canvas, Point} from './canvas.js';
import type {Frame} from './layout.js';
import {heightsByPlace, pointAt} from './points.js';

export function markPassings(scene: Scene, frame: Frame, canvas: Canvas): void {
	for (const {place, first, along} of passingsOf(scene.shown)) {
		for (const [from, to] of heightsByPlace(frame)[place])
			canvas.mark(pointAt(frame, first, from + along * (to - from)), passingSign, bold);
	}
}

/** Operating faults where they happen, and missed windows at their origin, where they begin. */
export function markFaults(scene: Scene, frame: Frame, canvas: Canvas): void {
	const {shown} = scene;
	if (!shown.broken) return;
	const end = slotsShown(shown.scenario);
	const period = periodOf(shown.scenario) ?? end;
	const pointsOf = (place: Place, slot: number): Point[] =>
		heightsByPlace(frame)[place].flatMap(([from, to]) =>
			Array.from({length: Math.ceil((end - (slot % period)) / period)}, (_, k) =>
				pointAt(frame, (slot % period) + k * period, (from + to) / 2),
			),
		);
	for (const [place, faults] of brokenByPlace(shown).entries())
		for (const point of faults.flatMap(({slot = 0}) => pointsOf(place, slot))) canvas.mark(point, '✗', bad);
	for (const station of frame.route)
		for (const slot of new Set(missedFrom(shown)[station].map(({first}) => first)))
			for (const point of pointsOf(station, slot)) canvas.mark(point, '✗', bad);
}
