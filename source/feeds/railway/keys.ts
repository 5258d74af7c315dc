/** One number for a direction between two stations. */
export const trackKey = (from: number, to: number): number => from * 2 ** 24 + to;

/** The same for a pair of stations in either order. */
export const pairKey = (a: number, b: number): number => trackKey(Math.min(a, b), Math.max(a, b));
