"""A file for each format. Each has a `FORMAT`, which is a row of the table in `registry`."""
