import {sampled} from '../../common/words.js';
import {routeName} from '../../timetable/identity.js';
import {Findings} from '../text/findings.js';
import {openFeed} from './feed.js';
import {readRoutes} from './routes.js';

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
