"""The page that generates a sentence."""

from typing import Any, Final

from flask import Blueprint, redirect

from lexdb.explorer.context import FieldError, choice, form_page, integer, lexicon, text, varied
from lexdb.explorer.examples import forces
from lexdb.generator.candidates import Candidates
from lexdb.generator.request import GaveUp, Impossible, Request
from lexdb.generator.stream import settle_seed
from lexdb.generator.trace import steps

_SEEDS: Final = 1_000_000

pages = Blueprint("generating", __name__)


def fresh_seed() -> int:
    """A seed that is short enough to read out."""
    return settle_seed(None) % _SEEDS


def controls() -> dict[str, Any]:
    """What the form asks of a sentence, as the options of `generate`."""
    return {
        "concepts": _listed("concepts"),
        "constructions": _listed("constructions"),
        "force": text("force") or None,
        "min_words": integer("min_words"),
        "max_words": integer("max_words"),
    }


def _listed(name: str) -> list[str]:
    return [part.strip() for part in text(name).split(",") if part.strip()]


@pages.get("/generate")
@form_page("generate.html")
def generate() -> Any:
    """One sentence with its agenda. The seed is always in the address, so that it can be shared."""
    if not text("seed"):
        return redirect(varied(seed=fresh_seed()))
    request = Request.checked(**controls())
    try:
        candidates = Candidates(lexicon(), request, integer("seed") or 0)
        if (found := candidates[0]) is None:
            raise candidates.failure(proved=False)
    except (Impossible, GaveUp):
        if request.force in (None, *forces()):
            raise
        raise FieldError("force", f"choose from {', '.join(forces())}") from None
    agenda = steps(candidates.task, found)
    step = choice("step", len(agenda), default=len(agenda))
    return {"sentence": found.sentence, "agenda": agenda, "current": step}
