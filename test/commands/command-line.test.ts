import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {readCommandLine} from '../../source/commands/arguments/invocation.js';
import {splitCommand} from '../../source/library/settings.js';

const read = (line: string) => readCommandLine(splitCommand(line));
