"""Results set side by side: all methods, and equal time."""
