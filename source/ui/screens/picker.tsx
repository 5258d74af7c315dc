import {Box} from 'ink';
import {type ReactNode, useEffect, useState} from 'react';
import {pickerEntries} from '../actions/picking.js';
import {chooseOrEnter} from '../keys/pointing.js';
import {Rows} from '../parts/rows.js';
import type {PickerEntry} from '../state/state.js';
import {clickable} from '../text/clicks.js';
import {accent, beside, choice, faint, fit, type Line, span, warn, widest} from '../text/line.js';
import {type Scroll, scrolled} from '../text/scroll.js';
import type {Setting} from '../views/setting.js';
import {inputLine} from './dialogs.js';
import {Preview} from './preview.js';

const tags = {new: '', autosave: '', scenario: 'here', feed: 'GTFS', csv: 'CSV'};

const tagOf = ({kind, bundled}: PickerEntry): string => (bundled ? '' : tags[kind]);

function entryLine(entry: PickerEntry, columns: number, tagWidth: number): Line {
	if (entry.kind === 'new') return [span(`+ ${entry.name}`, accent)];
	if (entry.kind === 'autosave') return [span(fit(entry.name, columns - 3), warn)];
	const tag = tagOf(entry);
	return [span(fit(entry.name, columns - 3 - (tag ? tagWidth : 0))), span(tag && fit(tag, tagWidth, 'right'), faint)];
}

export function Picker({setting, scroll}: {readonly setting: Setting; readonly scroll: Scroll}): ReactNode {
	const {session, size} = setting;
	const {picker} = session.state;
	const entries = pickerEntries(picker);
	const tagWidth = picker.entries.some(entry => tagOf(entry)) ? 5 : 0;
	const longest = widest(picker.entries.map(({name}) => name)) + tagWidth + 4;
	const columns = Math.max(22, Math.min(longest, Math.floor(size.columns * 0.35)));
	const rows = size.rows - 1;
	const top = scroll('picker', picker.chosen, rows, entries.length);
	const list = scrolled(entries.length, top, {columns, rows}, k =>
		clickable(choice(entryLine(entries[k], columns, tagWidth), k === picker.chosen, columns - 1), () =>
			chooseOrEnter(session, k === picker.chosen, () => session.set({picker: {...picker, chosen: k}})),
		),
	);
	const left = [
		inputLine(picker.filter, 'type to filter', columns),
		...(entries.length > 0 ? list : [[span('  Nothing matches.', faint)]]),
	];
	// The list is on screen before the first file is read.
	const [listed, setListed] = useState(false);
	useEffect(() => setListed(true), []);
	const entry = listed && entries[picker.chosen];
	return (
		<Box alignItems="flex-start">
			<Rows lines={beside(left, columns, [], size.rows)} size={{columns: columns + 2, rows: size.rows}} />
			{entry && (
				<Preview session={session} entry={entry} size={{columns: size.columns - columns - 2, rows: size.rows}} />
			)}
		</Box>
	);
}
