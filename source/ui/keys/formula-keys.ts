import type {KeyGroup} from './binding.js';
import {at} from './view-keys.js';

export const formulaKeys: KeyGroup = {title: 'Formula', active: at('formula'), bindings: []};
