import random


def delay(attempt, base=1.0, cap=60.0):
    """Returns the seconds to wait before this attempt, counted from 0."""
    return random.uniform(0, min(cap, base * 2**attempt))
