"""A second release of a package that an environment already has. It is installed beside the environments."""

import contextlib
import pathlib
import subprocess
import sys

from adapters import RELEASES

# One for each environment, since they run side by side.
FOLDER = pathlib.Path(__file__).parent.parent / '.venv' / f'older-than-{RELEASES}'


def take_modules(package):
    return {name: sys.modules.pop(name) for name in list(sys.modules) if name.partition('.')[0] == package}


@contextlib.contextmanager
def older_release(requirement):
    """Inside, importing the package of a requirement such as `superjson==0.0.13` gives that release."""
    package = requirement.partition('==')[0]
    target = FOLDER / requirement.replace('==', '-')
    if not target.exists():
        install = ['-m', 'pip', 'install', '--quiet', '--no-deps', '--target', target, requirement]
        subprocess.run([sys.executable, *install], check=True, stdout=sys.stderr)
    usual = take_modules(package)
    sys.path.insert(0, str(target))
    try:
        yield
    finally:
        sys.path.remove(str(target))
        take_modules(package)
        sys.modules.update(usual)
