"""Runs one real library on generated values, and prints what happened as one JSON object a line."""

import argparse
import json
import random
import warnings

import adapters
from generate import choose_kinds, generate
from source import Printer, as_input
from trial import outcome, report


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('encoding', nargs='?', choices=adapters.MODULES)
    parser.add_argument('--list', action='store_true', help='print the encodings that are checked here')
    parser.add_argument(
        '--variants', action='store_true', help="print each library's options that are checked"
    )
    parser.add_argument('--count', type=int, default=1000)
    parser.add_argument('--seed', type=int, default=1)
    args = parser.parse_args()
    warnings.simplefilter('ignore')
    if args.variants:
        variants = {name: adapters.load(name).variants for name in adapters.INSTALLED}
        print(json.dumps({name: [each.library for each in variants[name]] for name in variants}))
        return
    if args.list or not args.encoding:
        for encoding in adapters.INSTALLED:
            print(json.dumps(encoding))
        return
    adapter = adapters.load(args.encoding)
    for index in range(args.count):
        # One generator a case, so that a case is the same whatever the count.
        rng = random.Random(f'{args.seed}/{args.encoding}/{index}')
        variant = rng.choice(adapter.variants) if adapter.variants and index % 3 == 2 else None
        called = adapter.called_as(variant) if variant else adapter
        kinds = choose_kinds(rng, called)
        value = generate(rng, kinds, called)
        case = {'encoding': args.encoding, 'lookalikes': 'lookalike' in kinds} | as_input(value)
        report(case | outcome(value, called, describe=lambda back: Printer(back).text), called)


if __name__ == '__main__':
    main()
