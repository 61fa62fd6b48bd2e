"""Links from terms to the glossary, which tools.js opens over the page."""

from maxcut_core.teaching.glossary import linked, unlinkable

__all__ = ["linked", "unlinkable"]
