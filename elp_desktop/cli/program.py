"""Reads the command line and hands it to one command.

Each command is a module with `add_arguments(parser)` and `run(arguments)`, which returns the exit status.
Only the one that is asked for is imported, so that none pays for another's libraries.
"""

import argparse
import io
import multiprocessing
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from elp_engine.errors import InputError
from elp_engine.version import VERSION

BAD_INPUT = 2
UNEXPECTED = 3
INTERRUPTED = 130
READER_GONE = 141

COMMANDS = {
    "example": ("example", "write a bundled scenario"),
    "solve": ("solve", "make a plan"),
    "check": ("check", "validate a scenario, and replay a plan against it"),
    "sheets": ("sheets", "write the instruction sheets as a PDF"),
    "replan": ("replan", "plan again from a period on, keeping the past"),
    "compromise": ("compromise", "make a plan at the level of caution that balances safety and service"),
    "stress": ("stress", "drive a plan through random draws and road delays"),
    "import": ("import_", "bring in GIS files and spreadsheets"),
    "export": ("export", "write a workbook, tables or routes"),
    "model": ("model", "write the mixed-integer model as an LP or MPS file"),
    "generate": ("generate", "make a random scenario to test with"),
}


def main(argv: Sequence[str] | None = None) -> int:
    multiprocessing.freeze_support()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a legacy code page cannot spell every name
    words = list(sys.argv[1:] if argv is None else argv)
    try:
        arguments = _parser(words[0] if words else "").parse_args(words)
        status = int(arguments.run(arguments))
        print(end="", flush=True)  # a closed pipe is noticed here, and not while Python exits
        return status
    except InputError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        return _fail(error)


def _fail(error: Exception) -> int:
    from elp_desktop.crashes import explain, log_error

    if isinstance(error, BrokenPipeError):  # as after `elp check ... | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return READER_GONE
    print(explain(error), log_error(error), sep="\n", file=sys.stderr)
    return UNEXPECTED


def _parser(asked_for: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="elp", description="Plans relief deliveries and casualty evacuation."
    )
    parser.add_argument("--version", action="version", version=f"ELP {VERSION}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, (module_name, summary) in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
        if name == asked_for:
            module = import_module(f"elp_desktop.cli.{module_name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser
