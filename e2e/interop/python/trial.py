"""One value through one real library, there and back."""

import json

from excuses import excuse, take_excuses
from verdict import same


def outcome(value, adapter, is_whole=lambda before, after: same(before, after, {}), describe=None):
    """What the library did. `describe` gives the text of what it read back."""
    try:
        text = adapter.dumps(value)
    except Exception as error:
        return {'verdict': 'refused', 'exception': type(error).__name__}
    try:
        back = adapter.loads(text)
    except Exception as error:
        return {'text': text, 'verdict': 'unreadable', 'exception': type(error).__name__}
    result = {'text': text, 'verdict': 'lossless' if is_whole(value, back) else 'changed'}
    return result | {'back': describe(back)} if describe else result


def report(case, adapter):
    for patch in adapter.patches:
        excuse(f'library: {patch}')
    library = {'library': adapter.library} if adapter.library else {}
    print(json.dumps(case | library | {'excuses': take_excuses()}))
