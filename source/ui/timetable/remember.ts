/** Works something out once for each scenario or timetable, and lets it go with them. */
export function remember<Key extends object, Value>(work: (key: Key) => Value): (key: Key) => Value {
	const known = new WeakMap<Key, Value>();
	return key => {
		if (!known.has(key)) known.set(key, work(key));
		return known.get(key) as Value;
	};
}
