/** `x` grows to the right and `y` downwards. */
export type Point = {readonly x: number; readonly y: number};

/** By station, for the stations of one part of the network. */
export type Points = Map<number, Point>;

/** Half the widest map; a key made of two such numbers is still quick to look up. */
const reach = 2 ** 14;

/** One number for a point with whole coordinates. */
export const keyOf = (x: number, y: number): number => y * 2 * reach + x;

export const stepsApart = (a: Point, b: Point): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

/** From the leftmost point to the rightmost, and from the top one to the bottom one. */
export type Bounds = {readonly left: number; readonly top: number; readonly width: number; readonly height: number};

export function boundsOf(points: Iterable<Point>): Bounds {
	const all = [...points];
	const [xs, ys] = [all.map(({x}) => x), all.map(({y}) => y)];
	const [left, top] = [Math.min(...xs), Math.min(...ys)];
	return {left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top};
}

/** The sides of a cell by which track leaves it, as bits. */
export const sides = {up: 1, right: 2, down: 4, left: 8} as const;

export function sideTowards(from: Point, to: Point): number {
	if (to.x !== from.x) return to.x > from.x ? sides.right : sides.left;
	return to.y > from.y ? sides.down : sides.up;
}
