"""Random RSON 0.9 documents that keep clear of the library's known bugs, which docs/syntaxes.md lists."""

KEYS = ['a', 'b', 'style', 'font size', 'x/y', 'é', '"1"', '"k: v"']
ATOMS = [
    *['true', 'false', 'null', 'True', 'NaN', 'word', 'two  words', "'single'", '3pt', '1_', '1.2.3', '- 1'],
    *['0', '-7', '+5', '1_000', '0x1F', '-0XfF', '0b1_01', '0o17', '123456789012345678901234567890'],
    *['1.5', '.5', '5.', '1e3', '-2.5E-2', '01.5', '"quoted"', '"\\u00e9\\n"', '""', '"""raw "x" \\n"""'],
]
OUTSIDE_BRACKETS = ['x, y [z]', '5\'11"', 'n # not a comment']
TEXT_LINES = ['one', '  deeper', '# hash', 'k: v', '[1, 2', '"', '42', '', 'trailing  ']
EQUALS_VALUES = ['http://h/?a=1,b', '[1, 2]', '"x"', '0x10', '2.5', 'null', '', 'x # y']
FAULTY_LINES = ['404: x', 'at: 12:30', 'lone', 'k:', 'k: [1,]', 'k: {a = 1}', 'k: "\\q"', ', k: v']


def inline(rng, depth=0):
    if depth > 2 or rng.random() < 0.6:
        return rng.choice(ATOMS)
    comma = rng.choice([', ', ',', ',\n   ', ',\n# between\n'])
    items = [inline(rng, depth + 1) for _ in range(rng.randrange(4))]
    if rng.random() < 0.5:
        return f'[{comma.join(items)}]'
    return '{' + comma.join(f'{rng.choice(KEYS)}: {item}' for item in items) + '}'


def item(rng):
    return rng.choice(OUTSIDE_BRACKETS) if rng.random() < 0.1 else inline(rng)


def equals(rng, head, indent):
    """Later lines go deeper by spaces: the library drops those that do so by a tab."""
    margin = indent + ' ' * rng.randint(1, 4)
    later = [margin + rng.choice(TEXT_LINES) for _ in range(rng.choice([0, 0, 1, 3]))]
    if later and rng.random() < 0.2:
        later.insert(rng.randrange(len(later)), '# dropped')
    return [f'{indent}{head}={rng.choice(["", " ", "  "])}{rng.choice(EQUALS_VALUES)}', *later]


def filled(rng, head, indent, step, depth):
    brackets, block = rng.choice([('[]', list_block), ('{}', object_block)])
    return [indent + head + brackets, *block(rng, indent + step, step, depth + 1)]


def list_block(rng, indent, step, depth):
    lines = []
    for _ in range(rng.randint(1, 3)):
        choice = rng.random()
        if choice < 0.2 and depth < 4:
            lines += filled(rng, '', indent, step, depth)
        elif choice < 0.35:
            lines += equals(rng, '', indent)
        else:
            lines.append(indent + item(rng))
    return lines


def object_block(rng, indent, step, depth):
    lines = []
    for _ in range(rng.randint(1, 4)):
        path = rng.choice([':', ': ', ' : ']).join(rng.choices(KEYS, k=rng.choice([1, 1, 1, 2, 3])))
        choice = rng.random()
        if choice < 0.005:
            lines.append(indent + rng.choice(FAULTY_LINES))
        elif choice < 0.3 and depth < 4:
            block = rng.choice([list_block, object_block, object_block])
            lines += [indent + path + rng.choice(['', ':']), *block(rng, indent + step, step, depth + 1)]
        elif choice < 0.4 and depth < 4:
            lines += filled(rng, f'{path}: ', indent, step, depth)
        elif choice < 0.6:
            lines += equals(rng, path + rng.choice(['', ' ', ': ']), indent)
        else:
            lines.append(f'{indent}{path}: {item(rng)}')
        if rng.random() < 0.1:
            lines.append(rng.choice(['', '# comment', f'{indent}# comment']))
    return lines


def generate(rng):
    step = rng.choice([' ', '  ', '    ', '\t'])
    block = object_block if rng.random() < 0.85 else list_block
    text = '\n'.join(block(rng, rng.choice(['', '', step]), step, 0)) + rng.choice(['', '\n'])
    return text.replace('\n', rng.choice(['\n', '\n', '\r\n', '\r'])), {}
