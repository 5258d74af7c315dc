import type {ReactNode} from 'react';
import {Picture} from '../parts/layout.js';
import {type Stage, stageOf} from '../state/state.js';
import {Infeasible} from '../views/conflict/explanation.js';
import {drawDiagram} from '../views/diagram/diagram.js';
import {FormulaView} from '../views/formula/formula.js';
import {drawGrid} from '../views/grid/grid.js';
import {JourneysView, LossesView} from '../views/journeys.js';
import {LinesView} from '../views/lines.js';
import {drawMap} from '../views/map/map.js';
import {drawMatrix} from '../views/matrix.js';
import {type Scene, type Setting, sceneOf} from '../views/scene.js';
import {StationsView, TrainsView} from '../views/trains.js';
import {Setup} from './forms.js';
import {NewNetwork} from './new-network.js';
import {Optimizing, TradingOff} from './optimizing.js';
import {Misshapen, NothingAsked, SeekingNearMiss, Solving, Stopped, Undecided} from './outcomes.js';
import {PickerScreen} from './picker.js';
import {Variants} from './variants.js';

const viewOf =
	<Drawn,>(draw: (scene: Scene) => Drawn) =>
	(setting: Setting): Drawn | never[] =>
		setting.session.shown ? draw(sceneOf(setting, setting.session.shown)) : [];

/** Each is one picture, and reads the session whenever it is drawn. */
export const charts = {grid: viewOf(drawGrid), diagram: viewOf(drawDiagram), matrix: viewOf(drawMatrix), map: drawMap};

const isChart = (stage: Stage): stage is keyof typeof charts => stage in charts;

const screens: Readonly<Record<Exclude<Stage, keyof typeof charts>, (setting: Setting) => ReactNode>> = {
	picker: PickerScreen,
	'new network': NewNetwork,
	setup: Setup,
	solving: Solving,
	infeasible: Infeasible,
	undecided: Undecided,
	stopped: Stopped,
	misshapen: Misshapen,
	'seeking near miss': SeekingNearMiss,
	'nothing asked': NothingAsked,
	optimize: Optimizing,
	'trade-off': TradingOff,
	variants: Variants,
	formula: FormulaView,
	losses: viewOf(LossesView),
	journeys: viewOf(JourneysView),
	trains: viewOf(TrainsView),
	stations: viewOf(StationsView),
	lines: viewOf(LinesView),
};

export function Body(setting: Setting): ReactNode {
	const stage = stageOf(setting.session);
	if (isChart(stage)) return <Picture draw={size => charts[stage]({...setting, size})} />;
	const Screen = screens[stage];
	return <Screen {...setting} />;
}
