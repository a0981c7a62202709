import shutil

import pytest

from benchmarks import morphology
from lexdb.compiler import Compiler


@pytest.fixture(scope="module")
def rules():
    return Compiler([morphology.MORPHOLOGY])


def forms(rules, template, word, fields, **given):
    """The forms in these fields, as the source would write them."""
    found = rules.fields(template, word, **given)
    return " ".join("|".join(found[field]) or "-" for field in fields.split())


def rows(text):
    return [tuple(line.split(None, 1)) for line in text.strip().splitlines()]


@pytest.mark.parametrize(
    ("noun", "expected"),
    rows("""
    fiets fietsen fietsje
    man mannen mannetje
    maan manen maantje
    boom bomen boompje
    brief brieven briefje
    huis huizen huisje
    tafel tafels tafeltje
    bezem bezems bezempje
    toestel toestellen toestelletje
    auto auto's autootje
    taxi taxi's taxietje
    baby baby's baby'tje
    café cafés cafeetje
    cadeau cadeaus cadeautje
    tv tv's tv'tje
    zee zeeën zeetje
    knie knieën knietje
    kraai kraaien kraaitje
    theorie theorieën -
    serie series -
    koning koningen koninkje
    wandeling wandelingen wandelingetje
    ring ringen ringetje
    waarheid waarheden -
    meisje meisjes -
    monteur monteurs monteurtje
    voordeur voordeuren voordeurtje
    fotograaf fotografen fotograafje
    ei eieren eitje
    hoofdstad hoofdsteden hoofdstadje
    wijnglas wijnglazen wijnglaasje
    """),
)
def test_plural_and_diminutive(rules, noun, expected):
    assert forms(rules, "noun_forms", noun, "plural diminutive") == expected


@pytest.mark.parametrize(
    ("verb", "expected"),
    rows("""
    werken werk werkt werkte werkten gewerkt
    verven verf verft verfde verfden geverfd
    reizen reis reist reisde reisden gereisd
    bellen bel belt belde belden gebeld
    praten praat praat praatte praatten gepraat
    redden red redt redde redden gered
    wandelen wandel wandelt wandelde wandelden gewandeld
    spelen speel speelt speelde speelden gespeeld
    luisteren luister luistert luisterde luisterden geluisterd
    studeren studeer studeert studeerde studeerden gestudeerd
    kopiëren kopieer kopieert kopieerde kopieerden gekopieerd
    ruziën ruzie ruziet ruziede ruzieden geruzied
    eisen eis eist eiste eisten geëist
    innen in int inde inden geïnd
    uiten uit uit uitte uitten geuit
    betalen betaal betaalt betaalde betaalden betaald
    beven beef beeft beefde beefden gebeefd
    overtuigen overtuig overtuigt overtuigde overtuigden overtuigd
    lezen lees leest las lazen gelezen
    gaan ga gaat ging gingen gegaan
    komen kom komt kwam kwamen gekomen
    hebben heb heeft had hadden gehad
    verstaan versta verstaat verstond verstonden verstaan
    begrijpen begrijp begrijpt begreep begrepen begrepen
    bezoeken bezoek bezoekt bezocht bezochten bezocht
    herbergen herberg herbergt herbergde herbergden geherbergd
    """),
)
def test_conjugation(rules, verb, expected):
    assert forms(rules, "verb_forms", verb, "stem third past past_plural participle") == expected


def test_a_particle_verb_is_conjugated_as_its_base(rules):
    fields = "base past participle auxiliary"
    assert (
        forms(rules, "verb_forms", "opstaan", fields, particle="op") == "staan stond gestaan zijn"
    )
    assert (
        forms(rules, "verb_forms", "mee-eten", fields, particle="mee") == "eten at gegeten hebben"
    )


def test_only_a_separable_prefix_keeps_ge(rules):
    assert forms(rules, "verb_forms", "voorkomen", "participle") == "voorkomen"
    assert forms(rules, "verb_forms", "voorkomen", "participle", particle="voor") == "gekomen"


def test_a_given_form_carries_over_to_those_made_from_it(rules):
    assert forms(rules, "verb_forms", "erven", "past_plural", past="orf") == "orven"
    assert forms(rules, "adjective_forms", "grof", "comparative", inflected="grove") == "grover"


@pytest.mark.parametrize(
    ("verb", "expected"),
    rows("""
    werken gewerkte werkend
    haten gehate hatend
    zetten gezette zettend
    lezen gelezen lezend
    doen gedane doend
    """),
)
def test_participles_as_adjectives(rules, verb, expected):
    assert forms(rules, "verb_forms", verb, "participle_inflected present_participle") == expected


@pytest.mark.parametrize(
    ("adjective", "expected"),
    rows("""
    groot grote groter grootst groots
    dik dikke dikker dikst diks
    lief lieve liever liefst liefs
    boos boze bozer boost boos
    duur dure duurder duurst duurs
    aardig aardige aardiger aardigst aardigs
    eerlijk eerlijke eerlijker eerlijkst eerlijks
    officieel officiële officiëler officieelst officieels
    naïef naïeve naïever naïefst naïefs
    logisch logische logischer - logisch
    tevreden tevreden tevredener tevredenst -
    goed goede beter best goeds
    """),
)
def test_adjective(rules, adjective, expected):
    fields = "inflected comparative superlative partitive"
    assert forms(rules, "adjective_forms", adjective, fields) == expected


def test_an_adjective_that_is_not_gradable_has_no_degrees(rules):
    fields = "inflected comparative comparative_inflected superlative superlative_inflected"
    assert forms(rules, "adjective_forms", "dood", fields, gradable="no") == "dode - - - -"


@pytest.mark.parametrize(
    ("function", "text", "expected"),
    [
        ("genitive", "Jan", "Jans"),
        ("genitive", "Marie", "Maries"),
        ("genitive", "Anna", "Anna's"),
        ("genitive", "Kees", "Kees'"),
        ("join", "op+gebeld", "opgebeld"),
        ("join", "na+apen", "na-apen"),
        ("join", "toe+eigenen", "toe-eigenen"),
    ],
)
def test_spelling(rules, function, text, expected):
    assert rules.spell(function, text) == (expected,)


@pytest.fixture(scope="module")
def listed(tmp_path_factory):
    """The bundled lexicon with a word list."""
    path = tmp_path_factory.mktemp("listed") / "words.csv"
    path.write_text(
        "lemma,template,plural,stem,past,participle,action\npot,noun,pots,,,,replace\n"
        "ork,noun,orks\nhacken,transitive_verb,,hack,hackte,gehackt|gehacked\n"
    )
    return Compiler(["dutch", path])


@pytest.mark.parametrize(
    ("noun", "expected"),
    rows("""
    landsgrens landsgrenzen
    burgeroorlog burgeroorlogen
    zenuwcel zenuwcellen
    appelpot appelpots
    voetbalteam voetbalteams
    paasei paaseieren
    berg-ork berg-orks
    verpleegster verpleegsters
    gewonde gewonden
    werkloze werklozen
    fantasie fantasieën
    webcam webcams
    snack snacks
    sms sms'en
    """),
)
def test_the_plural_of_a_listed_noun(listed, noun, expected):
    assert forms(listed, "noun_forms", noun, "plural") == expected


@pytest.mark.parametrize(
    ("verb", "expected"),
    rows("""
    opruimen op ruimt ruimde geruimd
    meenemen mee neemt nam genomen
    inpakken in pakt pakte gepakt
    samenvatten samen vat vatte gevat
    openbreken open breekt brak gebroken
    vooruitblikken vooruit blikt blikte geblikt
    nalaten na laat liet gelaten
    na-apen na aapt aapte geaapt
    terughacken terug hackt hackte gehackt|gehacked
    informeren - informeert informeerde geïnformeerd
    openen - opent opende geopend
    toeteren - toetert toeterde getoeterd
    omarmen - omarmt omarmde omarmd
    sms'en - sms't sms'te ge-sms't
    cc'en - cc't cc'de ge-cc'd
    e-mailen - e-mailt e-mailde ge-e-maild
    liken - liket likete geliket
    """),
)
def test_the_forms_of_a_listed_verb(listed, verb, expected):
    assert forms(listed, "verb_forms", verb, "particle third past participle") == expected


def test_a_verb_that_gives_its_forms_gets_no_particle(listed):
    found = forms(listed, "verb_forms", "opruimen", "particle participle", participle="opgeruimd")
    assert found == "- opgeruimd"


@pytest.mark.parametrize(
    ("adjective", "expected"),
    rows("Parijs Parijse\nBredaas Bredase\nFries Friese\noergrof oergrove\nwerkloos werkloze"),
)
def test_the_inflection_of_a_listed_adjective(listed, adjective, expected):
    assert forms(listed, "adjective_forms", adjective, "inflected") == expected


def test_count_nouns_get_their_plural_from_the_singular_alone(listed, shared_data):
    nouns = morphology.count_nouns(shared_data / "alpino", compounds=True)
    sample = {word: nouns[word] for word in sorted(nouns)[::5]}
    assert len(morphology.wrong_forms(listed, "noun", "plural", sample)) <= 0.06 * len(sample)


def test_weak_verbs_come_right_from_the_infinitive_alone(shared_data):
    verbs = morphology.weak_inseparable_verbs(shared_data / "unimorph" / "nld.tsv")
    assert len(verbs) > 900
    assert len(morphology.misconjugated(verbs)) <= 0.06 * len(verbs)


@pytest.mark.skipif(not shutil.which("hunspell"), reason="Hunspell is not installed")
def test_hunspell_knows_the_forms(dutch):
    assert morphology.unknown_to_hunspell(["fietsen", "fietsten", "gefietsd"]) == ["gefietsd"]
    words = morphology.written_words(dutch)
    assert len(morphology.unknown_to_hunspell(words)) <= 0.02 * len(words)
