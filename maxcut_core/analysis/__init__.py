"""Results set side by side: all methods, equal time, and the lesson."""
