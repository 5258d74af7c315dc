import type {ReactNode} from 'react';
import {Rows} from '../parts/rows.js';
import {type Stage, stageOf} from '../state/stage.js';
import type {Line} from '../text/line.js';
import type {Scroll} from '../text/scroll.js';
import {explanationLines} from '../views/conflict/explanation.js';
import {diagramLines} from '../views/diagram/diagram.js';
import {formulaLines} from '../views/formula/formula.js';
import {gridLines} from '../views/grid/grid.js';
import {serviceLineLines} from '../views/lines/lines.js';
import {mapLines} from '../views/map/map.js';
import {type Scene, sceneOf} from '../views/scene.js';
import {journeyLines} from '../views/service/journeys.js';
import {lossLines} from '../views/service/losses.js';
import {matrixLines} from '../views/service/matrix.js';
import type {Setting} from '../views/setting.js';
import {stationLines} from '../views/trains/stations.js';
import {trainLines} from '../views/trains/trains.js';
import {setupLines} from './forms.js';
import {newNetworkLines} from './new-network.js';
import {optimumLines} from './optimum.js';
import {
	misshapenLines,
	nothingAskedLines,
	seekingLines,
	solvingLines,
	stoppedLines,
	undecidedLines,
} from './outcomes.js';
import {Picker} from './picker.js';
import {tradeOffLines} from './trade-off.js';
import {Variants} from './variants.js';

type Draw = (setting: Setting, scroll: Scroll) => Line[];

const view =
	(draw: (scene: Scene, ascii: boolean) => Line[]): Draw =>
	(setting, scroll) =>
		setting.session.shown ? draw(sceneOf(setting, setting.session.shown, scroll), setting.ascii) : [];

const drawers: Readonly<Record<Exclude<Stage, 'picker' | 'variants'>, Draw>> = {
	'new network': newNetworkLines,
	setup: setupLines,
	solving: solvingLines,
	infeasible: explanationLines,
	undecided: undecidedLines,
	stopped: stoppedLines,
	misshapen: misshapenLines,
	'seeking near miss': seekingLines,
	'nothing asked': nothingAskedLines,
	optimize: setting => (setting.session.optimization ? optimumLines(setting, setting.session.optimization) : []),
	'trade-off': tradeOffLines,
	grid: view(gridLines),
	diagram: view(diagramLines),
	matrix: view(matrixLines),
	losses: view(lossLines),
	journeys: view(journeyLines),
	trains: view(trainLines),
	stations: view(stationLines),
	lines: view(serviceLineLines),
	map: mapLines,
	formula: formulaLines,
};

export function Body({setting, scroll}: {readonly setting: Setting; readonly scroll: Scroll}): ReactNode {
	const stage = stageOf(setting.session);
	if (stage === 'picker') return <Picker setting={setting} scroll={scroll} />;
	if (stage === 'variants') return <Variants setting={setting} />;
	return <Rows lines={drawers[stage](setting, scroll)} size={setting.size} />;
}
