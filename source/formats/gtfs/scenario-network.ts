import type {Scenario} from '../../model/scenario.js';
import type {Sketch} from '../importing/sketch.js';
import {networkOfSketch} from '../importing/sketch-network.js';
import type {FeedRailway} from './railway.js';

export function sketchOfRailway(railway: FeedRailway): Sketch {
	const links = railway.tracks.flatMap(({from, to, seconds}) => {
		const oneWay = !railway.tracks.some(back => back.from === to && back.to === from);
		return oneWay || from < to ? [{from, to, oneWay, minutes: Math.max(1, Math.round(seconds / 60) - 1)}] : [];
	});
	return {...railway, links};
}

/** The railway as a scenario writes it, in one-minute slots. Its stations keep their indexes. */
export const scenarioNetwork = (railway: FeedRailway): Pick<Scenario, 'name' | 'stations' | 'segments'> =>
	networkOfSketch(sketchOfRailway(railway), true);
