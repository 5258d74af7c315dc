import type {KeyGroup} from './binding.js';
import {at} from './view-keys.js';

export const mapKeys: KeyGroup = {title: 'Map', active: at('map'), bindings: []};
