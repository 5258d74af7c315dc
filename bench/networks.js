// Families of networks for the benchmark's own cases. Running times come from a fixed pattern, so every run is alike.

const minutesOf = k => 2 + ((k * 7 + (k >> 2) * 3) % 4);

function network(count, links, isBig) {
	const name = k => `S${k + 1}`;
	return {
		stations: Array.from({length: count}, (_, k) => ({
			name: name(k),
			size: isBig(k) ? 'big' : 'small',
			capacity: isBig(k) ? 3 : 2,
		})),
		segments: links.map(([from, to], k) => ({from: name(from), to: name(to), minutes: minutesOf(k)})),
	};
}

const upTo = count => Array.from({length: count}, (_, k) => k);

export const line = count =>
	network(
		count,
		upTo(count - 1).map(k => [k, k + 1]),
		k => k % 3 === 0 || k === count - 1,
	);

export const ring = count =>
	network(
		count,
		upTo(count).map(k => [k, (k + 1) % count]),
		k => k % 3 === 0,
	);

/** Arms of `length` stations from one hub. */
export const star = (arms, length) =>
	network(
		1 + arms * length,
		upTo(arms * length).map(k => [k % length === 0 ? 0 : k, k + 1]),
		k => k % length === 0,
	);

export function grid(side) {
	const links = upTo(side * side).flatMap(k => [
		...(k % side < side - 1 ? [[k, k + 1]] : []),
		...(k + side < side * side ? [[k, k + side]] : []),
	]);
	return network(side * side, links, k => k % 3 === 0);
}

/** A trunk with a branch of `length` stations at every fourth station. */
export function branching(trunk, length) {
	const links = upTo(trunk - 1).map(k => [k, k + 1]);
	let count = trunk;
	for (let junction = 3; junction < trunk - 1; junction += 4) {
		for (const k of upTo(length)) links.push([k === 0 ? junction : count - 1, count++]);
	}
	return network(count, links, k => k % 4 === 3);
}
