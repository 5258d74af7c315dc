import {counted} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import {demandCount} from '../../model/demands.js';
import {leastDwell} from '../../model/railway.js';
import type {Page} from '../state/dialog.js';
import {type Document, titleOf, whereabouts} from '../state/document.js';
import {bold, faint, type Line, type Size, wrap} from '../text/line.js';
import {promiseText, termsText} from '../text/promise-words.js';
import {paragraphsOf, summaryText} from '../text/words.js';
import {pairName} from './missed.js';
import {journeyTimeFacts, railwayFacts, rangeInMinutes} from './railway-facts.js';
import {proseWidth} from './setting.js';

export function aboutPage(document: Document): Page {
	const {scenario, warnings} = document;
	const model = modelOf(scenario);
	const {railway, promises, clock} = model;
	// Listed promises have windows of their own, which no one count describes.
	const windows = promises.listed.length > 0 ? '' : ` in ${counted(promises.usual.windows.count, 'window')}`;
	const asked = `That is ${counted(demandCount(model), 'demand')}${windows}${clock.repeats ? ' a period' : ''}.`;
	const listed = promises.listed.map(
		promised => `• ${pairName(scenario, promised.from, promised.to)}: ${termsText(scenario, promised)}.`,
	);
	const stops = promises.stations.map(station => leastDwell(railway, station) - 1);
	const dwell = stops.some(Boolean)
		? `From arriving to leaving, a stop takes at least ${rangeInMinutes(model, stops)}.`
		: '';
	const lines = (size: Size): Line[] => {
		const width = proseWidth(size) - 1;
		return [
			...paragraphsOf(scenario.description).map(text => wrap(text, width)),
			wrap(summaryText(scenario), width, bold),
			wrap(`${promiseText(scenario)} ${asked} ${dwell}`, width),
			...(listed.length > 0 ? [listed.flatMap(text => wrap(text, width))] : []),
			wrap(journeyTimeFacts(scenario), width),
			...paragraphsOf(railwayFacts(scenario)).map(text => wrap(text, width)),
			...warnings.map(text => wrap(text, width, {colour: 'warn'})),
			wrap(whereabouts(document), width, faint),
		].flatMap(paragraph => [[], ...paragraph]);
	};
	return {kind: 'page', title: titleOf(document), lines, offset: 0};
}
