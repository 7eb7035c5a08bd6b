import type { Options } from '../../value/options.ts';

export const JSN_OPTIONS = {
  files: { type: 'texts-by-name', default: {}, help: 'The text of each file that can be imported, by name.' },
  scriptDirs: {
    type: 'texts-by-name',
    default: {},
    help: 'What ${script_dir} is in each of those files. The empty name is the input itself.',
  },
  platform: {
    type: 'text',
    choices: ['linux', 'mac', 'windows'],
    default: 'linux',
    keptIn: 'input',
    label: 'Platform',
    help: 'Selects key<platform> members.',
  },
  keepVars: {
    type: 'flag',
    default: false,
    keptIn: 'input',
    label: 'Keep jsn_vars in the output',
    help: 'Keeps the members that define variables.',
  },
  env: {
    type: 'texts-by-name',
    default: {},
    keptIn: 'input',
    label: 'Environment',
    hint: 'One a line, for variables that no jsn_vars defines. Links carry these.',
    help: 'The fallback for unknown variables.',
  },
} as const satisfies Options;
