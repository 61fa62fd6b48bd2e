"""A module for each step, whose `build` returns a `Step`. step.py has the rules."""
