"""Times flowsmith-cli, pymodbus and libmodbus against a wire-paced simulator on a pseudo-terminal.

All times are the simulator's. docs/performance.md explains the method.
"""

import argparse
import csv
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from adapter import USUAL_DELAY, usb_adapter
from cores import cores_awake
from scans import scans
from simulator import simulator

REPLY_TIME = 0.010
# A gap that is longer than needed by more than this is no wake-up, but work or the disk.
STALL = 0.001


@dataclass(frozen=True)
class Line:
    meter: str
    protocol: str
    baud: int
    parity: str
    gap_characters: float

    @property
    def character_time(self) -> float:
        return (10 if self.parity == "none" else 11) / self.baud

    @property
    def gap(self) -> float:
        if self.protocol == "modbus-rtu" and self.baud > 19200:
            return 0.00175
        return self.gap_characters * self.character_time

    def floor(self, characters: int, requests: int, replies: int) -> float:
        return characters * self.character_time + replies * REPLY_TIME + (requests - 1) * self.gap

    @property
    def options(self) -> list[str]:
        return ["--protocol", self.protocol, "--baud", str(self.baud), "--parity", self.parity]


FAST_PEM = Line("pem1000", "modbus-rtu", 115200, "even", 3.5)
FACTORY_LINES = [
    Line("millennium", "dpp", 9600, "none", 3),
    Line("millennium", "modbus-rtu", 9600, "even", 3.5),
    Line("millennium", "htp", 38400, "none", 0),
    Line("pem1000", "modbus-rtu", 9600, "even", 3.5),
    Line("m1000", "hart", 1200, "odd", 8),
    Line("hart", "hart", 1200, "odd", 8),
    Line("tds100", "modbus-ascii", 9600, "none", 0),
    Line("tds100", "modbus-rtu", 9600, "none", 3.5),
    Line("tds100", "fuji", 9600, "none", 0),
]


@dataclass(frozen=True)
class Figures:
    requests: int
    seconds: float
    floor: float
    shortest_gap: float
    short_gaps: int
    first_byte: float
    usual_excess: float
    stalls: list[tuple[int, float]]

    @property
    def ratio(self) -> float:
        return self.seconds / self.floor


def figures_of(timing: Path, line: Line, started: float) -> Figures:
    with timing.open() as file:
        rows = [{name: int(cell) for name, cell in row.items()} for row in csv.DictReader(file)]
    gaps = [(after["arrived_us"] - before["ended_us"]) / 1e6 for before, after in zip(rows, rows[1:])]
    characters = sum(row["request_bytes"] + row["reply_bytes"] for row in rows)
    replies = sum(row["reply_bytes"] > 0 for row in rows)
    return Figures(
        requests=len(rows),
        seconds=(rows[-1]["ended_us"] - rows[0]["arrived_us"]) / 1e6,
        floor=line.floor(characters, len(rows), replies),
        shortest_gap=min(gaps, default=0),
        # Both ends count in whole microseconds.
        short_gaps=sum(gap < line.gap - 2e-6 for gap in gaps),
        first_byte=rows[0]["arrived_us"] / 1e6 - started,
        usual_excess=statistics.median(gaps) - line.gap if gaps else 0,
        stalls=[(number, gap - line.gap) for number, gap in enumerate(gaps, 2) if gap - line.gap > STALL],
    )


class Bench:
    def __init__(self, cli: str, folder: Path, wanted: Callable[[str], bool]) -> None:
        self.cli = cli
        self.folder = folder
        self.wanted = wanted

    def measure(
        self, line: Line, client: Callable[[str], list[str]], setup: tuple[str, ...] = (), usb_delay: float = 0
    ) -> Figures:
        """Runs the command that `client` makes of a port against a fresh simulator."""
        timing = self.folder / "timing.csv"
        pace = ["--timing", str(timing), "--reply-time", str(round(REPLY_TIME * 1000))]
        with simulator(self.cli, line.meter, *line.options, *setup, *pace) as wire:
            with usb_adapter(wire, line.baud, usb_delay) if usb_delay else nullcontext(wire) as port:
                started = time.monotonic()
                finished = subprocess.run(client(port), capture_output=True, text=True, check=False)
        if finished.returncode != 0:
            sys.exit(f"{' '.join(finished.args)} failed:\n{finished.stderr}")
        return figures_of(timing, line, started)

    def flowsmith(self, line: Line, *job: str) -> Callable[[str], list[str]]:
        return lambda port: [self.cli, *job, "--port", port, "--meter", line.meter, *line.options]

    def downloaders(self, records: int) -> dict[str, Callable[[str], list[str]]]:
        output = str(self.folder / "archive.csv")
        clients = {"Flowsmith": self.flowsmith(FAST_PEM, "archive", "measurements", "--full", "-o", output)}
        clients |= {name: peer(name, records) for name in ("pymodbus", "libmodbus", "bare")}
        return {name: client for name, client in clients.items() if self.wanted(name)}

    def archive(self, records: int, rounds: int) -> None:
        """The clients take turns, so that a busy spell of the machine falls on all of them."""
        title = f"Archive: {records} PEM-1000 records at 115200 bit/s, median of {rounds}"
        print_heading(title + "; at most 1.01, no gap cut short", "client")
        clients = self.downloaders(records)
        runs: dict[str, list[Figures]] = {name: [] for name in clients}
        for _ in range(rounds):
            for name, client in clients.items():
                runs[name].append(self.measure(FAST_PEM, client, ("--option", f"measurements={records}")))
        for name, figures in runs.items():
            figures.sort(key=lambda run: run.ratio)
            print_row(name, figures[rounds // 2], 1.01)
        print()
        for name, figures in runs.items():
            median = figures[rounds // 2]
            longest = sorted(median.stalls, key=lambda stall: -stall[1])[:5]
            print(f"{name}: {figures[0].ratio:.3f} to {figures[-1].ratio:.3f},",
                  f"{sum(run.short_gaps for run in figures)} gaps cut short in all.",
                  f"The usual gap is {median.usual_excess * 1000:.3f} ms too long;",
                  f"{len(median.stalls)} stalls take {sum(excess for _, excess in median.stalls) * 1000:.0f} ms:",
                  ", ".join(f"{excess * 1000:.0f} ms before request {number}" for number, excess in longest))
        if "Flowsmith" in clients:
            self.without_terminal(records, rounds)

    def without_terminal(self, records: int, rounds: int) -> None:
        """The same command on the built-in simulator's paced line, in real time. Its trace gives the times."""
        trace = self.folder / "trace.txt"
        job = self.downloaders(records)["Flowsmith"](f"sim:pem1000?paced=on&measurements={records}")
        runs = []
        for _ in range(rounds):
            subprocess.run([*job, "--trace", str(trace)], capture_output=True, check=True)
            frames = re.findall(r"^(\S+) +[tr]x +([0-9A-F ]+)", trace.read_text(), re.MULTILINE)
            seconds = (datetime.fromisoformat(frames[-1][0]) - datetime.fromisoformat(frames[0][0])).total_seconds()
            requests = len(frames) // 2
            floor = FAST_PEM.floor(sum(len(digits.split()) for _, digits in frames), requests, requests)
            runs.append((seconds / floor, seconds, floor, requests))
        runs.sort()
        ratio, seconds, floor, requests = runs[rounds // 2]
        print(f"\nWithout a pseudo-terminal: {requests} requests, {seconds:.2f} s, floor {floor:.2f} s, ratio {ratio:.3f}",
              f"({runs[0][0]:.3f} to {runs[-1][0]:.3f}): {verdict(ratio <= 1.01)}")

    def usb(self, records: int) -> None:
        print(f"\nArchive: {records} PEM-1000 records at 115200 bit/s, behind a USB adapter\n")
        print("| client | adapter's delay | time | floor | ratio |\n|---|---|---|---|---|")
        for name, client in self.downloaders(records).items():
            for delay in (USUAL_DELAY, 0.001):
                run = self.measure(FAST_PEM, client, ("--option", f"measurements={records}"), delay)
                print(f"| {name} | {delay * 1000:.0f} ms | {run.seconds:.2f} s | {run.floor:.2f} s | {run.ratio:.3f} |",
                      flush=True)

    def backups(self) -> None:
        print_heading("Backup at factory speed; at most 1.05", "meter")
        for line in FACTORY_LINES:
            job = self.flowsmith(line, "backup", "-o", str(self.folder / "backup.json"))
            if self.wanted(name := f"{line.meter}, {line.protocol}, {line.baud}"):
                print_row(name, self.measure(line, job), 1.05)

    def start(self) -> None:
        times = [self.measure(FAST_PEM, self.flowsmith(FAST_PEM, "identify")).first_byte * 1000 for _ in range(11)]
        median = statistics.median(times)
        print(f"\nStart to first byte: median {median:.0f} ms, slowest {max(times):.0f} ms of {len(times)};",
              f"under 50 ms: {verdict(median < 50)}")


def peer(name: str, records: int) -> Callable[[str], list[str]]:
    script = str(Path(__file__).with_name("peers.py"))
    return lambda port: [sys.executable, script, name, port, str(FAST_PEM.baud), str(records)]


def verdict(met: bool) -> str:
    return "met" if met else "NOT MET"


def print_heading(title: str, subject: str) -> None:
    print(f"\n{title}\n\n| {subject} | requests | time | floor | ratio | shortest gap | gaps cut short | target |")
    print("|---" * 8 + "|")


def print_row(name: str, figures: Figures, target: float) -> None:
    print(f"| {name} | {figures.requests} | {figures.seconds:.2f} s | {figures.floor:.2f} s | {figures.ratio:.3f}",
          f"| {figures.shortest_gap * 1000:.2f} ms | {figures.short_gaps}",
          f"| {verdict(figures.ratio <= target and figures.short_gaps == 0)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", help="the path of flowsmith-cli")
    parser.add_argument("--records", type=int, default=2400, help="in the archive, up to 8128")
    parser.add_argument("--rounds", type=int, default=5, help="of the archive download")
    parser.add_argument("--only", choices=["archive", "usb", "backups", "start", "scan"], help="one table")
    parser.add_argument("--rows", default="", metavar="REGEX", help="only the meters and clients that match")
    parser.add_argument("--sleeping-cores", action="store_true", help="let idle cores sleep; see cores.py")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, nullcontext() if arguments.sleeping_cores else cores_awake():
        os.environ["FLOWSMITH_HOME"] = folder
        bench = Bench(arguments.cli, Path(folder), lambda row: bool(re.search(arguments.rows, row, re.IGNORECASE)))
        jobs = {
            "archive": lambda: bench.archive(arguments.records, arguments.rounds),
            "usb": lambda: bench.usb(arguments.records),
            "backups": bench.backups,
            "start": bench.start,
            "scan": lambda: scans(arguments.cli, bench.wanted),
        }
        for name, job in jobs.items():
            if arguments.only in (None, name):
                job()


if __name__ == "__main__":
    main()
