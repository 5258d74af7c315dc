import {isUtf8} from 'node:buffer';
import {createRequire} from 'node:module';
import {InputError, type Problem} from './input-error.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

/** Loaded on demand, since most files are UTF-8. Node 20's own decoder misreads Windows-1252 as Latin-1. */
export const iconv = (): typeof import('iconv-lite') => createRequire(import.meta.url)('iconv-lite');

const marks: readonly [Encoding, string][] = [
	['utf-8', 'efbbbf'],
	['utf-32le', 'fffe0000'],
	['utf-32be', '0000feff'],
	['utf-16le', 'fffe'],
	['utf-16be', 'feff'],
];

/** By the byte-order mark or, for UTF-16 without one, by the zero half of every ASCII character. */
export function markedEncoding(head: Buffer): Encoding | undefined {
	const start = head.toString('hex', 0, 4);
	const marked = marks.find(([, mark]) => start.startsWith(mark));
	if (marked) return marked[0];
	const sample = head.subarray(0, 512);
	const zeros = [0, 0];
	for (const [k, byte] of sample.entries()) if (byte === 0) zeros[k % 2]++;
	if (Math.max(...zeros) * 4 <= sample.length || Math.min(...zeros) * 8 > sample.length) return undefined;
	return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

export const legacyNote = 'not UTF-8, so read as Windows-1252; if accents look wrong, save it as UTF-8';

/** The text of a file in any encoding that editors and spreadsheets save. A guess comes with a warning. */
export function decodeText(bytes: Buffer, file: string): {text: string; warnings: Problem[]} {
	const marked = markedEncoding(bytes);
	const encoding = marked ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
	let text = encoding === 'utf-8' ? bytes.toString() : iconv().decode(bytes, encoding);
	// DOS ends a file with Ctrl-Z, and some programs pad it with zeros.
	let end = text.length;
	while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
	text = text.slice(0, end).replace(/^\ufeff+/, '');
	const refuse = (offset: number, message: string): never => {
		throw new InputError({file, line: lineAt(text, offset), message});
	};
	if (text.includes('\0')) refuse(text.indexOf('\0'), 'this is not a text file');
	if (text.includes('\ufffd') && !isUtf8(bytes)) {
		refuse(text.indexOf('\ufffd'), `a character here is not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
	}
	if (encoding !== 'windows-1252') return {text, warnings: []};
	const line = lineAt(text, text.search(/[^\p{ASCII}]/u));
	// Reading a whole file as Windows-1252 would garble the part of it that is UTF-8.
	if (/\u00c3[\u00a0-\u00bf]/.test(text)) {
		throw new InputError({file, line, message: 'the file mixes UTF-8 with another encoding; save it as UTF-8'});
	}
	return {text, warnings: [{file, line, message: legacyNote}]};
}

/** The same for a file that is read in chunks, whose start must settle its encoding. */
export function pieceDecoder(start: Buffer, file: string): {decode: (chunk: Buffer) => string; warnings: Problem[]} {
	const utf8 = (): InstanceType<typeof TextDecoder> => new TextDecoder('utf-8', {fatal: true});
	const asUtf8 = (decoder: ReturnType<typeof utf8>, chunk: Buffer): string | undefined => {
		try {
			return decoder.decode(chunk, {stream: true});
		} catch {
			return undefined;
		}
	};
	const encoding = markedEncoding(start) ?? (asUtf8(utf8(), start) === undefined ? 'windows-1252' : 'utf-8');
	const warnings = encoding === 'windows-1252' ? [{file, message: legacyNote}] : [];
	if (encoding !== 'utf-8') {
		const decoder = iconv().getDecoder(encoding);
		return {decode: chunk => decoder.write(chunk), warnings};
	}
	const decoder = utf8();
	const decode = (chunk: Buffer): string => {
		const text = asUtf8(decoder, chunk);
		if (text === undefined)
			throw new InputError({file, message: 'a character is not valid UTF-8; save the file as UTF-8'});
		return text;
	};
	return {decode, warnings};
}
