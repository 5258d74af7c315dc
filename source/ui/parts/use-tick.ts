import {useEffect, useState} from 'react';

const tickMilliseconds = 100;

/** Draws again ten times a second while something runs, so that the time on screen moves. */
export function useTick(running: boolean): void {
	const [, setTicks] = useState(0);
	useEffect(() => {
		if (!running) return;
		const timer = setInterval(() => setTicks(ticks => ticks + 1), tickMilliseconds);
		return () => clearInterval(timer);
	}, [running]);
}
