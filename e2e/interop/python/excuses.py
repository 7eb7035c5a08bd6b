"""Wherever the harness patches a library or a case, or leaves something out, it says so here."""

_pending = set()


def excuse(reason):
    """Counts the case in hand under `reason`."""
    _pending.add(reason)


def take_excuses():
    reasons = sorted(_pending)
    _pending.clear()
    return reasons
