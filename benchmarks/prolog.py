"""Running the peers in peers.pl under SWI-Prolog."""

import json
import shutil
import subprocess
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Final

from benchmarks.measure import ROUNDS

SWIPL: Final = shutil.which("swipl")


def run(goal: str, clauses: Iterable[str]) -> Any:
    """Call a goal of peers.pl on a file of clauses, and return the JSON that it prints."""
    assert SWIPL
    with tempfile.TemporaryDirectory() as folder:
        data = Path(folder, "data.pl")
        with data.open("w", encoding="utf-8") as file:
            file.writelines(f"{clause}\n" for clause in clauses)
        program = Path(__file__).with_name("peers.pl")
        command = [SWIPL, "-O", "-q", "-g", f"{goal}({ROUNDS})", "-t", "halt", str(program)]
        done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout)
