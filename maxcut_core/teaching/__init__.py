"""The data and the text of the lesson and of Play."""
