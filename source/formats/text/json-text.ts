const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Lists that are kept on one line, however long. */
const compact = new Set(['positions']);

function indented(value: unknown, indent: string, key: string): string {
	if (!isNested(value) || compact.has(key)) return JSON.stringify(value) ?? 'null';
	const isList = Array.isArray(value);
	const entries = Object.entries(value).filter(([, item]) => item !== undefined);
	const parts = entries.map(
		([name, item]) => (isList ? '' : `${JSON.stringify(name)}: `) + indented(item, `${indent}  `, name),
	);
	const [open, close] = isList ? '[]' : '{}';
	const flat = entries.every(([name, item]) => !isNested(item) || compact.has(name));
	const short = isList ? parts.join().length < 60 : indent !== '';
	if (parts.length === 0 || (flat && short)) return `${open}${parts.join(', ')}${close}`;
	return `${open}\n${parts.map(part => `${indent}  ${part}`).join(',\n')}\n${indent}${close}`;
}

/** JSON with a station, a segment or a train on each line. */
export const jsonText = (value: unknown): string => `${indented(value, '', '')}\n`;
