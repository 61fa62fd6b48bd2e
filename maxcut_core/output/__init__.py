"""Results as files, JSON and Python."""
