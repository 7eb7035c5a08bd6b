"""Writes generated numpy arrays and pandas tables in each form that the libraries have for them.

With --verify it reads one text a line instead, and prints what the library makes of it if that is wrong.
"""

import argparse
import json
import math
import random
import sys
import warnings
from functools import partial

import json_tricks
import jsonpickle
import jsonpickle.ext.pandas
import numpy as np
import pandas as pd

from adapters.ndarray_base64 import from_json, to_json

NUMBERS = ['bool', 'int8', 'uint16', 'int32', 'int64', 'uint64', 'float16', 'float32', 'float64', 'complex64']
TIMES = [f'{kind}8[{unit}]' for kind in 'Mm' for unit in ('Y', 'M', 'W', 'D', 'h', 's', 'ms', 'us', 'ns')]
SHAPES = [(0,), (1,), (5,), (40,), (2, 3), (1, 4), (6, 5), (0, 3), (2, 3, 4)]
WORDS = ['', 'a', 'é中', '😀"', 'x,y']


def make_cells(rng, dtype, count):
    kind = np.dtype(dtype).kind
    if kind in 'Mm':
        ticks = [rng.choice([-(2**63), rng.randrange(-900, 900), rng.randrange(900)]) for _ in range(count)]
        return np.array(ticks, 'int64').view(dtype)
    if kind in 'US':
        return np.array(
            [rng.choice(WORDS if kind == 'U' else [b'', b'a', b'\xff\x00b']) for _ in range(count)], dtype
        )
    if kind == 'O':
        return np.array([rng.choice([None, 1, 2.5, *WORDS]) for _ in range(count)], dtype)
    if kind in 'fc':
        scale = rng.choice([1e-6, 1, 1000])
        return np.array([rng.uniform(-60, 60) * scale for _ in range(count)]).astype(dtype)
    return np.array([rng.randrange(rng.choice([2, 100])) for _ in range(count)]).astype(dtype)


def make_array(rng, objects=True):
    dtype = rng.choice(rng.choice([NUMBERS, NUMBERS, TIMES, ['U2', 'S3', 'O' if objects else 'U5']]))
    shape = rng.choice(SHAPES)
    order = rng.choice('CF')
    return make_cells(rng, dtype, math.prod(shape)).reshape(shape).copy(order)


def make_compactable(rng):
    shape = rng.choice([shape for shape in SHAPES if 0 not in shape])
    return make_cells(rng, rng.choice(NUMBERS), math.prod(shape)).reshape(shape)


def make_swapped(rng):
    array = make_array(rng, objects=False)
    return array.astype(array.dtype.newbyteorder('>'))


def make_view(rng):
    base = make_cells(rng, rng.choice(NUMBERS), 120).copy()
    return rng.choice([base[3:], base[::2], base[::-3], base[5:9], base.reshape(10, 12)[1:, ::2].T])


def make_table(rng):
    rows = rng.choice([1, 3, 60])
    index = rng.choice([None, [f'r{row}' for row in range(rows)], [row * 3 + 1 for row in range(rows)]])

    def column():
        dtype = rng.choice(['int64', 'float64', 'bool', 'object', 'M8[ns]'])
        if dtype == 'M8[ns]':
            return (make_cells(rng, 'int64', rows) * 10**15).view(dtype)
        return (
            np.array([rng.choice(WORDS) for _ in range(rows)], object)
            if dtype == 'object'
            else make_cells(rng, dtype, rows)
        )

    if rng.random() < 0.4:
        return pd.Series(column(), index, name=rng.choice(WORDS))
    return pd.DataFrame({name: column() for name in rng.sample(WORDS, rng.randrange(1, 5))}, index)


def compact(order):
    return partial(json_tricks.dumps, properties={'ndarray_compact': True, 'ndarray_store_byteorder': order})


def with_handlers(call):
    def handled(argument):
        jsonpickle.ext.pandas.register_handlers()
        try:
            return call(argument)
        finally:
            jsonpickle.ext.pandas.unregister_handlers()

    return handled


recipe = partial(json.dumps, default=to_json)
handled_encode = with_handlers(jsonpickle.encode)

# The encoding, whether its writer gives this very text, the maker of values and the library's call.
FORMS = {
    'json_tricks lists': ('json-tricks', True, make_array, json_tricks.dumps),
    'json_tricks compact': ('json-tricks', False, make_compactable, compact(None)),
    'json_tricks big-endian': ('json-tricks', False, make_compactable, compact('big')),
    'json_tricks tables': ('json-tricks', True, make_table, json_tricks.dumps),
    'jsonpickle arrays': ('jsonpickle', True, make_array, jsonpickle.encode),
    'jsonpickle big-endian': ('jsonpickle', False, make_swapped, jsonpickle.encode),
    'jsonpickle tables': ('jsonpickle', False, make_table, jsonpickle.encode),
    'jsonpickle handled arrays': ('jsonpickle', False, make_array, handled_encode),
    'jsonpickle handled views': ('jsonpickle', False, make_view, handled_encode),
    'jsonpickle handled tables': ('jsonpickle', False, make_table, handled_encode),
    'base64 arrays': ('ndarray-base64', True, partial(make_array, objects=False), recipe),
    'base64 big-endian': ('ndarray-base64', False, make_swapped, recipe),
}

LOADS = {
    'json-tricks': json_tricks.loads,
    'jsonpickle': with_handlers(jsonpickle.decode),
    'ndarray-base64': partial(json.loads, object_hook=from_json),
}


def cells_of(series):
    return [cell.to_pydatetime() if isinstance(cell, pd.Timestamp) else cell for cell in series.tolist()]


def meaning(value):
    """The parts of the value, in the order that the value model has them."""
    if isinstance(value, pd.Series):
        return [value.name, str(value.dtype), value.index.tolist(), cells_of(value)]
    if isinstance(value, pd.DataFrame):
        dtypes = {name: str(dtype) for name, dtype in value.dtypes.items()}
        return [value.index.tolist(), {name: cells_of(value[name]) for name in value}, dtypes]
    return [str(value.dtype.newbyteorder('=')), list(value.shape), value.flatten().tolist()]


def misreading(value, encoding, text):
    """What the library reads from our text, when that is not the value."""
    if not text:
        return None
    try:
        back = LOADS[encoding](text)
    except Exception as error:
        return f'raises {type(error).__name__}'
    # jsonpickle's codes for a frame's dtypes differ from run to run, so only its data is compared.
    parts = 2 if isinstance(value, pd.DataFrame) else None
    return None if repr(meaning(back)[:parts]) == repr(meaning(value)[:parts]) else repr(meaning(back))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('--count', type=int, default=1000)
    parser.add_argument('--seed', type=int, default=1)
    parser.add_argument('--verify', action='store_true')
    args = parser.parse_args()
    warnings.simplefilter('ignore')
    for index in range(args.count):
        form, (encoding, default, make, dumps) = list(FORMS.items())[index % len(FORMS)]
        value = make(random.Random(f'{args.seed}/arrays/{index}'))
        if args.verify:
            print(json.dumps(misreading(value, encoding, sys.stdin.readline().strip())))
        else:
            case = {'form': form, 'encoding': encoding, 'isDefault': default, 'text': dumps(value)}
            print(json.dumps(case | {'meaning': repr(meaning(value))}))


if __name__ == '__main__':
    main()
