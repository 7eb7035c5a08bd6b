"""Runs Python programs, one JSON object a line on standard input, and prints what each one did."""

import contextlib
import importlib
import io
import json
import os
import signal
import sys
import traceback
import types
import warnings

from older_releases import older_release

# Libraries that the programs mention are loaded once, before the forks, as some take seconds.
LIBRARIES = [
    'boto3.dynamodb.types',
    'bson.json_util',
    'dateutil.parser',
    'django.core.serializers.json',
    'flask',
    'json_tricks',
    'jsonpickle',
    'jsonplus',
    'jsonte',
    'kombu.utils.json',
    'numpy',
    'orjson',
    'pydantic.type_adapter',
    'pySFeel',
    'superjson',
]
OLDER_RELEASE = 'superjson==0.0.13'
SECONDS_PER_PROGRAM = 60


def run(source):
    """Runs a program as the main module, which is where libraries look its classes up."""
    main = sys.modules['__main__'] = types.ModuleType('__main__')
    output = io.StringIO()
    outcome = {}
    release = older_release(OLDER_RELEASE) if OLDER_RELEASE in source else contextlib.nullcontext()
    try:
        with release, contextlib.redirect_stdout(output):
            exec(compile(source, 'snippet', 'exec'), vars(main))
    except Exception as error:
        outcome['exception'] = type(error).__name__
        outcome['message'] = ''.join(traceback.format_exception_only(error))
    outcome['built'] = 'value' in vars(main)
    if isinstance(vars(main).get('text'), (str, bytes)):
        outcome['output'] = output.getvalue()
    elif outcome['built'] and 'exception' not in outcome:
        outcome['output'] = repr(main.value)
    return outcome


def main():
    warnings.simplefilter('ignore')
    programs = sys.stdin.read()
    # geojson prefers simplejson where it finds it. Installed as its snippet says, it does not.
    sys.modules['simplejson'] = None
    importlib.import_module('geojson')
    del sys.modules['simplejson']
    for name in LIBRARIES:
        if name.partition('.')[0] in programs:
            importlib.import_module(name)
    for line in filter(None, programs.split('\n')):
        program = json.loads(line)
        signal.alarm(SECONDS_PER_PROGRAM)
        # orjson crashes on a cycle through a tuple, which counts as its refusal.
        may_crash = 'orjson.dumps' in program['source']
        if not program['hasHooks'] and not may_crash:
            print(json.dumps(run(program['source'])), flush=True)
        # Hooks stay registered in their library, so such a program gets a copy of this process.
        elif os.fork() == 0:
            signal.alarm(SECONDS_PER_PROGRAM)
            print(json.dumps(run(program['source'])), flush=True)
            os._exit(0)
        elif (status := os.waitstatus_to_exitcode(os.wait()[1])) == -signal.SIGSEGV and may_crash:
            print(json.dumps({'built': True, 'exception': 'SIGSEGV', 'message': 'a crash'}), flush=True)
        elif status != 0:
            sys.exit(f'This program ended its process: {line}')


if __name__ == '__main__':
    main()
