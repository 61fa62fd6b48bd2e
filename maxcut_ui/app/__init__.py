"""The server, its warm-up, and the shell around every page."""
