/** For the screen and for paper. Nothing in it loads anything. */
export const pageStyle = `
@page { size: A4 landscape; margin: 12mm; }
@page upright { size: A4 portrait; }
html { color: #111; background: #fff; font: 14px/1.4 Helvetica, Arial, sans-serif; }
body { max-width: 1122px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
h1 { margin: 0 0 0.3em; font-size: 1.9em; }
h2 { margin: 1.6em 0 0.2em; padding-top: 0.4em; border-top: 2px solid #111; font-size: 1.3em; }
p { margin: 0.3em 0; }
a { color: inherit; }
small, .note, .shows { color: #555; font-weight: normal; }
table { border-collapse: collapse; }
caption { padding-bottom: 0.3em; font-weight: bold; text-align: left; }
th { font-weight: normal; text-align: left; }
.sheet, figure { margin: 1em 0; overflow-x: auto; }
.lines th, .lines td { padding: 0.3em 1.4em 0.3em 0; border-bottom: 1px solid #bbb; vertical-align: top; overflow-wrap: break-word; }
.lines thead th { font-weight: bold; }
.lines .name { overflow-wrap: anywhere; }
.times { border: solid #111; border-width: 1px 0; font-size: 0.9em; font-variant-numeric: tabular-nums; line-height: 1.3; }
.times th { min-width: 12em; max-width: 22em; padding: 0.1em 0.5em; }
.times td { min-width: 2.6em; padding: 0.1em 0.4em; text-align: center; white-space: nowrap; }
.times td.shows { min-width: 0; font-size: 0.85em; }
.times td.sign { font-size: 0.8em; white-space: normal; }
.times .big th { font-weight: bold; }
.times tr:nth-child(even) { background: #eee; }
.livery { display: inline-block; width: 1.4em; height: 0.6em; margin-right: 0.4em; }
svg { display: block; }
@media print {
	html { font-size: 9pt; print-color-adjust: exact; }
	body { max-width: none; margin: 0; padding: 0; }
	a { text-decoration: none; }
	h2, h2 + p { break-after: avoid; }
	.sheet, figure { overflow: visible; break-inside: avoid; }
	tr { break-inside: avoid; }
	figure { margin: 0; }
	svg { width: 100%; height: auto; max-height: 170mm; }
	.upright { page: upright; }
	.upright svg { max-height: 240mm; }
}
`;
