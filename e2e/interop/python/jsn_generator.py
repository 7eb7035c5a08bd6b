"""Random jsn documents that keep clear of the library's known bugs, which docs/syntaxes.md lists."""

# A key always holds an object or never does, since the library lets an object overwrite a scalar.
OBJECT_KEYS = ['app', 'base', 'tools', 'debug-build', 'x64', 'pack']
NEVER_HEIRS = ['base', 'tools', 'pack']
PLAIN_KEYS = ['name', 'level', 'out.dir', 'flags', '42', 'cc', 'opt_in']
PLATFORMS = ['linux', 'mac', 'windows']
WORDS = ['gcc', 'src/main.c', '*.png', '#ff8800', '1.2.3', 'True', 'NaN', 'read|write', '1|2', '0X1F']
TEXTS = ['two words', '', 'a: b', 'x,y', 'tab\\there', '\\u00e9', 'é', 'back\\\\slash', '$5']
TEXT_VARIABLES = ['dir', 'mode']
TYPED_VARIABLES = ['jobs', 'list', 'table']
FAULT_RATE = 0.003


def number(rng):
    n = rng.randrange(1, 5000)
    shifts = rng.choice(['|', ' | ']).join(f'{rng.randrange(9)} << {rng.randrange(70)}' for _ in range(2))
    return rng.choice(
        [f'{n}', f'-{n}', f'+{n}', hex(n), bin(n), f'{n}.25', f'.{n}', f'{n}.', '1.5e3', shifts]
    )


def quoted(rng):
    quote = rng.choice('"\'')
    return quote + rng.choice(TEXTS) + quote


def use(rng):
    if rng.random() < FAULT_RATE:
        return '"${undefined}"'
    if rng.random() < 0.4:
        return f'"${{{rng.choice(TYPED_VARIABLES)}}}"'
    names = rng.choices(TEXT_VARIABLES, k=rng.randint(1, 3))
    return '"' + rng.choice(['', 'bin/']) + '-'.join(f'${{{name}}}' for name in names) + '"'


def array(rng):
    """Items are of one sort, since the library loses some in a mixed array."""
    item = rng.choice(
        [
            number,
            quoted,
            use,
            lambda rng: rng.choice(WORDS),
            lambda rng: f'{{k: {number(rng)}}}',
            lambda rng: f'[{number(rng)}, {number(rng)}]',
        ]
    )
    items = [item(rng) for _ in range(rng.randrange(4))]
    return '[' + rng.choice([', ', '\n', ',\n']).join(items) + ']'


def plain_value(rng):
    word = rng.choice([*WORDS, 'true', 'false', 'null', '09:30'])
    return rng.choice([number, quoted, use, array, lambda _: word])(rng)


def variables(rng, everything):
    """Each is a literal that is not falsy: the library leaves other variables unexpanded."""
    values = {name: rng.choice(['build', '"a b"', 'release', 'x/y']) for name in TEXT_VARIABLES} | {
        'jobs': rng.choice(['8', '0.5', 'true', '0x10']),
        'list': f'[{number(rng)}, 2]',
        'table': f'{{k: {number(rng)}}}',
    }
    members = [f'{name}: {value}' for name, value in values.items() if everything or rng.random() < 0.4]
    return 'jsn_vars: {' + ', '.join(members) + '}'


def object_members(rng, depth):
    keys = rng.sample(OBJECT_KEYS, rng.randint(0, 4 - depth)) if depth < 3 else []
    heirs = {key for key in keys if key not in NEVER_HEIRS and rng.random() < 0.8}
    members = []
    for position, key in enumerate(keys):
        # The library misses what a later base inherits. Merging reorders members, except at the root.
        earlier = keys[:position] if depth == 0 else []
        candidates = [other for other in keys if other in NEVER_HEIRS or other in earlier]
        if rng.random() < FAULT_RATE:
            candidates = ['ghost']
        bases = rng.sample(candidates, min(len(candidates), rng.randint(1, 2))) if key in heirs else []
        head = f'{key}({", ".join(bases)})' if bases else key
        members.append(head + rng.choice([': ', ':\n']) + body(rng, depth + 1))
        if rng.random() < 0.15:
            members.append(f'{key}<{rng.choice(PLATFORMS)}>: {body(rng, 3)}')
    return members


def body(rng, depth, defines_all=False):
    members = object_members(rng, depth)
    for key in rng.choices(PLAIN_KEYS, k=rng.randrange(5)):
        name = key + (f'<{rng.choice(PLATFORMS)}>' if rng.random() < 0.2 else '')
        name = f'"{name}"' if rng.random() < 0.2 else name
        members.insert(rng.randint(0, len(members)), f'{name}: {plain_value(rng)}')
    if defines_all or rng.random() < 0.2:
        members.insert(rng.randint(0, len(members)), variables(rng, defines_all))
    separators = [', ', '\n', ',\n', '\n\n', ' // note\n', '\n/* one\n   two */\n']
    return '{\n' + ''.join(member + rng.choice(separators) for member in members) + '}'


def imports(rng, names):
    return ''.join(rng.choice([f'import {name}\n', f'import "{name}"\n']) for name in names)


def generate(rng):
    names = [f'part{index}.jsn' for index in range(rng.choice([0, 0, 1, 2, 3]))]
    files = {
        name: imports(rng, [later for later in names[index + 1 :] if rng.random() < 0.4]) + body(rng, 1)
        for index, name in enumerate(names)
    }
    text = imports(rng, rng.sample(names, len(names))) + body(rng, 0, defines_all=True)
    platform, keep_vars = rng.choice(PLATFORMS), rng.random() < 0.2
    return text, {'files': files, 'platform': platform, 'keepVars': keep_vars}
