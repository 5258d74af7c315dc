import {defaultSettings, type Settings} from '../../source/answers/settings.js';

const [effort, timeout, workers] = [60_000, 86_400, 2];

/** Whether a search with these finds its answer depends neither on the machine nor on its load. */
export const byEffort: Settings = {...defaultSettings, effort, timeout, workers};

export const effortFlags = [`--effort=${effort}`, `--timeout=${timeout}`, `--workers=${workers}`];
