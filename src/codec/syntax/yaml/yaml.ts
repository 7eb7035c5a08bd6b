import { LatePart } from '../../value/late-parts.ts';
import type { Syntax } from '../syntax.ts';
import { yamlSigns } from './signs.ts';

export const yamlParser = new LatePart('YAML', () => import('./parse.ts'));

export const yaml: Syntax = {
  id: 'yaml',
  label: 'YAML',
  summary: 'YAML 1.2, with anchors, merge keys and several documents.',
  lateParts: [yamlParser],
  parse: (text, context) => yamlParser.get().parseYaml(text, context),
  signs: yamlSigns,
};
