/** What each view is for, in a few words. */
export const viewMeanings = {
	Grid: 'which train is where, slot by slot',
	Diagram: 'time against distance along a route',
	Service: 'how well each pair of stations is served',
	Trains: 'the stops of each train',
	Stations: 'the departure board of each station',
	Variants: 'the verdict under other extensions',
	Lines: 'the lines that the trains work',
	Map: 'the network, with the trains moving on it',
	Formula: 'the SAT variables and clauses of each rule',
} as const;
