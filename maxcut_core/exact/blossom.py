"""The program of a child process that runs PyMatching. It imports nothing of ours, to start soon.

It says that it is ready, then answers each pickled problem on its standard input.
"""

import pickle
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

_STACK_BYTES = 2**27  # PyMatching recurses through blossoms, which nest thousands deep


def _serve() -> None:
    import pymatching

    answer = None
    while True:
        pickle.dump(answer, sys.stdout.buffer)
        sys.stdout.buffer.flush()
        checks, sizes, odd = pickle.load(sys.stdin.buffer)
        answer = pymatching.Matching.from_check_matrix(checks, weights=sizes).decode(odd)


if __name__ == "__main__":
    threading.stack_size(_STACK_BYTES)
    ThreadPoolExecutor(1).submit(_serve).result()
