import itertools
from xml.etree import ElementTree

import lexdb

SVG = "{http://www.w3.org/2000/svg}"


def test_the_terminal_tree_joins_each_entry_to_its_host(paper):
    reading = lexdb.parse(paper, "die Nederlander ontdekt diepe betekenissen").readings[0]
    assert [line.rsplit("  ", 3)[0] for line in str(reading.derivation).splitlines()] == [
        "ontdekt",
        "├─ subject: die",
        "│  └─ noun: Nederlander",
        "└─ object: diepe",
        "   └─ noun: betekenissen",
    ]


def test_svg_has_the_words_in_order_and_no_box_on_another(fixtures, tmp_path):
    lexdb.build([fixtures / "fcfg" / "recursive.fcfg"], tmp_path / "trees.lexdb")
    with lexdb.open(tmp_path / "trees.lexdb") as lexicon:
        for sentence in lexdb.generate(lexicon, 20, seed=1):
            svg = ElementTree.fromstring(sentence.derivation._repr_svg_())
            words = [each for each in svg.iterfind(f".//{SVG}text[@class='word']") if each.text]
            words.sort(key=lambda word: float(word.get("x")))
            assert [word.text for word in words] == sentence.text.split()
            boxes = sorted(
                [float(box.get(name)) for name in ("y", "x", "width")]
                for box in svg.iterfind(f"{SVG}g/{SVG}rect")
            )
            assert len(boxes) == len(list(sentence.derivation.walk()))
            for (y, x, width), (next_y, next_x, _) in itertools.pairwise(boxes):
                assert y < next_y or x + width < next_x


def test_svg_keeps_text_as_text(fixtures, tmp_path):
    lexdb.build([fixtures / "untrusted.lex"], tmp_path / "untrusted.lexdb")
    with lexdb.open(tmp_path / "untrusted.lexdb") as lexicon:
        (sentence,) = lexdb.generate(lexicon, 1, seed=1, concepts=["<script>alert(5)</script>"])
        svg = ElementTree.fromstring(sentence.derivation._repr_svg_())
    assert svg.find(f".//{SVG}text[@class='word']").text == "<script>alert(5)</script>"
