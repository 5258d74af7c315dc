import type {Model} from '../model/model.js';
import type {Formula} from './cnf/formula.js';
import {type PositionOptions, PositionVariables} from './positions/positions.js';
import {operatingRules} from './rules/rules.js';
import {encodeService} from './rules/service.js';
import type {Service} from './service/service.js';
import {movementSize} from './size.js';

/** The operating rules in clauses, and the means to add demands one by one. */
export type Encoding = {readonly positions: PositionVariables; readonly service: Service};

export function encode(formula: Formula, model: Model, options: PositionOptions): Encoding {
	if (!options.allowed) formula.expect(movementSize(model, options.style));
	const positions = new PositionVariables(formula, model, options);
	for (const rule of Object.values(operatingRules)) rule.encode(positions);
	return {positions, service: encodeService(positions)};
}
