"""Runs each library on each sample, in each place, and prints what happened as one JSON object a line."""

import argparse
import ast
import contextlib
import json
import operator
import sys
import warnings
import zlib

import adapters
from printed_samples import CLASSES, GROUPS
from trial import outcome, report
from verdict import same

# How a sample is put in a place, and how it is found there again.
PLACES = {
    'member': (lambda value: {'v': value}, operator.itemgetter('v')),
    'key': (lambda value: {value: 'x'}, lambda whole: next(iter(whole.keys()))),
    'alone': (lambda value: value, lambda whole: whole),
}


def came_back(before, after):
    """A class of any library counts as whole when it has the same type, and prints alike or is equal."""
    if type(before) is type(after) and repr(before) == repr(after):
        return True
    if type(before) is type(after) and not isinstance(before, dict | list) and (before == after) is True:
        return True
    return same(before, after, {})


def trial(value, place, adapter):
    put, find = PLACES[place]

    def is_whole(before, after):
        with contextlib.suppress(Exception):
            return came_back(find(before), find(after))
        return False

    return outcome(put(value), adapter, is_whole)


def twins(value):
    """The built-in value that prints exactly as this one does, if there is one."""
    with contextlib.suppress(SyntaxError, TypeError, ValueError):
        twin = ast.literal_eval(repr(value))
        if type(twin) is not type(value) and repr(twin) == repr(value):
            return [twin]
    return []


def classes_in(source):
    """The true reading of each of the samples' own classes that a text names."""
    return {name: reading for name, reading in CLASSES.items() if name in source}


def move_to_main(scope):
    """Readers look the samples' own classes up in the main module."""
    own = {name: item for name, item in scope.items() if getattr(item, '__module__', '') == '__main__'}
    vars(sys.modules['__main__']).update(own)


def places_for(value):
    """Only what can be hashed, and does not print as a dict or a list, is also a key."""
    try:
        hash((value, *twins(value)))
    except (TypeError, ValueError):
        return [place for place in PLACES if place != 'key']
    return list(PLACES)


def ways_to_call(adapter, sample, place):
    """Inside a dict, a sample also meets one of the library's own options."""
    if place == 'alone' or not adapter.variants:
        return [adapter]
    for_keys = [each for each in adapter.variants if place == 'key' and 'any-keys' in each.kinds]
    variants = for_keys or adapter.variants
    return [adapter, adapter.called_as(variants[zlib.crc32(sample.encode()) % len(variants)])]


def run_sample(sample, scope, libraries):
    code = compile(sample, 'sample', 'eval')
    for place in places_for(eval(code, scope)):
        for encoding, adapter in libraries.items():
            for called in ways_to_call(adapter, sample, place):
                # A new one each time, since writing uses an iterator up.
                value = eval(code, scope)
                source = repr(PLACES[place][0](value))
                case = {'sample': sample, 'place': place, 'source': source, 'encoding': encoding}
                for twin in twins(value):
                    case['twin'] = trial(twin, place, called)
                report(case | {'classes': classes_in(source)} | trial(value, place, called), called)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('encodings', nargs='+', choices=adapters.INSTALLED)
    warnings.simplefilter('ignore')
    libraries = {encoding: adapters.load(encoding) for encoding in parser.parse_args().encodings}
    for setup, lines in GROUPS.items():
        samples = [line.strip() for line in lines.strip().splitlines()]
        scope = {'__name__': '__main__'}
        try:
            exec(setup, scope)
        except ModuleNotFoundError as error:
            print(json.dumps({'missing': error.name, 'samples': len(samples)}))
            continue
        move_to_main(scope)
        for sample in samples:
            run_sample(sample, scope, libraries)


if __name__ == '__main__':
    main()
