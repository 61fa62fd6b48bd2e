"""The semidefinite relaxation: solvers and the proof of their bound."""

from maxcut_core.sdp.relaxation import Relaxation
from maxcut_core.sdp.solvers import relax

__all__ = ["Relaxation", "relax"]
