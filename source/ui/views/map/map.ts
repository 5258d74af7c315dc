import type {Line} from '../../text/line.js';

export const mapLines = (): Line[] => [];
