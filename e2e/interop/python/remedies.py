"""Real values, and what our generated code does with them.

With no input it prints each value's text. Given programs, a JSON object a line, it runs each on its value.
"""

import json
import random
import sys
import warnings
from functools import partial

from django.conf import settings

from generate import ALL_KINDS, Generator
from printed import classes_in, move_to_main, twins
from printed_samples import GROUPS
from source import as_input

KINDS = [kind for kind in ALL_KINDS if kind != 'lookalike']


def generated(seed, index):
    rng = random.Random(f'{seed}/remedies/{index}')
    kinds = rng.sample(KINDS, rng.randrange(1, 5))
    return Generator(rng, kinds, ()).value()


def sampled(sample, scope):
    move_to_main(scope)
    return {'v': eval(sample, scope)}


def makers(seed, count):
    """For each value, a function that makes it anew (writing uses an iterator up) and one for its text."""
    for index in range(count):
        yield partial(generated, seed, index), as_input
    for setup, lines in GROUPS.items():
        scope = {'__name__': '__main__'}
        try:
            exec(setup, scope)
        except ModuleNotFoundError:
            yield None, None
            continue
        for sample in lines.strip().splitlines():
            yield partial(sampled, sample.strip(), scope), as_pasted


def as_pasted(value):
    source = repr(value)
    return {'source': source, 'classes': classes_in(source), 'hasTwin': bool(twins(value['v']))}


def run(code, value):
    scope = {'__name__': 'remedy', 'value': value}
    try:
        exec(compile(code, 'remedy', 'exec'), scope)
    except Exception as error:
        return {'text': scope.get('text'), 'exception': f'{type(error).__name__}: {error}'[:300]}
    return {'text': scope['text']}


def main():
    warnings.simplefilter('ignore')
    values = list(makers(sys.argv[1], int(sys.argv[2])))
    if not settings.configured:
        settings.configure()
    programs = [json.loads(line) for line in sys.stdin]
    for program in programs:
        print(json.dumps(run(program['code'], values[program['index']][0]())))
    if not programs:
        for make, describe in values:
            print(json.dumps(make and describe(make())))


if __name__ == '__main__':
    main()
