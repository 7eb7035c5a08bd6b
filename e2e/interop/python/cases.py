"""Runs one real library on generated values, and prints what happened as one JSON object a line."""

import argparse
import json
import random
import warnings

import adapters
from generate import choose_kinds, generate
from source import printed
from verdict import verdict


def run_case(value, adapter):
    case = {'value': printed(value)}
    try:
        case['text'] = adapter.dumps(value)
    except Exception as error:
        return case | {'verdict': 'refused', 'exception': type(error).__name__}
    try:
        back = adapter.loads(case['text'])
    except Exception as error:
        return case | {'verdict': 'unreadable', 'exception': type(error).__name__}
    return case | {'verdict': verdict(value, back), 'back': printed(back)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('encoding', nargs='?', choices=adapters.MODULES)
    parser.add_argument('--list', action='store_true', help='print the encodings that are checked here')
    parser.add_argument(
        '--variants', action='store_true', help="print the library's options that are checked"
    )
    parser.add_argument('--count', type=int, default=1000)
    parser.add_argument('--seed', type=int, default=1)
    args = parser.parse_args()
    if args.list or not args.encoding:
        for encoding in adapters.MODULES:
            if adapters.ONLY_IN.get(encoding, adapters.RELEASES) == adapters.RELEASES:
                print(json.dumps(encoding))
        return
    warnings.simplefilter('ignore')
    adapter = adapters.load(args.encoding)
    if args.variants:
        print(json.dumps([variant.library for variant in adapter.variants]))
        return
    for index in range(args.count):
        # One generator a case, so that a case is the same whatever the count.
        rng = random.Random(f'{args.seed}/{args.encoding}/{index}')
        variant = rng.choice(adapter.variants) if adapter.variants and index % 3 == 2 else None
        called = adapter.called_as(variant) if variant else adapter
        kinds = choose_kinds(rng, called)
        case = run_case(generate(rng, kinds, called), called)
        if variant:
            case['library'] = variant.library
        print(json.dumps(case | {'lookalikes': 'lookalike' in kinds}))


if __name__ == '__main__':
    main()
