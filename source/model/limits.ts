/** The largest scenario that railsat takes. Readers refuse more, and repairs and edits stay within. */
export const limits = {
	stations: 1000,
	segments: 5000,
	trains: 1000,
	/** One week. Also bounds every other number of minutes. */
	timeSlots: 10_080,
	/** trains × timeSlots: the size of a timetable. */
	trainSlots: 2_000_000,
	/** stations × trains × timeSlots: the work of checking one. */
	checkWork: 500_000_000,
	capacity: 1000,
	nbChange: 9,
	delayLimit: 10_000,
} as const;
