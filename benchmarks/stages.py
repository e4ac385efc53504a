"""Where the time of a build with Typst goes."""

import subprocess
import sys
import time
from pathlib import Path


def stages(folder: Path) -> list[float]:
    """In a process of its own, since a child's peak memory is counted from its parent's."""
    command = [sys.executable, "-m", "benchmarks.stages", str(folder)]
    return [float(word) for word in subprocess.check_output(command).split()]


def _measure(folder: Path) -> tuple[float, float]:
    from quizgen.exam.record import open_record
    from quizgen.publish.compose import Composer
    from quizgen.publish.engines import Batch, Typst
    from quizgen.publish.render import Renderer

    composer = Composer(open_record(folder))
    typst, latex = (Renderer(language, composer.say) for language in ("typst", "latex"))
    start, batches = time.process_time(), []
    for compose in (composer.paper, composer.scheme):
        for document in map(compose, composer.record.students):
            latex.body(document)
            batches.append(Batch(document.kind, typst.preamble(document), [typst.body(document)], {}))
    middle, engine = time.process_time(), Typst()
    for batch in batches:
        engine.compile(batch)
    engine.close()
    return middle - start, time.process_time() - middle


if __name__ == "__main__":
    print(*_measure(Path(sys.argv[1])))
