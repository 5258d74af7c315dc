import type {Scenario} from './scenario.js';

export type Rename = readonly [old: string, fresh: string];

/** Gives a station's name in one scenario, from its name in another. */
export type Renaming = (name: string) => string;

/**
 * A rename counts as a swap of its two names. No two stations then ever get the same name, even if one was deleted and
 * another took its name; and the same renames in reverse order lead back.
 */
export const renamedBy =
	(renames: readonly Rename[]): Renaming =>
	name =>
		renames.reduce((now, [old, fresh]) => (now === old ? fresh : now === fresh ? old : now), name);

/** From one version of a scenario to another, given the renames that led to each from the same start. */
export const renamingBetween = (before: readonly Rename[] = [], after: readonly Rename[] = []): Renaming =>
	renamedBy([...before.toReversed(), ...after]);

/** Changes the names wherever a scenario has them. Everything keeps its position, so a timetable still fits. */
export function withStationNames(scenario: Scenario, renamed: Renaming): Scenario {
	const {stations, segments, promises, ridership} = scenario;
	const withEnds = <Entry extends {readonly from: string; readonly to: string}>(entry: Entry): Entry => ({
		...entry,
		from: renamed(entry.from),
		to: renamed(entry.to),
	});
	return {
		...scenario,
		stations: stations.map(station => ({
			...station,
			name: renamed(station.name),
			...(station.through && {through: station.through.map(([a, b]) => [renamed(a), renamed(b)] as const)}),
		})),
		segments: segments.map(withEnds),
		...(promises && {promises: promises.map(withEnds)}),
		...(ridership && {ridership: ridership.map(withEnds)}),
	};
}
