import {modelOf} from '../../model/compile.js';
import {demandCount} from '../../model/demands.js';
import {leastDwell} from '../../model/railway.js';
import {counted} from '../../model/words.js';
import type {Page} from '../state/dialog.js';
import {type Document, titleOf} from '../state/document.js';
import {bold, faint, type Line, type Size, wrap} from '../text/line.js';
import {paragraphsOf, promiseText, summaryText} from '../text/words.js';
import {windowsShown} from '../timetable/horizon.js';
import {railwayFacts, rangeInMinutes} from './railway-facts.js';
import {proseWidth} from './setting.js';

export function aboutPage(document: Document): Page {
	const {scenario, warnings, path = `Imported from ${document.origin}, and not saved yet.`} = document;
	const model = modelOf(scenario);
	const {railway, promises, clock} = model;
	const windows = `${counted(windowsShown(scenario).count, 'window')}${clock.repeats ? ' a period' : ''}`;
	const asked = `That is ${counted(demandCount(model), 'demand')} in ${windows}.`;
	const stops = promises.stations.map(station => leastDwell(railway, station));
	const dwell = stops.length > 0 ? `A train that stops stands for at least ${rangeInMinutes(model, stops)}.` : '';
	const lines = (size: Size): Line[] => {
		const width = proseWidth(size) - 1;
		return [
			...paragraphsOf(scenario.description).map(text => wrap(text, width)),
			wrap(summaryText(scenario), width, bold),
			wrap(`${promiseText(scenario)} ${asked} ${dwell}`, width),
			...paragraphsOf(railwayFacts(scenario)).map(text => wrap(text, width)),
			...warnings.map(text => wrap(text, width, {colour: 'warn'})),
			wrap(path, width, faint),
		].flatMap(paragraph => [[], ...paragraph]);
	};
	return {kind: 'page', title: titleOf(document), lines, offset: 0};
}
