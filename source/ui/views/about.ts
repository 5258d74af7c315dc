import {inMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {demandCount} from '../../model/demands.js';
import {leastDwell} from '../../model/railway.js';
import {counted} from '../../model/words.js';
import type {Page} from '../state/dialog.js';
import {type Document, titleOf} from '../state/document.js';
import {bold, faint, type Line, type Size, wrap} from '../text/line.js';
import {paragraphsOf, promiseText, summaryText} from '../text/words.js';
import {windowsShown} from '../timetable/horizon.js';
import {proseWidth} from './setting.js';

export function aboutPage(document: Document): Page {
	const {scenario, warnings, path = `Imported from ${document.origin}, and not saved yet.`} = document;
	const asked = `That is ${counted(demandCount(modelOf(scenario)), 'demand')} in ${counted(windowsShown(scenario).count, 'window')}.`;
	const {railway, promises, clock} = modelOf(scenario);
	const shortestStop = Math.min(...promises.stations.map(station => leastDwell(railway, station)));
	const dwell = `A train that stops stands for at least ${inMinutes(clock, shortestStop)}.`;
	const lines = (size: Size): Line[] => {
		const width = proseWidth(size) - 1;
		return [
			...paragraphsOf(scenario.description).map(text => wrap(text, width)),
			wrap(summaryText(scenario), width, bold),
			wrap(`${promiseText(scenario)} ${asked} ${dwell}`, width),
			...warnings.map(text => wrap(text, width, {colour: 'warn'})),
			wrap(path, width, faint),
		].flatMap(paragraph => [[], ...paragraph]);
	};
	return {kind: 'page', title: titleOf(document), lines, offset: 0};
}
