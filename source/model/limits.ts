/** The largest scenario that railsat takes. Readers refuse more, and repairs and edits stay within. */
export const limits = {
	stations: 1000,
	segments: 5000,
	trains: 1000,
	/** Entries of `promises`, and of `ridership`. */
	promises: 2000,
	ridership: 90_000,
	/** In slots: one week of minutes. Also bounds every other time, the period too. */
	timeSlots: 10_080,
	/** trains × slots: the size of a timetable. */
	trainSlots: 2_000_000,
	/** stations × trains × slots: the work of checking one. */
	checkWork: 500_000_000,
	capacity: 1000,
	nbChange: 9,
	delayLimit: 10_000,
} as const;
