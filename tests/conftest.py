import os
import shutil

import pytest
from hypothesis import settings

from tests.desk import Desk

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=200)
settings.load_profile("seeded")

NEEDS = {
    "tex": ("XeLaTeX is not installed", lambda: shutil.which("xelatex")),
    "browser": ("Chromium is not installed", lambda: shutil.which("chromium")),
    "nginx": ("nginx is not installed", lambda: shutil.which("nginx")),
    "posix": ("it needs POSIX signals and resource limits", lambda: os.name == "posix"),
    "fonts": ("the Noto fonts are not installed", lambda: has_font("अनिल") and has_font("محمد")),
}


def has_font(text):
    from quizgen.publish.fonts import family_for

    return family_for(text)


def pytest_configure(config):
    for name, (reason, _) in NEEDS.items():
        config.addinivalue_line("markers", f"{name}: skipped where {reason}")


def pytest_runtest_setup(item):
    for name, (reason, is_there) in NEEDS.items():
        if item.get_closest_marker(name) and not is_there():
            pytest.skip(reason)


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = 1


@pytest.fixture
def desk(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return Desk(tmp_path, capsys)


@pytest.fixture(params=["typst", pytest.param("latex", marks=pytest.mark.tex)])
def engine(request):
    return request.param
