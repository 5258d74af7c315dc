import {useStdin} from 'ink';
import {useLayoutEffect} from 'react';
import {decodeKeys} from './key-decoder.js';

/** How long a lone Escape waits to turn out the start of an arrow key. */
const escapeMilliseconds = 20;

export function useKeys(press: (key: string) => void): void {
	const {stdin} = useStdin();
	useLayoutEffect(() => {
		let pending = '';
		let timer: NodeJS.Timeout | undefined;
		const read = (chunk: string, last = false): void => {
			clearTimeout(timer);
			const {keys, rest} = decodeKeys(pending + chunk, last);
			pending = rest;
			if (rest) timer = setTimeout(() => read('', true), escapeMilliseconds);
			for (const key of keys) press(key);
		};
		stdin.setEncoding('utf8');
		stdin.on('data', read);
		return () => {
			clearTimeout(timer);
			stdin.off('data', read);
		};
	}, [stdin, press]);
}
