"""Text in and out: encodings, numbers and spreadsheet cells."""
