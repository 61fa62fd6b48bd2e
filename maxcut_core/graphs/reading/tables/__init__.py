"""Rows of cells: separators, comments, headers and columns, for every tabular format."""
