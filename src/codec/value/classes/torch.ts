import { int, list, str, tuple } from '../build.ts';
import type { InstanceValue } from '../model.ts';
import {
  argument,
  contents,
  first,
  firstText,
  instanceOf,
  noAttributes,
  numberOf,
  sequenceItems,
  stateless,
  takeMembers,
  textOf,
} from './contents.ts';
import { cells, takeData } from './numpy.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';
import { structSequence } from './standard.ts';

const TENSOR: ClassRow = {
  ...cells,
  module: 'torch',
  name: 'Tensor',
  printedAs: 'tensor',
  take(given) {
    const data = given.positional.at(0);
    if (!data) return given.keywords.size === 0 ? contents({ data: list([]) }) : undefined;
    // These two are printed, but are no parameters.
    const keywords = new Map([...given.keywords].filter(([name]) => name !== 'grad_fn' && name !== 'size'));
    return /^(?:list|int|float|bool|complex)$/.test(data.kind) ? takeData({ ...given, keywords }) : undefined;
  },
  iterable(value) {
    const rows = sequenceItems(first(value));
    return rows && list(rows.map((data) => instanceOf(TENSOR, contents({ data }))));
  },
  state: noAttributes,
  pickle: 'untold',
  source: { name: 'tensor' },
};

function takeDevice(given: Arguments): Contents | undefined {
  const [, type, number] =
    /^(cpu|cuda|mps|meta|xla|xpu)(?::(\d+))?$/.exec(textOf(argument(given, 0, 'type')) ?? '') ?? [];
  return type
    ? contents({ type: str(type), index: number ? int(number) : argument(given, 1, 'index') })
    : undefined;
}

const deviceText = (value: InstanceValue): string =>
  firstText(value) + (value.items.length > 1 ? `:${numberOf(value.items[1])}` : '');

export const TORCH_DTYPE: ClassRow = {
  module: 'torch',
  name: 'dtype',
  form: 'hidden',
  state: stateless,
  obstacle: 'no-constructor',
  repr: (_, value) => `torch.${firstText(value)}`,
  nearest: (value) => str(`torch.${firstText(value)}`),
  source: { template: 'repr' },
};

export const TORCH: ClassRow[] = [
  TENSOR,
  TORCH_DTYPE,
  {
    module: 'torch',
    name: 'Size',
    printedAs: 'torch.Size',
    form: 'members',
    isCommonName: true,
    take: takeMembers,
    base: ({ items }) => tuple(items),
    state: stateless,
    pickle: ({ items }) => ({ newArguments: [tuple(items)] }),
  },
  {
    module: 'torch',
    name: 'device',
    form: 'call',
    positional: 0,
    take: takeDevice,
    state: stateless,
    pickle: ({ items }) => ({ reduction: { args: items } }),
    str: deviceText,
    nearest: (value) => str(deviceText(value)),
  },
  ...['max', 'min', 'sort', 'topk', 'median', 'mode'].map((name): ClassRow => ({
    ...structSequence('torch.return_types', name, 'values indices'),
    repr: 'printed',
    source: null,
  })),
];
