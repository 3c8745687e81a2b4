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
    cpu_seconds: float = 0
    """The median too, summed over all threads and workers. A busy machine changes it less."""

    def less(self, other: "Timing") -> "Timing":
        """Without the time of `other`, such as that of the imports."""
        seconds, cpu_seconds = self.seconds - other.seconds, self.cpu_seconds - other.cpu_seconds
        return Timing(seconds, self.gibibytes, cpu_seconds)


def _once(command: Command) -> Timing:
    start = time.perf_counter()
    process = subprocess.Popen([str(part) for part in command.arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != command.exits:
        raise RuntimeError(f"{command.arguments} exited with {process.returncode}")
    gibibytes = usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20)
    return Timing(seconds, gibibytes, usage.ru_utime + usage.ru_stime)


def side_by_side(commands: Mapping[str, Command], rounds: int) -> dict[str, Timing]:
    taken = [{name: _once(command) for name, command in commands.items()} for _ in range(rounds)]
    return {
        name: Timing(
            statistics.median(turn[name].seconds for turn in taken),
            max(turn[name].gibibytes for turn in taken),
            statistics.median(turn[name].cpu_seconds for turn in taken),
        )
        for name in commands
    }
