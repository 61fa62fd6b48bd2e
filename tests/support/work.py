"""Work for helper processes, which must be able to import it."""

import os
import time


def process_id(progress):
    return os.getpid()


def endless(progress):
    while True:
        progress("still here")
        time.sleep(0.01)


def deaf(progress):
    time.sleep(600)


def crash(progress):
    os._exit(9)


def divide_by_zero(progress):
    return 1 / 0
