"""Runs each installed library on each sample, and prints what happened as one JSON object a line."""

import json
import sys
import warnings

import adapters
from printed_samples import CLASSES, GROUPS
from verdict import same


def came_back(before, after):
    """A class of any library counts as whole when it has the same type, and prints alike or is equal."""
    try:
        if type(before) is type(after) and repr(before) == repr(after):
            return True
        if type(before) is type(after) and not isinstance(before, dict | list) and (before == after) is True:
            return True
        return same(before, after, {})
    except (AttributeError, RuntimeError, TypeError, ValueError):
        return False


def outcome(value, adapter):
    try:
        text = adapter.dumps({'v': value})
    except Exception as error:
        return {'verdict': 'refused', 'exception': type(error).__name__}
    try:
        back = adapter.loads(text)
    except Exception as error:
        return {'text': text, 'verdict': 'unreadable', 'exception': type(error).__name__}
    return {'text': text, 'verdict': 'lossless' if 'v' in back and came_back(value, back['v']) else 'changed'}


def installed_adapters():
    for encoding in adapters.MODULES:
        try:
            yield encoding, adapters.load(encoding)
        except ImportError as error:
            print(json.dumps({'skipped': f'the encoding {encoding}: {error}'}))


def main():
    warnings.simplefilter('ignore')
    libraries = dict(installed_adapters())
    for setup, samples in GROUPS.items():
        # Readers look the samples' own classes up in the main module.
        scope = {'__name__': '__main__'}
        try:
            exec(setup, scope)
        except ImportError as error:
            print(json.dumps({'skipped': f'the samples that need {error.name}'}))
            continue
        own = {name: item for name, item in scope.items() if getattr(item, '__module__', '') == '__main__'}
        vars(sys.modules['__main__']).update(own)
        for sample in map(str.strip, samples.strip().splitlines()):
            for encoding, adapter in libraries.items():
                # A new one each time, since writing uses an iterator up.
                value = eval(sample, scope)
                case = {
                    'sample': sample,
                    'source': repr({'v': value}),
                    'encoding': encoding,
                    'classes': CLASSES,
                }
                print(json.dumps(case | outcome(value, adapter)))


if __name__ == '__main__':
    main()
