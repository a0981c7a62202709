"""The answer of `entails` to a line."""

from dataclasses import dataclass

from lexdb.corpus.lines import Answer, LineJob
from lexdb.errors import LexdbError
from lexdb.inference.entailment import DEFAULT_BUDGET, Verdict, check_budget, entails
from lexdb.inference.prover import load_z3
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.text import Line


@dataclass(frozen=True, kw_only=True)
class Entailing(LineJob):
    """Label the problem on each line: premises and then a hypothesis, with tabs between them."""

    command = "entails"
    positive = ("entailment",)

    same_scene: bool = False
    budget: int = DEFAULT_BUDGET
    tptp: bool = False

    def check(self, lexicon: Lexicon) -> None:
        require_grammar(store_of(lexicon), "parse")
        check_budget(self.budget)
        load_z3()

    def answer(self, lexicon: Lexicon, line: Line) -> Answer:
        *premises, hypothesis = (part.strip() for part in line.text.split("\t"))
        if not premises:
            raise LexdbError("a problem is premises and a hypothesis, with tabs between them")
        verdict = entails(
            lexicon, premises, hypothesis, same_scene=self.same_scene, budget=self.budget
        )
        record = {
            "premises": premises,
            "hypothesis": hypothesis,
            "label": verdict.label,
            "readings": list(verdict.readings),
            "facts": list(verdict.facts),
            "cause": verdict.cause,
        }
        text = self._text(verdict)
        if self.tptp:
            record["tptp"] = problem = verdict.tptp() if verdict.readings else None
            text = "".join(f"% {each}\n" for each in text.splitlines()) + (problem or "")
        return Answer(verdict.label, [record], text)

    def _text(self, verdict: Verdict) -> str:
        reasons = [verdict.cause] if verdict.cause else verdict.facts
        if self.many:
            return "\t".join([verdict.label, *reasons]) + "\n"
        names = [*["premise"] * (len(verdict.readings) - 1), "hypothesis"]
        readings = [f"{name}: {lf}" for name, lf in zip(names, verdict.readings, strict=False)]
        return verdict.label + "\n" + "".join(f"  {each}\n" for each in [*reasons, *readings])

    def refuse(self, line: Line, cause: str) -> Answer:
        # A line of output for each line of input, so that labels stay beside their problems.
        refusal = super().refuse(line, cause)
        return refusal._replace(text="" if self.tptp else f"{refusal.status}\n")
