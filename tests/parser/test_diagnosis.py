import pytest

import lexdb
from lexdb.parser import Mismatch


@pytest.mark.parametrize(
    ("text", "clash"),
    [
        ("dat de meisje lacht", ("de", "meisje", "synsem.gender", "de", "het")),
        ("de meisje", ("de", "meisje", "synsem.gender", "de", "het")),
        ("dat de meisjes vandaag lacht", ("lacht", "de meisjes", "synsem.number", "sing", "plur")),
        ("dat Jan Marie af belt", ("belt", "af", "synsem.form", "op", "af")),
        ("dat Jan de boeken haalt", ("haalt", "de boeken", "arg.1.head.phon", "bladen", "boeken")),
    ],
)
def test_the_nearest_clash(clusters, text, clash):
    assert lexdb.parse(clusters, text).explanation.clash == Mismatch(*clash)


def test_the_largest_phrases(clusters):
    explanation = lexdb.parse(clusters, "Dat Jan lacht, het boek de.").explanation
    assert explanation.phrases == (("Dat Jan lacht", "s"), ("het boek", "np"), ("de", "np/n"))


def test_unknown_words_come_with_near_spellings(clusters):
    result = lexdb.parse(clusters, "dat de vruow het cafe qqq qqq")
    assert (result.status, result.unknown) == ("unknown_words", ["vruow", "cafe", "qqq"])
    assert result.explanation.suggestions == {"vruow": ("vrouw",), "cafe": ("café",), "qqq": ()}
    assert 'unknown word "vruow" (did you mean vrouw?)' in str(result.explanation)


def test_giving_up_is_explained(clusters):
    assert "budget" in str(lexdb.parse(clusters, "dat Jan lacht", budget=1).explanation)
