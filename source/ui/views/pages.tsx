import type {ReactNode} from 'react';
import {counted} from '../../common/words.js';
import type {Published} from '../../feeds/published/published.js';
import {modelOf} from '../../model/compile.js';
import {demandCount} from '../../model/demands.js';
import {leastDwell} from '../../model/railway.js';
import {journeyTimeFacts, promiseText, railwayFacts, rangeInMinutes, termsText} from '../../model/railway-words.js';
import {Heading, Prose, Rows, Stack} from '../parts/layout.js';
import {titleOf, whereabouts} from '../state/document.js';
import type {Session} from '../state/session.js';
import {wrap} from '../text/rows.js';
import type {Size} from '../text/spans.js';
import {bold, faint, type Style, warning} from '../text/styles.js';
import {paragraphsOf, summaryText} from '../text/words.js';
import {pairName} from './faults.js';
import {proseWidth} from './scene.js';

export function showAbout(session: Session): void {
	const {document} = session.state;
	if (!document) return;
	const {scenario, warnings} = document;
	const model = modelOf(scenario);
	const {railway, promises, clock} = model;
	// Listed promises have windows of their own, which no one count describes.
	const windows = promises.listed.length > 0 ? '' : ` in ${counted(promises.usual.windows.count, 'window')}`;
	const asked = `That is ${counted(demandCount(model), 'demand')}${windows}${clock.repeats ? ' a period' : ''}.`;
	const listed = promises.listed.map(
		promised => `${pairName(scenario, promised.from, promised.to)}: ${termsText(scenario, promised)}.`,
	);
	const stops = promises.stations.map(station => leastDwell(railway, station) - 1);
	const dwell = stops.some(Boolean)
		? `From arriving to leaving, a stop takes at least ${rangeInMinutes(model, stops)}.`
		: '';
	session.page(titleOf(document), size => (
		<Stack width={proseWidth(size)} marginTop={1} gap={1}>
			<Prose spaced>{paragraphsOf(scenario.description)}</Prose>
			<Prose style={bold}>{summaryText(scenario)}</Prose>
			<Prose>{`${promiseText(scenario)} ${asked} ${dwell}`}</Prose>
			{listed.length > 0 && longList(listed, size)}
			<Prose spaced>{[journeyTimeFacts(scenario), railwayFacts(scenario)]}</Prose>
			<Prose spaced style={warning}>
				{warnings}
			</Prose>
			<Prose style={faint}>{whereabouts(document)}</Prose>
		</Stack>
	));
}

/** What the import of a published timetable left out, moved and assumed. */
export function showImportNotes(session: Session, feed: string, published: Published): void {
	const {scenario, date, from, to, warnings, exceptions, assumptions} = published;
	const advice =
		scenario.everyPair === false
			? 'To see who is let down by a promise to all pairs, switch everyPair on in the editor.'
			: 'Edit or toggle these promises to see who is let down.';
	const section = (title: string, notes: readonly string[], size: Size, style?: Style): ReactNode =>
		notes.length > 0 && (
			<Stack marginTop={1}>
				<Heading title={title} note={counted(notes.length, 'note')} />
				{longList(notes, size, style)}
			</Stack>
		);
	session.page(`Imported ${feed}: ${date}, ${from} to ${to}`, size => (
		<Stack width={proseWidth(size)}>
			<Prose style={bold}>{summaryText(scenario)}</Prose>
			<Prose>{`${promiseText(scenario)} ${advice}`}</Prose>
			{section('Warnings', warnings, size, warning)}
			{section('Published times that are not kept', exceptions, size, warning)}
			{section('What was assumed', assumptions, size)}
		</Stack>
	));
}

/** A notice would hold only the first few. */
export function showRidershipWarnings(session: Session, loaded: string, warnings: readonly string[]): void {
	session.page('Ridership', size => (
		<Stack width={proseWidth(size)} marginTop={1} gap={1}>
			<Prose style={bold}>{`${loaded}, with ${counted(warnings.length, 'warning')}.`}</Prose>
			{longList(warnings, size, warning)}
		</Stack>
	));
}

/** There may be thousands of items, and Ink measures in every frame even those that are scrolled out of sight. */
const longList = (items: readonly string[], size: Size, style?: Style): ReactNode => (
	<Rows>{items.flatMap(item => wrap(`• ${item}`, proseWidth(size), style))}</Rows>
);
