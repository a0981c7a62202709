"""The answers of `chart` and `whynot` to a line."""

from dataclasses import dataclass

from lexdb.corpus.lines import Answer, JsonObject, LineJob
from lexdb.errors import LexdbError
from lexdb.graph import format_value
from lexdb.parser.applicability import why_not
from lexdb.parser.charts import Constituent, chart
from lexdb.parser.parsing import DEFAULT_BUDGET, parse
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.syntax.constructions import shapes_with
from lexdb.text import Line


@dataclass(frozen=True, kw_only=True)
class Charting(LineJob):
    """List the phrases that the words of each line make."""

    command = "chart"

    parts: bool = False
    features: bool = False
    limit: int = 20
    budget: int = DEFAULT_BUDGET

    def check(self, lexicon: Lexicon) -> None:
        require_grammar(store_of(lexicon), "parse")
        if not isinstance(self.limit, int) or self.limit < 0:
            raise LexdbError(f"the limit is a number of phrases, or 0 for all, not {self.limit!r}")

    def answer(self, lexicon: Lexicon, line: Line) -> Answer:
        stretches: dict[tuple[int, int], list[Constituent]] = {}
        for each in chart(lexicon, line.text, parts=self.parts, budget=self.budget):
            stretches.setdefault((each.start, each.end), []).append(each)
        if not stretches:
            return self.nothing_found(line, "these words make no phrase; see --parts")
        records: list[JsonObject] = []
        lines = []
        for (start, end), found in stretches.items():
            shown = found[: self.limit or None]
            records += map(_record, shown)
            lines.append(f"{start}-{end} {found[0].text}")
            for each in shown:
                lines.append(f"  {each}")
                lines += [f"    {format_value(each.features)}"] if self.features else []
            if len(shown) < len(found):
                lines.append(f"  and {len(found) - len(shown):,} more; see --limit")
        return Answer("ok", records, "".join(f"{each}\n" for each in lines))


@dataclass(frozen=True, kw_only=True)
class Applying(LineJob):
    """Say whether a construction applies to each line, and if not, why."""

    command = "whynot"
    positive = ("applies",)
    subject = "text"

    construction: str = ""
    category: str | None = None
    budget: int = DEFAULT_BUDGET

    def check(self, lexicon: Lexicon) -> None:
        store = store_of(lexicon)
        require_grammar(store, "parse")
        shapes_with(store, [str(self.construction)])
        if self.category is not None:
            parse(lexicon, "", category=self.category)

    def answer(self, lexicon: Lexicon, line: Line) -> Answer:
        found = why_not(
            lexicon, self.construction, line.text, category=self.category, budget=self.budget
        )
        record = found._asdict() | {
            "clash": found.clash and str(found.clash),
            "missing": found.missing and found.missing._asdict(),
            "phrase": found.phrase and _record(found.phrase),
        }
        return Answer("applies" if found else "none", [record], f"{found}\n")


def _record(phrase: Constituent) -> JsonObject:
    return phrase._asdict() | {
        "missing": [each._asdict() for each in phrase.missing],
        "features": phrase.features.to_dict(),
        "derivation": phrase.derivation and str(phrase.derivation),
    }
