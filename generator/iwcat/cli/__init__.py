"""The command line: arguments and printing, no mathematics."""

import os
import sys
from typing import Any

import click

from iwcat.cli import cells, matrices
from iwcat.errors import BadInput, IwcatError


class _Commands(click.Group):
    """Turns what can go wrong into one line and an exit status."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            try:
                return super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(141)
        except KeyboardInterrupt:
            resumes = ctx.invoked_subcommand in ("build", "build-list")
            click.echo("\nStopped." + " Run the same command again to go on from here." * resumes, err=True)
            ctx.exit(130)
        except (IwcatError, OSError, MemoryError) as error:
            click.echo(f"iwcat: {str(error) or 'out of memory'}", err=True)
            ctx.exit(2 if isinstance(error, BadInput) else 1)


@click.group(cls=_Commands, commands=[*cells.COMMANDS, *matrices.COMMANDS])
@click.version_option(package_name="iwcat")
@click.help_option("-h", "--help")
def main() -> None:
    """The catalogue of integer weighing matrices: integer matrices A with A·Aᵀ = kI.

    Exit status: 0 for done or yes, 1 for no or a failure, 2 for bad input.
    """
    sys.set_int_max_str_digits(
        0
    )  # the cardinality of a class of order 1,000 has more digits than Python allows
