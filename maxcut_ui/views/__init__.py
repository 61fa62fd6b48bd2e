"""What one page alone uses."""
