"""Generates and runs short programs, and prints what libraries do with each value, a JSON object a line."""

import argparse
import json
import random
import re
import sys
import types
import warnings

import adapters
from program_forms import EXPRESSIONS, PRELUDES, STATEMENTS, VARIABLES
from trial import outcome, report

HOLE = re.compile(f'<({"|".join(EXPRESSIONS)})>')
FORMS = {
    sort: [re.split(r' ;; |\n\s*', text) if text else [] for text in texts]
    for sort, texts in EXPRESSIONS.items()
}
MAX_DEPTH = 4
# Between them, these show nearly all of a value. Each program also meets one more library.
WITNESSES = ['default-str', 'jsonpickle']


def fill(rng, form, variables, depth=0):
    def expression(match):
        sort = match[1]
        literals, compounds = FORMS[sort]
        if sort in variables and rng.random() < 0.15:
            return variables[sort]
        if not compounds or rng.random() < (depth / MAX_DEPTH) ** 2:
            literal = rng.choice(literals)
            return f'({literal})' if literal.startswith('-') else literal
        return fill(rng, rng.choice(compounds), variables, depth + 1)

    return HOLE.sub(expression, form)


def make_program(rng):
    if rng.random() < 0.5:
        lines = [fill(rng, 'value = <any>', {})]
    else:
        lines = [fill(rng, 'items = <list>\ndata = <dict>', {}, depth=2)]
        lines += [fill(rng, form, VARIABLES, depth=1) for form in rng.sample(STATEMENTS, rng.randrange(1, 4))]
        lines.append(rng.choice(['value = [items, data]', "value = {'items': items, 'data': data}"]))
    text = '\n'.join(lines)
    for name, prelude in reversed(PRELUDES.items()):
        if re.search(rf'\b{name}\b', text):
            text = f'{prelude}\n{text}'
    return text


def run(source):
    """Runs a program as the main module, which is where libraries look its classes up."""
    main = sys.modules['__main__'] = types.ModuleType('__main__')
    exec(source, vars(main))
    return main.value


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('encodings', nargs='+', choices=adapters.INSTALLED)
    parser.add_argument('--count', type=int, default=1000)
    parser.add_argument('--seed', type=int, default=1)
    args = parser.parse_args()
    warnings.simplefilter('ignore')
    libraries = {encoding: adapters.load(encoding) for encoding in args.encodings}
    for index in range(args.count):
        rng = random.Random(f'{args.seed}/programs/{index}')
        source = make_program(rng)
        try:
            value = run(source)
        except Exception as error:
            print(json.dumps({'raises': type(error).__name__}))
            continue
        for encoding in dict.fromkeys([*WITNESSES, rng.choice(args.encodings)]):
            if encoding in libraries:
                adapter = libraries[encoding]
                report({'source': source, 'encoding': encoding} | outcome(value, adapter), adapter)


if __name__ == '__main__':
    main()
