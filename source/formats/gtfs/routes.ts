import {counted, sampled} from '../../common/words.js';
import {type Agency, type Route, routeName} from '../../timetable/identity.js';
import {Findings} from '../text/findings.js';
import {InputError, problemText, quoted} from '../text/input-error.js';
import {didYouMean, nameKey, tidyName} from '../text/spelling.js';
import {Faults} from './faults.js';
import {type Feed, openFeed} from './feed.js';
import {limitRows} from './row-limit.js';
import {readTable} from './table.js';

/** Tram, metro, rail, cable tram, funicular and monorail; then the extended railway, urban, tram and funicular types. */
export const isRail = ({type}: Pick<Route, 'type'>): boolean =>
	[0, 1, 2, 5, 7, 12].includes(type) || [1, 3, 4, 5, 6, 9, 14].includes(Math.floor(type / 100));

const replacementWords =
	/replacement (bus|coach|service)|(rail|bus|train) replacement|\bbus (bridge|shuttle|substitut)|shuttle bus|substitute bus|ersatz(verkehr|bus)|^sev\b|(bus|car) de (substitution|remplacement)|vervangend|bus sostitutiv|autobús sustitut/i;

/** Whether a route's name or a trip's sign says that a bus stands in for the train. */
export const namesReplacement = (text: string): boolean => replacementWords.test(text);

/** The feed can be imported only with another choice of routes. `question` says so without naming a flag. */
export class RoutesNeeded extends InputError {
	readonly question: string;

	constructor(file: string, ...causes: {message: string; question?: string}[]) {
		super(causes.map(({message}) => ({file, message})));
		this.question = problemText({file, message: causes[0].question ?? causes[0].message});
	}
}

/** Some feeds put a # first. Anything else is no colour, and no reason to refuse a route. */
const colourIn = (text: string): string | undefined => /^#?([\da-f]{6})$/i.exec(text)?.[1];

export async function readRoutes({files}: Feed, findings: Findings): Promise<Route[]> {
	const routes = new Map<string, Route>();
	const optional = ['route_short_name', 'route_long_name', 'agency_id', 'route_color', 'route_text_color'] as const;
	const faults = new Faults(files.routes);
	const columns = {required: ['route_id', 'route_type'], optional, onFault: faults.leaveOut('route')} as const;
	const rows = await readTable(files.routes, columns, findings, ({get, whole, fault}) => {
		const before = faults.count;
		const [id, type] = [get('route_id'), whole('route_type')];
		if (routes.has(id)) fault(`the route ${quoted(id)} is listed twice`);
		if (faults.count > before) return;
		const [shortName, longName] = [tidyName(get('route_short_name')), tidyName(get('route_long_name'))];
		const [colour, textColour] = [get('route_color'), get('route_text_color')].map(colourIn);
		routes.set(id, {id, shortName, longName, type, agency: get('agency_id'), colour, textColour});
		limitRows(routes.size, files.routes?.file);
	});
	faults.settle(rows, findings);
	return [...routes.values()];
}

/** The routes asked for, by id or else by name; the rail routes when none is. */
export function chooseRoutes(
	feed: string,
	routes: readonly Route[],
	asked: readonly string[],
	findings: Findings,
): Route[] {
	const offer = sampled(
		routes.map(route => (routeName(route) === route.id ? route.id : `${route.id} (${routeName(route)})`)),
	);
	if (asked.length === 0) {
		const rail = routes.filter(isRail);
		if (rail.length === 0) {
			throw new RoutesNeeded(feed, {
				message: `has no rail routes; give --routes all, or --routes with some of ${offer}`,
				question: `has no rail routes; type all, or some of ${offer}`,
			});
		}
		const others = routes.length - rail.length;
		if (others > 0) findings.note(`Left out as not rail: ${counted(others, 'route')}; --routes chooses others.`);
		const buses = rail.filter(({shortName, longName}) => namesReplacement(shortName) || namesReplacement(longName));
		if (buses.length === 0 || buses.length === rail.length) return rail;
		findings.warn(`${counted(buses.length, 'replacement bus route')} left out: ${sampled(buses.map(routeName))}.`);
		return rail.filter(route => !buses.includes(route));
	}
	const unknown: {message: string}[] = [];
	const chosen = asked.flatMap(name => {
		const key = nameKey(tidyName(name));
		const byId = routes.filter(({id}) => id === name);
		const byName = routes.filter(({id, shortName, longName}) => [id, shortName, longName].map(nameKey).includes(key));
		const found = [byId, byName, key === 'all' ? routes : []].find(some => some.length > 0);
		if (found) return found;
		const hint = didYouMean(
			name,
			routes.flatMap(({id, shortName, longName}) => [id, shortName, longName]),
		);
		unknown.push({message: `has no route ${quoted(name)}${hint || `; its routes are ${offer}`}`});
		return [];
	});
	if (unknown.length > 0) throw new RoutesNeeded(feed, ...unknown);
	return [...new Set(chosen)];
}

/** A national feed lists hundreds, and only a few are ever named. */
const mostAgencies = 100;

/** Who runs these routes. */
export async function readAgencies({files}: Feed, routes: readonly Route[], findings: Findings): Promise<Agency[]> {
	const wanted = new Set(routes.map(({agency}) => agency));
	const agencies = new Map<string, Agency>();
	const optional = ['agency_id', 'agency_name', 'agency_url', 'agency_timezone'] as const;
	await readTable(files.agency, {required: [], optional}, findings, ({get}) => {
		const [id, name, url, timeZone] = optional.map(get);
		if (agencies.size < mostAgencies && (wanted.has('') || wanted.has(id))) agencies.set(id, {id, name, url, timeZone});
	});
	return [...agencies.values()];
}

/** About four lines of a message. */
const mostNamed = 24;

/** The names of a feed's routes in a phrase, read without its trips. */
export async function routeNamesIn(file: string): Promise<string> {
	const feed = await openFeed(file);
	try {
		const routes = await readRoutes(feed, new Findings());
		return sampled([...new Set(routes.map(routeName))], mostNamed);
	} finally {
		feed.close();
	}
}
