"""Improving cuts on the graph itself, without the vectors."""
