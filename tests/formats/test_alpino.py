"""The import of Alpino's lexicon: on facts written here, and on the real files."""

import logging
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lexdb
from lexdb.compiler import Compiler
from lexdb.formats.alpino import AlpinoImport, files

OWN_WORDS = """lemma,template,article,sort,plural,preposition
bal,noun,de,toy,,
week,time_noun,de,period,,
wachten,prepositional_verb,,,,op
bellen,transitive_verb,,,,
"""
BELLEN = "v(bel,belt,bellen,gebeld,belde,belden,{})."


@pytest.fixture(scope="module")
def compiler(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    (folder / "own.csv").write_text(OWN_WORDS)
    (folder / "verbs.pl").touch()
    return Compiler(["dutch-core", folder / "own.csv", *AlpinoImport(folder).sources])


@pytest.fixture(scope="module")
def take(compiler, tmp_path_factory):
    """Imports the given texts. Returns the fields by word and template, and the report."""
    folder = tmp_path_factory.mktemp("facts")

    def run(**texts):
        for name in files.FILES:
            (folder / name).write_text(texts.get(name.removesuffix(".pl"), ""), encoding="utf-8")
        words = AlpinoImport(folder)
        lemmas = list(words.lemmas(compiler))
        found = {
            (lemma.word, *lemma.templates): {k: "|".join(v) for k, v in lemma.fields.items()}
            for lemma in lemmas
        }
        return found, words.report

    return run


def test_a_slur_or_an_obscene_word_has_no_weight(take):
    found, _ = take(nouns="n([sg(wijf)],het,[],[vis]).\nn([sg(klus)],de,[],[kut,bouw]).")
    weights = {word: fields["weight"] for (word, _), fields in found.items()}
    assert weights == {
        "wijf": "0",
        "viswijf": "0",
        "kutklus": "0",
        "klus": "0.02",
        "bouwklus": "0.02",
    }


def test_a_verb_has_the_forms_of_its_fact(take):
    found, _ = take(verbs="v([rijd,rij],rijdt,inflected(rijden,x),_,reed,reden,[h([transitive])]).")
    fields = found["rijden", "transitive_verb"]
    assert (fields["stem"], fields["third"], fields["past_plural"]) == (
        "rijd|rij",
        "rijdt",
        "reden",
    )
    assert (fields["base"], fields["participle"]) == ("rijden", "")


@pytest.mark.parametrize(
    ("groups", "auxiliary", "passive"),
    [
        ("h([intransitive])", "hebben", None),
        ("z([intransitive])", "zijn", None),
        ("b([intransitive])", "hebben|zijn", None),
        ("unacc([intransitive])", "zijn", "no"),
        ("z([intransitive]),h([intransitive])", "hebben|zijn", None),
    ],
)
def test_the_group_gives_the_auxiliary(take, groups, auxiliary, passive):
    (fields,) = take(verbs=BELLEN.format(f"[{groups}]"))[0].values()
    assert (fields["auxiliary"], fields.get("passive")) == (auxiliary, passive)


def test_a_particle_makes_a_lemma_of_its_own(take):
    found, _ = take(verbs=BELLEN.format("[h([part_pc_pp(aan,bij)])]"))
    fields = found["aanbellen", "prepositional_verb"]
    assert (fields["particle"], fields["preposition"], fields["stem"]) == ("aan", "bij", "bel")


def test_a_fixed_expression_has_its_own_concept(take):
    found, _ = take(verbs=BELLEN.format("[h([fixed([[uit,bed],acc],no_passive)])]"))
    fields = found["bellen", "transitive_idiom"]
    assert (fields["fixed"], fields["concept"]) == ("uit bed", "uit_bed_bellen")
    assert fields["passive"] == "no"


def test_what_is_skipped_is_counted_by_kind(take):
    frames = (
        "intransitive,cleft,cleft,pc_pp(xyz),fixed([subj(a)],no_passive),fixed([acc(x)],no_passive)"
    )
    _, report = take(verbs=BELLEN.format(f"[h([{frames}])]"))
    assert report.skipped["verb-frame pairs"] == {
        "cleft": 2,
        "a preposition that the grammar lacks": 1,
        "fixed with subj/1": 1,
        "a collocate that is no noun": 1,
    }
    assert "Alpino verb-frame pairs: mapped 1 of 6 (16.7%)" in report.lines()


def test_the_sources_win_for_the_same_word_and_frame(take):
    found, report = take(
        verbs=BELLEN.format("[h([transitive,intransitive,part_transitive(op)])]")
        + "\nv(wacht,wacht,wachten,gewacht,wachtte,wachtten,[h([pc_pp(met),pc_pp(op)])]).",
        nouns="n([sg(bal)],de,[]). n([sg(bal),pl(bals)],het,[]).\n"
        "n([sg(week)],de,[temp_mod,measure]).",
        adverbs="adverb(niet).",
    )
    assert set(found) == {
        ("bellen", "intransitive_verb"),
        ("opbellen", "transitive_verb"),
        ("wachten", "prepositional_verb"),
        ("bal", "noun"),
        ("week", "measure_noun"),
    }
    assert found["wachten", "prepositional_verb"]["preposition"] == "met"
    assert found["bal", "noun"]["article"] == "het"
    assert found["week", "measure_noun"]["sort"] == "period"
    assert report.bundled == 7


@pytest.mark.parametrize(
    ("forms", "expected"),
    [
        ("sg(ei),pl(eieren)", {("ei", "noun"): "eieren"}),
        ("sg(ei)", {("ei", "noun"): ""}),
        ("mass(ei),sg(ei)", {("ei", "noun"): "", ("ei", "mass_noun"): ""}),
        ("pl(kosten)", {("kosten", "plural_noun"): "kosten"}),
        ("meas(el),pl(ellen)", {("el", "noun"): "ellen", ("el", "unit_noun"): "ellen"}),
        ("sg([hot,dog]),pl([hot,dogs])", {("hot dog", "noun"): "hot dogs"}),
        (
            "sg(cadeau),sg(kado),pl('kado''s'),pl(cadeaus)",
            {("cadeau", "noun"): "cadeaus", ("kado", "noun"): "kado's"},
        ),
    ],
)
def test_the_forms_of_a_noun_choose_its_templates(take, forms, expected):
    found, _ = take(nouns=f"n([{forms}],both,[],[]).")
    assert {key: fields["plural"] for key, fields in found.items()} == expected
    assert {fields["article"] for fields in found.values()} == {"de|het"}


@pytest.mark.parametrize(
    ("element", "pattern"),
    [
        ("zeil", "zeil{}"),
        ("s(visser)", "vissers{}"),
        ("i(banaan,bananen)", "bananen{}"),
        ("h(mini)", "mini-{}"),
        ("hh(mini)", "mini-{}"),
        ("f([open,zee])", "open zee {}"),
        ("[lange,afstands]", "lange afstands{}"),
        ("j([a,b],[lange,afstands])", "lange afstands{}"),
        ("wh([new,age])", "new age-{}"),
        ("post_h(plus)", "{}-plus"),
    ],
)
def test_a_compound_has_every_form_of_its_head(take, element, pattern):
    found, _ = take(nouns=f"n([sg(boot),pl(boten)],de,[],[dim(bootje),{element}]).")
    fields = found[pattern.format("boot"), "noun"]
    assert fields["plural"] == pattern.format("boten")
    assert fields["diminutive"] == pattern.format("bootje")


def test_an_ignored_stem_leaves_its_compounds_and_its_diminutive(take):
    found, _ = take(nouns="n([sg(stand),ignore_stem(stand)],de,[],[water,dim(standje)]).")
    assert set(found) == {("waterstand", "noun"), ("standje", "diminutive_noun")}


@pytest.mark.parametrize(
    ("forms", "template"),
    [
        ("no_e(vaal),e(vale),er(valer)", "adjective"),
        ("ge_no_e(vaal),ge_e(vale),er(valer)", "adjective"),
        ("ge_no_e(vaal),ge_e(vale)", "attributive_adjective"),
        ("stof(vaal)", "attributive_adjective"),
        ("pred(vaal)", "predicative_adjective"),
    ],
)
def test_the_forms_of_an_adjective_choose_its_template(take, forms, template):
    found, _ = take(adjectives=f"a([{forms}],nonadv,[],[]).")
    assert list(found) == [("vaal", template)]
    assert found["vaal", template]["superlative"] == ""


def test_a_slip_warns_by_line_and_costs_little(take):
    found, report = take(
        nouns="n([sg(aap),\nlemma(aap)],de,[],\n[h(a,b),mens]).\nn([sg(noot)],der,[]).\nn([sg(mies]).",
        adjectives="e([no_e(vaal)],adv,[],[]).",
    )
    assert {word for word, _ in found} == {"aap", "mensaap", "vaal"}
    assert [warning.split(": ")[0] for warning in report.warnings] == [
        *(f"nouns.pl:{line}" for line in (2, 3, 4, 5)),
        "adjectives.pl:1",
    ]


NAMES = """a aan acc both de dim fixed h het i ignore_stem inf_only inflected m mass n name_adj no_e
no_passive part_fixed part_transitive pc pc_pp pl sg transitive v v_root verb verb_ben adverb
_ '' '-' 'a|b' 1""".split()  # noqa: SIM905
NAME = st.sampled_from(NAMES)


def _compound(terms):
    inside = st.lists(terms, min_size=1, max_size=3).map(",".join)
    return st.one_of(
        inside.map("[{}]".format),
        inside.map("{{{}}}".format),
        st.builds("{}({})".format, NAME, inside),
    )


TERM = st.recursive(NAME, _compound, max_leaves=6)
SKELETONS = [
    "v(bel,belt,{},gebeld,{},belden,[h([{},fixed([{}],no_passive)]),{}]).",
    "v(bel,belt,bellen,gebeld,belde,belden,[h([part_transitive({}),pc_pp({}),fixed({},{})]),b({})]).",
    "n([sg(bel),{},pl({})],de,[{},pred_pp({})],[{}]).",
    "a([no_e({}),{}],{},{},{}).",
    "m({},{}). m({},{},{}).",
    "m({},verb({},b,c,d,e,f,{},{})). adverb({}).",
]


@given(st.sampled_from(SKELETONS), st.lists(TERM, min_size=5, max_size=5))
def test_any_fact_gives_lemmas_or_warnings(take, skeleton, terms):
    text = skeleton.format(*terms)
    found, report = take(verbs=text, nouns=text, adjectives=text, adverbs=text)
    assert all(word and word == word.strip() for word, _ in found)
    assert all(re.match(r"\w+\.pl:1: ", warning) for warning in report.warnings)


CHECKOUT = {
    "nouns.pl": r"""
:- initialization(shell('touch ran')).
m(Stem,Tag,Surf) :- n(Forms,_,_,_), \+ ( Tag =.. [n|Forms] ; Surf = 0'. ), n([sg(spook)],het,[]).
more_general(tmp_noun(De,Count), noun(De,Count)).
n([sg(man),pl(mannen)],de,[]).
n([sg(vrouw),pl(vrouwen)],de,[]).
n([sg(vermoeden)],het,[sbar]).
n([sg(neiging)],de,[vp]).
n([sg(kruik),pl(kruiken)],de,[measure],[dim(kruikje)]).
n([mass(bier)],het,[],[dim(biertje),wit]).
n([sg(pastoor)],de,[app_measure]).
n([sg(lente)],de,[temp_mod]).
n([meas(el)],de,[]).
n([mass(paniek)],de,[pred_pp(in)]).
""",
    "adjectives.pl": """
a([no_e(dol),e(dolle),er(doller),ere(dollere),st(dolst),ste(dolste)],adv,[pp(op),object_sbar]).
a([no_e(spijtig),e(spijtige)],adv,[subject_sbar],[dood]).
a([pred(beu)],nonadv,[transitive],[]).
a([ge_no_e(geneigd),ge_e(geneigde)],adv,[object_vp],[]).
a([ge_both(gelachen)],adv,[],[]).
a([stof(tinnen)],nonadv,[],[]).
name_adj('Fries','Friese').
""",
    "adverbs.pl": "adverb([in,allerijl]).\nm(aller_eerst,adverb,allereerst).",
    "verbs.pl": """
v(drink,drinkt,drinken,gedronken,dronk,dronken,[h([intransitive,transitive,part_transitive(op)])]).
v(val,valt,vallen,gevallen,viel,vielen,[unacc([intransitive])]).
v(lach,lacht,lachen,gelachen,lachte,lachten,[h([intransitive])]).
inf_only(zeezeilen,zee_zeilen).
""",
    "misc.pl": "n([sg(elders)],de,[]).",
}


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    top = tmp_path_factory.mktemp("Alpino")
    (top / "Lexicon" / "Build").mkdir(parents=True)
    for name, text in CHECKOUT.items():
        (top / "Lexicon" / "Build" / name).write_text(text, encoding="utf-8")
    return top


@pytest.fixture(scope="module")
def built(checkout, cli):
    outcome = cli("build", "dutch-core", "--alpino", checkout, "-o", checkout / "a.lexdb")
    assert outcome.status == 0, outcome.err
    with lexdb.open(checkout / "a.lexdb") as lexicon:
        yield lexicon, outcome.err


@pytest.mark.parametrize(
    "sentence",
    [
        "De man heeft het witbier opgedronken",
        "*De man is gelachen",
        "De vrouwen zijn gevallen",
        "*De vrouwen hebben gevallen",
        "De man wil zeezeilen",
        "*De man zeezeilt",
        "De man drinkt twee biertjes",
        "De man drinkt een kruik bier",
        "Het tinnen kruikje valt",
        "*Het kruikje is tinnen",
        "Pastoor Jan drinkt elke lente",
        "De man is in paniek",
        "Het vermoeden dat de man drinkt is spijtig",
        "De dolste man is dol op de Friese vrouw",
        "Het is doodspijtig dat de man drinkt",
        "De man is het bier beu",
        "*De beu man drinkt",
        "De man drinkt dol",
        "*De man drinkt beu",
        "De man is geneigd te drinken",
        "Allereerst drinkt de man in allerijl",
    ],
)
def test_imported_words_parse(built, sentence):
    assert bool(lexdb.parse(built[0], sentence.lstrip("*")).readings) == (sentence[0] != "*")


def test_a_checkouts_program_is_counted_and_not_run(built, checkout):
    lexicon, report = built
    assert "clauses: skipped 2: directive 1, rule 1" in report
    assert "more_general/2 1" in report
    assert "other files: skipped 1" in report
    assert not lexicon.find(phon="spook") and not lexicon.find(phon="elders", type="n")
    assert not list(checkout.rglob("ran"))


def test_the_file_credits_alpino_and_traces_its_words(built):
    lexicon, _ = built
    assert "van Noord" in lexicon.info()["credits"]
    assert "LGPL" in lexicon.info()["licence"]
    assert lexicon.find(phon="viel")[0].source == ("alpino/verbs.pl", 3)


def test_each_folder_of_a_checkout_will_do(checkout):
    build = checkout / "Lexicon" / "Build"
    assert files.locate(checkout) == files.locate(build.parent) == files.locate(build)


def test_latin_1_is_read_with_a_warning(compiler, tmp_path, caplog):
    (tmp_path / "nouns.pl").write_bytes("\r\nn([sg(café)],het,[]).\r\n".encode("latin-1"))
    with caplog.at_level(logging.WARNING):
        assert [lemma.word for lemma in AlpinoImport(tmp_path).lemmas(compiler)] == ["café"]
    assert "nouns.pl:2: not UTF-8" in caplog.text
    assert "has no verbs.pl" in caplog.text


def test_a_file_that_is_too_large_is_refused(compiler, tmp_path):
    with open(tmp_path / "nouns.pl", "wb") as file:
        file.truncate(files.MAX_BYTES + 1)
    with pytest.raises(lexdb.LexdbError, match="limit"):
        list(AlpinoImport(tmp_path).lemmas(compiler))


@pytest.mark.parametrize(
    ("option", "name", "message"),
    [
        ("alpino", "absent", "no such folder"),
        ("alpino", ".", "not an Alpino checkout"),
        ("wordnet", ".", "name Alpino too"),
    ],
)
def test_a_wrong_folder_is_refused(tmp_path, option, name, message):
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.build(["dutch"], tmp_path / "a.lexdb", **{option: tmp_path / name})


# The real files.


@pytest.fixture(scope="module")
def real(shared_data):
    words = AlpinoImport(shared_data / "alpino", shared_data / "wordnet")
    return list(words.lemmas(Compiler(["dutch", *words.sources]))), words.report


def test_most_verb_frames_are_mapped(real):
    taken, skipped = (
        counts["verb-frame pairs"].total() for counts in (real[1].taken, real[1].skipped)
    )
    assert taken + skipped == 19_675
    assert taken >= 0.93 * 19_675


def test_no_noun_adjective_or_adverb_is_faulty(real):
    for name in files.FILES:
        assert not real[1].skipped[f"facts in {name}"]
    assert real[1].taken["facts in nouns.pl"].total() == 15_459
    assert real[1].taken["facts in adverbs.pl"].total() == 579


def test_most_nouns_of_the_wordnet_get_a_sort(real):
    topic = "nouns that the wordnet lists"
    assert real[1].taken[topic].total() >= 9 * real[1].skipped[topic].total() > 0
    sorts = {lemma.word: lemma.fields.get("sort") for lemma in real[0]}
    assert (sorts["infanterist"], sorts["brandewijn"]) == (("professional",), ("cold_drink",))


def test_every_imported_lemma_has_entries(real, alpino):
    absent = [
        (lemma.word, lemma.templates)
        for lemma in real[0][::7]
        if not alpino.find(lemma=lemma.word, template=lemma.templates[0])
    ]
    assert absent == []


def test_the_large_lexicon_is_compact_and_speaks(alpino, alpino_path, cli):
    assert len(alpino) >= 500_000
    assert alpino_path.stat().st_size <= 100 * len(alpino)
    assert "Open Dutch WordNet" in alpino.info()["credits"]
    records = cli("generate", "-l", alpino_path, "-n", 100, "--seed", 1, "--json").records
    sources = [alpino[word["entry"]].source[0] for record in records for word in record["words"]]
    assert len(records) == 100
    assert {"alpino/nouns.pl", "alpino/verbs.pl"} <= set(sources)
