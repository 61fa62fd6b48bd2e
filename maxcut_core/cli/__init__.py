"""The `maxcut` command."""

from collections.abc import Sequence

from maxcut_core.runtime import interrupts


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and give its exit status. Without `argv` this process is the command."""
    try:
        if argv is None:
            interrupts.take_over()
        from maxcut_core.cli import commands  # takes a second, in which Ctrl-C may come

        return commands.run(argv)
    except KeyboardInterrupt:
        return interrupts.STATUS
    except Exception:
        if interrupts.pressed:  # compiled code reports it as an error of its own
            return interrupts.STATUS
        raise
