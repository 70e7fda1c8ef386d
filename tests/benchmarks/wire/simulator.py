"""Runs one of flowsmith-cli's simulated meters, paced like a wire."""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def simulator(cli: str, *arguments: str) -> Iterator[str]:
    """Gives its pseudo-terminal."""
    command = [cli, "simulate", *arguments, "--paced"]
    # Qt's own event loop sees a request sooner than GLib's.
    environment = os.environ | {"QT_NO_GLIB": "1"}
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True, env=environment
    ) as process:
        try:
            assert process.stdout
            port = process.stdout.readline().strip()
            if not port:
                sys.exit(f"The simulator did not start: {' '.join(command)}")
            yield port
        finally:
            process.terminate()
