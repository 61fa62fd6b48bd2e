"""What is kept on disk, in MAXCUT_HOME: solved relaxations and shared graphs."""
