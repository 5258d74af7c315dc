import {faint, type Line, type Span, span} from '../../text/line.js';
import type {Range} from '../../timetable/summaries.js';

/** From the best quarter of a range to the worst. The shade tells it without the colour. */
const shades: readonly Span[] = [
	span('░', {colour: 'good'}),
	span('▒'),
	span('▓', {colour: 'warn'}),
	span('█', {colour: 'bad'}),
];

/** Where all figures are the same, they are all the best. */
export function shadeOf(value: number, {least, most}: Range): Span {
	const share = most > least ? (value - least) / (most - least) : 0;
	return shades[Math.min(shades.length - 1, Math.floor(share * shades.length))];
}

/** "3 ░▒▓█ 45". */
export const heatLegend = ({least, most}: Range): Line =>
	most > least ? [span(`${least} `, faint), ...shades, span(` ${most}`, faint)] : [span(`all ${most}`, faint)];
