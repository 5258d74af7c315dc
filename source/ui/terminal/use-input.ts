import {useStdin} from 'ink';
import {useLayoutEffect} from 'react';
import {type InputListener, InputReader} from './input-reader.js';
import type {Timer} from './timer.js';

export function useKeysAndPastes(listener: InputListener, timer: Timer): void {
	const {stdin} = useStdin();
	useLayoutEffect(() => {
		const reader = new InputReader(listener, timer);
		stdin.setEncoding('utf8');
		stdin.on('data', reader.read);
		return () => {
			reader.stop();
			stdin.off('data', reader.read);
		};
	}, [stdin, listener, timer]);
}
