"""NOT PORTED YET."""

from maxcut_core.graphs.reading.format import Format

FORMAT = Format("openqaoa", "OpenQAOA's terms", "", lambda *_: False, NotImplemented, frozenset())
