"""What surrounds a computation: progress, settings, paths and processes."""
