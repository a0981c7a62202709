"""What is guessed in Dutch is said again, and running text is split into its sentences."""

from itertools import islice

import pytest

import lexdb


@pytest.mark.parametrize(
    ("text", "literal"),
    [
        ("Jan heeft 3 katten.", "count(x2,3)"),
        ("Vijfentwintig mensen zingen.", "count(x1,vijfentwintig)"),
        ("Tweeduizend vijfhonderd mensen zingen.", "count(x1,'tweeduizend vijfhonderd')"),
        ("Drie miljoen mensen zingen.", "times(x1,miljoen)"),
        ("Jan koopt 25 000 boeken.", "count(x2,'25 000')"),
        ("Het is -12 graden.", "count(x1,'-12')"),
        ("Het is min 3 graden.", "count(x1,'min 3')"),
        ("Jan leest het 2e boek.", "2e("),
        ("De honderdste klant lacht.", "honderdste("),
        ("De tachtigjarige man lacht.", "tachtigjarige("),
        ("De tuinkatjes slapen.", "tuinkat("),
        ("Jan betaalt € 40.", "theme(e1,x2)"),
        ("De fiets kost € 1.250,00.", "count(x2,'1.250,00')"),
        ("Jan loopt 5 km.", "extent(e1,x2)"),
        ("De prijs stijgt met 5%.", "procent("),
        ("Jan komt op 4-5-2021.", "kind(x2,date)"),
        ("Jan komt op maandag 4 mei.", "named("),
        ("Jan belt om kwart over vier.", "offset(x2,'kwart over')"),
        ("Ajax won met 3-1 van Feyenoord.", "kind(x2,score)"),
        ("Ik ken dr. A. Visser.", "'A. Visser'("),
        ("Ik ken Els van Dam.", "'Els van Dam'("),
        ("Fenna de Wit kocht 25 appels.", "'Fenna de Wit'("),
        ("Jan woont in 's-Gravenhage.", "s-Gravenhage"),
        ("'s-Gravenhage is groot.", "'\\'s-Gravenhage'("),
        ("Van Dam woont op nr. 12.", "'Van Dam'("),
        ("Jan koopt fruit, d.w.z. appels.", "named("),
        ("Fenna's fiets valt.", "Fenna("),
        ("Ik zie Joris' fiets.", "Joris("),
        ("Ik zie Els van Dams fiets.", "'Els van Dam'("),
        ("Jan koopt bijv. appels.", "bijvoorbeeld"),
        ("Jan werkt t/m vrijdag.", "'tot en met'("),
        ("'t Huis is groot.", "quant(x2,the)"),
        ('Anna vroeg: "Komt de dokter?"', "force(e2,question)"),
        ('"Komt de dokter?" vroeg Anna.', "force(e2,question)"),
    ],
)
def test_the_first_reading_is_realised_as_it_was_typed(dutch, text, literal):
    lf = lexdb.parse(dutch, text).readings[0].lf
    assert literal in lf
    assert text in (sentence.text for sentence in islice(lexdb.realize(dutch, lf), 100))


@pytest.mark.parametrize("text", ['Jan zegt: "Ik slaap."', 'Anna zei: "Kom hier!"'])
def test_a_quotation_keeps_its_force(dutch, text):
    lf = lexdb.parse(dutch, text).readings[0].lf
    assert next(lexdb.realize(dutch, lf)).text == text


@pytest.mark.parametrize(
    "text", ["Jan ziet - 12 katten.", "Jan ziet –12 katten.", "Jan ziet ,5 katten."]
)
def test_a_sign_is_never_passed_over(dutch, text):
    forms = [reading.lf for reading in lexdb.parse(dutch, text).readings]
    assert not [lf for lf in forms if "count(x2,12)" in lf or "count(x2,5)" in lf]


def test_a_listed_word_is_not_inflected_as_a_compound(dutch):
    lf = lexdb.parse(dutch, "De ministers slapen.").readings[0].lf
    assert all("ministers" in sentence.text for sentence in lexdb.realize(dutch, lf))


def test_a_slip_in_a_concept_is_not_said(dutch):
    with pytest.raises(lexdb.UnsayableError, match="boekk"):
        lexdb.realize(dutch, "phrase(x): boekk(x) quant(x,the) number(x,sing)")


@pytest.mark.parametrize(
    "sentences",
    [
        ["Jan lacht.", "Slaapt Marie?", "Ja!"],
        ["Ik ken dr. Visser.", "J.P. Smit kent A. de Wit."],
        ["Jan koopt appels enz.", "Daarna slaapt hij."],
        ["Jan koopt o.a. appels.", "Hij betaalt 3.50.", "25 mensen lachen."],
        ['"Kom hier!" riep ze.', '"Ik slaap."', "'s Avonds werkt hij."],
        ["jan lacht.", "marie slaapt."],
        ["Zie blz. 5 van het boek."],
    ],
)
def test_running_text_is_split(dutch, sentences):
    records = lexdb.batch(dutch, "parse", [" ".join(sentences)], split=True, budget=0)
    assert [record["sentence"] for record in records] == sentences


def test_sentences_keep_their_lines_and_offsets(cli, dutch_path):
    text = "Een kop\n\n  Jan lacht. De vrouw\nslaapt.  Marie\nwerkt.\n"
    records = cli("parse", "-l", dutch_path, "--split", "--json", input=text).records
    assert [(each["line"], text[each["start"] : each["end"]]) for each in records] == [
        (1, "Een kop"),
        (3, "Jan lacht."),
        (3, "De vrouw\nslaapt."),
        (4, "Marie\nwerkt."),
    ]
    assert records[2]["status"] == "parsed"


def test_several_sentences_on_a_line_get_a_warning(cli, dutch_path):
    assert "--split" in cli("parse", "-l", dutch_path, "Jan lacht. Marie slaapt.").err
    assert "--split" not in cli("parse", "-l", dutch_path, "Ik ken dr. A. Visser.").err
