"""Running whole commands in turn, so that a slow spell of the machine slows each alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Command:
    arguments: Sequence[object]
    exits: int = 0


@dataclass(frozen=True)
class Timing:
    seconds: float
    """The median of the rounds."""
    gibibytes: float
    """The highest peak of resident memory."""


def _once(command: Command) -> Timing:
    start = time.perf_counter()
    process = subprocess.Popen([str(part) for part in command.arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != command.exits:
        raise RuntimeError(f"{command.arguments} exited with {process.returncode}")
    return Timing(seconds, usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20))


def side_by_side(commands: Mapping[str, Command], rounds: int) -> dict[str, Timing]:
    taken = [{name: _once(command) for name, command in commands.items()} for _ in range(rounds)]
    return {
        name: Timing(
            statistics.median(turn[name].seconds for turn in taken),
            max(turn[name].gibibytes for turn in taken),
        )
        for name in commands
    }
