"""What E can and can't prove from Dutch sentences, each parsed on its own. Model-labelled.

A line is premises, `=>` or `=/>`, and a conclusion. Each sentence is taken in its likeliest
reading with surface scope, or in the scope that a number after it gives.
"""

import functools
import itertools
import re

import pytest
from nltk.sem.logic import Expression

import lexdb
from tests.semantics.prover import follows, needs_e, status

CASES = """
# Monotonicity
een oude man slaapt => een man slaapt
een man slaapt =/> een oude man slaapt
een man leest een oud boek => een man leest een boek
elke man slaapt => elke oude man slaapt
elke oude man slaapt =/> elke man slaapt
elke man leest een oud boek => elke man leest een boek
elke man leest een boek =/> elke man leest een oud boek
elke man slaapt =/> een man slaapt
geen man slaapt => geen oude man slaapt
geen oude man slaapt =/> geen man slaapt
geen man leest een boek => geen man leest een oud boek
geen man leest een oud boek =/> geen man leest een boek
Jan werkt in de tuin => Jan werkt
Jan werkt =/> Jan werkt in de tuin
Jan loopt snel => Jan loopt
Jan leest een boek => Jan leest
# Scope
elke man leest een boek 2 => elke man leest een boek
elke man leest een boek =/> elke man leest een boek 2
# Negation
Jan slaapt niet =/> Jan slaapt
Jan werkt niet => Jan werkt niet snel
geen man slaapt => elke man slaapt niet
niet elke man slaapt => een man slaapt niet
niet elke man slaapt =/> geen man slaapt
Jan leest geen boek =/> Jan leest een boek
er slaapt geen man => geen man slaapt
Jan slaapt nooit => Jan slaapt niet
Jan slaapt niet =/> Jan slaapt nooit
# Active and passive
Jan leest een boek => een boek wordt door Jan gelezen
het boek wordt door Jan gelezen => Jan leest het boek
Jan leest het boek => het boek wordt gelezen
het boek wordt gelezen =/> Jan leest het boek
Jan wordt door Anna gekust =/> Anna wordt door Jan gekust
Jan geeft Anna een boek => Jan geeft een boek aan Anna
# Relatives
een man die lacht slaapt => een man lacht
een man die lacht slaapt => een man slaapt
de man die lacht slaapt => een man lacht
elke man die lacht slaapt. Jan is een man. Jan lacht => Jan slaapt
elke man die lacht slaapt. Jan is een man =/> Jan slaapt
elke man die lacht slaapt =/> elke man slaapt
Jan leest een boek dat Anna koopt => Anna koopt een boek
# En and of
Jan lacht en Anna slaapt => Anna slaapt
Jan lacht. Anna slaapt => Jan lacht en Anna slaapt
Jan lacht of Anna slaapt =/> Anna slaapt
Jan lacht => Jan lacht of Anna slaapt
Jan lacht of Anna slaapt. Jan lacht niet => Anna slaapt
Jan en Anna slapen => Anna slaapt
Jan of Anna slaapt =/> Anna slaapt
Jan of Anna slaapt. Jan slaapt niet => Anna slaapt
een man lacht en zingt => een man zingt
een man lacht. een man zingt =/> een man lacht en zingt
elke man lacht of zingt =/> elke man lacht of elke man zingt
Jan heeft gelachen en gezongen => Jan heeft gezongen
Jan is oud en ziek => Jan is ziek
Jan leest een boek en een krant => Jan leest een krant
Jan werkt in de tuin of in de keuken =/> Jan werkt in de tuin
Jan slaapt niet, maar Anna lacht => Jan slaapt niet
Jan lacht en Anna zingt =/> Jan lacht, want Anna zingt
# Nothing leaks out of what is wanted, thought or asked
Jan wil slapen =/> Jan slaapt
Jan wil een boek lezen =/> er is een boek
Jan wil slapen =/> Jan wil lachen
Jan wil niet slapen =/> Jan slaapt niet
Jan denkt dat Anna slaapt =/> Anna slaapt
Jan denkt dat een man slaapt =/> een man slaapt
Jan denkt dat de man die lacht slaapt =/> een man lacht
Jan denkt dat Anna slaapt en Anna niet slaapt =/> Jan lacht
Jan denkt dat Anna een boek leest => Jan denkt dat een boek door Anna wordt gelezen
Jan weigert een oud boek te lezen =/> Jan weigert een boek te lezen
elke man wil slapen. Jan is een man => Jan wil slapen
elke man kan zwemmen. Jan is een man => Jan kan zwemmen
een oude man wil slapen => een man wil slapen
Jan zal slapen =/> Jan slaapt
Jan slaapt misschien =/> Jan slaapt
Jan lijkt ziek =/> Jan is ziek
slaapt Jan? =/> Jan slaapt
wie slaapt? =/> iemand slaapt
# Conditions and facts
als Jan slaapt, lacht Anna. Jan slaapt => Anna lacht
als Jan slaapt, lacht Anna =/> Anna lacht
als Jan slaapt, lacht Anna. Anna lacht =/> Jan slaapt
Jan lacht omdat Anna zingt => Anna zingt
Jan lacht niet omdat Anna zingt => Anna zingt
Jan lacht voordat Anna zingt =/> Anna zingt
# Names, pronouns, definites and the copula
Jan slaapt =/> Anna slaapt
hij slaapt. hij lacht => hij slaapt en lacht
de man slaapt. de man lacht => de man slaapt en lacht
de man slaapt => een man slaapt
een man slaapt =/> de man slaapt
de oude man slaapt. de oude man lacht => de oude man slaapt en lacht
de oude man slaapt. de jonge man lacht =/> een oude man lacht
mijn hond slaapt. mijn hond is oud => een oude hond slaapt
de man slaapt =/> de mannen slapen
elke man slaapt. Jan is een man => Jan slaapt
geen man slaapt. Jan slaapt => Jan is geen man
Jan is een oude man => Jan is oud
Jan is ouder dan Anna =/> Jan is oud
Jan is erg oud => Jan is oud
Jan is ouder dan Anna. Jan is kleiner dan Piet =/> Jan is ouder dan Piet
iedereen slaapt => Jan slaapt
niemand slaapt => hij slaapt niet
Jan ziet iedereen =/> Jan ziet alles
Jan ziet iets =/> Jan ziet iemand
Jan leest een boek => iemand leest iets
Jan leest niets => Jan leest geen boek
elke man wast zichzelf. Jan is een man => Jan wast Jan
# Number and tense
alle mannen slapen => elke man slaapt
alle mannen zijn mensen. alle mensen slapen => alle mannen slapen
Jan leest boeken => Jan leest een boek
drie mannen slapen => een man slaapt
twee mannen slapen =/> drie mannen slapen
twee of drie mannen slapen =/> drie mannen slapen
weinig oude mannen slapen =/> weinig mannen slapen
weinig mannen slapen =/> een man slaapt
hoogstens drie mannen slapen =/> een man slaapt
bijna elke man slaapt =/> elke man slaapt
ook Jan slaapt => Jan slaapt
ook Jan slaapt. Jan lacht =/> ook Jan lacht
Jan sliep =/> Jan slaapt
Jan heeft geslapen =/> Jan slaapt
Jan heeft geslapen => Jan sliep
Jan had geslapen => Jan sliep
Jan is aan het werken => Jan werkt
Jan was ziek =/> Jan is ziek
Jan was gisteren ziek => Jan was ziek
Jan was een oude man => Jan was oud
"""

LINES = [line for line in CASES.splitlines() if line and not line.startswith("#")]


@functools.cache
def formula(lexicon, sentence, notation="tptp"):
    text, number = re.fullmatch(r"(.*?)(?: (\d))?", sentence).groups("1")
    parsed = lexdb.parse(lexicon, text)
    assert parsed.readings, text
    return list(lexdb.scopes(parsed.readings[0].lf, notation=notation))[int(number) - 1]


@needs_e
@pytest.mark.parametrize("line", LINES)
def test_inference(dutch, line):
    premises, arrow, conclusion = re.split(r" (=/?>) ", line)
    axioms = [formula(dutch, premise) for premise in premises.split(". ")]
    assert follows(axioms, formula(dutch, conclusion)) == (arrow == "=>")


@needs_e
@pytest.mark.parametrize(
    ("one", "other", "verdict"),
    [
        ("Jan slaapt", "Jan slaapt niet", "Unsatisfiable"),
        ("de man slaapt", "geen man slaapt", "Unsatisfiable"),
        ("Jan is ziek", "Jan is niet ziek", "Unsatisfiable"),
        ("Jan was ziek", "Jan is niet ziek", "Satisfiable"),
        ("Jan wil slapen", "Jan slaapt niet", "Satisfiable"),
        ("de oude man slaapt", "de jonge man slaapt niet", "Satisfiable"),
    ],
)
def test_contradiction(dutch, one, other, verdict):
    assert status([formula(dutch, one), formula(dutch, other)]) == verdict


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("elke man leest een boek", 2),
        ("een man leest een boek", 1),
        ("de man leest elk boek", 1),
        ("Jan slaapt niet", 1),
        ("elke man slaapt niet", 2),
        ("Jan denkt dat elke man een boek leest", 2),
    ],
)
def test_the_number_of_scopes(dutch, sentence, count):
    assert len(list(lexdb.scopes(lexdb.parse(dutch, sentence).readings[0].lf))) == count


@pytest.fixture(scope="module")
def generated(dutch):
    return [sentence.lf for sentence in lexdb.generate(dutch, 150, seed=3)]


def test_nltk_reads_the_scopes_of_generated_sentences(generated):
    for lf in generated:
        for text in itertools.islice(lexdb.scopes(lf), 3):
            assert not Expression.fromstring(text).free()


@needs_e
def test_e_reads_them_all_in_one_problem(generated):
    # E refuses a symbol that is used in two ways. "| $true" spares it the search.
    axioms = [f"({next(lexdb.scopes(lf, notation='tptp'))}) | $true" for lf in generated]
    assert status(axioms) == "Satisfiable"
