"""Runs the real jsn or rson on generated documents, and prints each as one JSON object a line."""

import argparse
import contextlib
import io
import json
import random
import tempfile
from pathlib import Path
from unittest import mock

import jsn
import rson

import jsn_generator
import rson_generator

SYSTEMS = {'linux': 'Linux', 'mac': 'Darwin', 'windows': 'Windows'}


def load_jsn(text, options):
    with (
        tempfile.TemporaryDirectory() as folder,
        mock.patch('platform.system', return_value=SYSTEMS[options['platform']]),
        contextlib.redirect_stdout(io.StringIO()),
        contextlib.redirect_stderr(io.StringIO()),
    ):
        for name, content in options['files'].items():
            Path(folder, name).write_text(content)
        return jsn.loads(text, [folder], keep_vars=options['keepVars'])


def load_rson(text, _options):
    return rson.loads(text)


LANGUAGES = {'jsn': (jsn_generator.generate, load_jsn), 'rson': (rson_generator.generate, load_rson)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('syntax', choices=LANGUAGES)
    parser.add_argument('--count', type=int, default=1000)
    parser.add_argument('--seed', type=int, default=1)
    args = parser.parse_args()
    generate, load = LANGUAGES[args.syntax]
    for index in range(args.count):
        text, options = generate(random.Random(f'{args.seed}/{args.syntax}/{index}'))
        case = {'text': text, 'options': options}
        try:
            case['json'] = json.dumps(load(text, options))
        except (Exception, SystemExit) as error:  # jsn exits on most faults
            case['refusal'] = repr(error)
        print(json.dumps(case))


if __name__ == '__main__':
    main()
