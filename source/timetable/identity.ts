import type {Located} from '../model/geography.js';

// What an operator's feed calls things. No rule depends on any of it.

/** A row of routes.txt. Colours are six hexadecimal digits. */
export type Route = {
	readonly id: string;
	readonly shortName: string;
	readonly longName: string;
	readonly type: number;
	readonly agency: string;
	readonly colour?: string;
	readonly textColour?: string;
};

export const routeName = ({id, shortName, longName}: Route): string => shortName || longName || id;

/** A trip of the feed: its id, and its `name` for passengers. It leaves so many periods after the trip that stands for it. */
export type PublishedRun = {readonly id: string; readonly name?: string; readonly period: number};

/** All absent from a trip that a search has made. */
export type TripIdentity = {
	readonly route?: Route;
	readonly headsign?: string;
	/** One; or with a period, one for each time that the trip runs in the published hours. */
	readonly runs?: readonly PublishedRun[];
	/** The ids of the stops that the feed lists for it, in order. */
	readonly stops?: readonly string[];
};

export const publishedRun = ({runs}: TripIdentity): PublishedRun | undefined => runs?.find(({period}) => period === 0);

/** A row of stops.txt, and the station that it belongs to. */
export type FeedStop = Located & {
	readonly id: string;
	readonly name: string;
	readonly parent?: string;
	readonly station: number;
};

export type Agency = {readonly id: string; readonly name: string; readonly url: string; readonly timeZone: string};

export type FeedIdentity = {readonly agencies: readonly Agency[]; readonly stops: readonly FeedStop[]};
