"""A real `quizgen serve`, on loopback."""

import re
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def served(folder, *options):
    """Gives the process, its address and the instructor's link."""
    command = [sys.executable, "-m", "quizgen", "serve", str(folder), "--port", "0", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            link = re.search(r"(http://127\.0\.0\.1:\d+)\S+", process.stdout.readline())
            yield process, link[1], link[0]
        finally:
            process.kill()
