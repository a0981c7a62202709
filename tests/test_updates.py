"""A build that starts from an earlier one gives the very file that a full build gives."""

import logging
import shutil
from unittest import mock

import apsw
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lexdb
from lexdb.compiler.incremental import starting
from lexdb.compiler.rules.instantiation import Instantiator

#: Each part of the grammar, in the versions that an edit chooses from.
PARTS = {
    "noun": [
        f"""template noun
  is n[]
  field gender
  synsem.gender = $gender
  let plural = compound(lemma) or lemma + {ending}
  stage stem
  {extra}"""
        for ending, extra in [('"s"', ""), ('"en"', "weight 2"), ('("s" ? "en")', "use marked")]
    ],
    "animal": ["template animal < noun", "template animal < noun, marked", "animal: noun gender=m"],
    "marked": [f"template marked\n  {line}" for line in ("synsem.m = 1", "host.m = 2", "share 3")],
    "verb": [
        f"template verb\n  is s[]\n  field part\n  arg {argument} = n[]\n  brings particle part"
        for argument in ("subject left near", "host right near", "s left near\n  arg o left near")
    ],
    "particle": ["template particle\n  is p[]", 'template particle\n  is p[]\n  let concept="ox"'],
    "plural": [
        f"rule plural: stem -> word\n  phon plural\n  {line}"
        for line in ("synsem.number = plur", "not after animal", "use marked")
    ],
    "spelling": [
        'spelling compound at "+"\n  "(.+)\\+(.+)" -> "\\1" + noun.plural("\\2")',
        'spelling compound\n  "ox" -> "oxen"',
    ],
    "annotations": ["annotate noun\n  tag NOUN", 'annotate plural\n  tag NOUN Number=Plur'],
    "rest": ["mode near rank 1\nrule singular: stem -> word"],
}  # fmt: skip
WORDS = ["ox", "cat", "wildcat", "muskox", "up", "go"]
LEMMAS = [
    *("noun", "animal", "noun gender=f", "noun plural=cats", "noun, verb", "noun weight=0"),
    *("verb part=up", "verb part=ox", "particle", "noun concept=cat plural=cats", "pet"),
    *("noun gloss=thing", "noun hypernym=beast", "noun weight=50", "noun\n  use marked"),
]
PATCHES = [
    *("remove rule singular", "remove template verb", "extend template noun\n  synsem.x = y"),
    *("replace pet: verb", "replace pet: noun gender=n", "# nothing", "remove elk"),
]

lemmas = st.builds("{}: {}".format, st.sampled_from(WORDS), st.sampled_from(LEMMAS))
rows = st.builds("{},noun,{}".format, st.sampled_from(WORDS), st.sampled_from(["", "oxen", "-"]))
imported = st.sampled_from(WORDS).map('["{}",["animal"],{{}},"far.pl",1]'.format)
edits = st.one_of(
    st.tuples(st.just("words.lex"), st.integers(0, 5), lemmas | st.just("")),
    st.tuples(st.just("words.lex"), st.integers(0, 5), lemmas),
    st.tuples(st.just("list.csv"), st.integers(0, 2), rows | st.just("")),
    st.tuples(st.just("far.lemmas"), st.integers(0, 1), imported | st.just("")),
    st.tuples(st.just("patch.lex"), st.just(0), st.sampled_from(PATCHES)),
    st.sampled_from(
        [("grammar.lex", n, text) for n, texts in enumerate(PARTS.values()) for text in texts]
    ),
)


@pytest.fixture(autouse=True, scope="module")
def small_lexicons_are_updated_too():
    with mock.patch.object(starting, "MIN_ENTRIES", 0):
        yield


class Project:
    """A folder of sources, each a list of pieces that edits replace."""

    def __init__(self, folder):
        self.folder = folder
        self.sources = folder / "sources"
        self.sources.mkdir()
        self.pieces = {
            "grammar.lex": [texts[0] for texts in PARTS.values()],
            "words.lex": [
                "cat: noun",
                "go: verb part=up",
                "",
                "",
                "",
                "",
                "pet: animal\nelk: noun",
            ],
            "list.csv": ["wildcat,noun,", "", ""],
            "far.lemmas": ["", ""],
            "patch.lex": [""],
        }

    def edit(self, name, position, text):
        self.pieces[name][position] = text

    def build(self, name="out", *bases, **options):
        """The checksum, or else the errors, and the warnings."""
        for file, pieces in self.pieces.items():
            heading = ["lemma,template,plural"] if file.endswith(".csv") else []
            (self.sources / file).write_text("\n".join([*heading, *pieces, ""]))
        warnings = []
        handler = logging.Handler()
        handler.emit = lambda record: warnings.append(record.getMessage())
        logging.getLogger("lexdb").addHandler(handler)
        try:
            lexdb.build(bases or [self.sources], self.folder / f"{name}.lexdb", **options)
        except lexdb.LexdbError as error:
            return str(error), warnings
        finally:
            logging.getLogger("lexdb").removeHandler(handler)
        with lexdb.open(self.folder / f"{name}.lexdb", preload=False) as lexicon:
            return lexicon.info()["checksum"], warnings


@settings(max_examples=settings().max_examples // 12)
@given(st.lists(st.lists(edits, min_size=1, max_size=4), min_size=3, max_size=3))
def test_any_edits_give_what_a_full_build_gives(tmp_path_factory, rounds):
    project = Project(tmp_path_factory.mktemp("project"))
    project.build()
    for round_ in rounds:
        for edit in round_:
            project.edit(*edit)
        assert project.build() == project.build("full", full=True)
    shutil.rmtree(project.folder)


@pytest.fixture
def project(tmp_path):
    project = Project(tmp_path)
    project.build()
    return project


@pytest.fixture
def compiled_words(project, monkeypatch):
    """The words that are compiled after the first build."""
    words, instantiate = set(), Instantiator.instantiate

    def noting(self, structure, lemma, *rest):
        words.add(lemma.word)
        return instantiate(self, structure, lemma, *rest)

    monkeypatch.setattr(Instantiator, "instantiate", noting)
    return words


ALL = {"cat", "elk", "go", "pet", "up", "wildcat"}


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (("words.lex", 2, "# only\n# lines move"), set()),
        (("words.lex", 2, "ox: noun"), {"ox"}),
        (("words.lex", 0, "cat: noun plural=kittens"), {"cat", "wildcat"}),
        (("words.lex", 2, "elk: noun gloss=deer"), {"elk"}),
        (("words.lex", 2, "ox: noun concept=elk plural=elks gloss=deer"), {"elk", "ox"}),
        (("words.lex", 1, "go: verb part=off"), {"go", "off"}),
        (("patch.lex", 0, "extend template animal\n  synsem.x = y"), {"pet"}),
        (("patch.lex", 0, "extend rule plural\n  synsem.x = y"), ALL - {"go", "up"}),
        (("patch.lex", 0, 'start statement s[]\nabout title "New"'), set()),
        (("patch.lex", 0, 'extend spelling compound\n  "x" -> "y"'), ALL),
    ],
)
def test_only_the_words_that_an_edit_reaches_are_compiled(project, compiled_words, edit, expected):
    project.edit(*edit)
    result = project.build()
    assert compiled_words == expected
    assert lexdb.check(project.folder / "out.lexdb") == []
    assert result == project.build("full", full=True)


def test_a_base_gives_its_entries(project, compiled_words):
    (project.folder / "more.lex").write_text("replace elk: noun plural=elk\nox: animal")
    sources = project.folder / "out.lexdb", project.folder / "more.lex"
    result = project.build("mine", *sources)
    assert compiled_words == {"elk", "ox"}
    assert result == project.build("mine", *sources, full=True)


def test_an_earlier_file_that_was_edited_is_not_used(project):
    before = project.build()
    connection = apsw.Connection(str(project.folder / "out.lexdb"))
    connection.execute("UPDATE forms SET phon = 'catz' WHERE phon = 'cats'")
    connection.close()
    assert project.build() == before


def test_a_damaged_cache_of_sources_is_not_used(project, private_cache):
    before = project.build()
    files = list((private_cache / "lexdb" / "sources").iterdir())
    for path in files:
        path.write_bytes(path.read_bytes()[:-9])
    assert files
    assert project.build(full=True) == before


def test_a_syntax_error_is_reported_before_the_bundled_grammar_is_read(tmp_path, monkeypatch):
    (tmp_path / "bad.lex").write_text("template odd\n  is n[")
    (tmp_path / "dutch.lex").write_text("not read")
    monkeypatch.setitem(lexdb.bundled.SOURCES, "dutch", str(tmp_path / "dutch.lex"))
    with pytest.raises(lexdb.LexdbError, match=r"^\S*bad.lex:2:7: this \[ is never closed; add ]$"):
        lexdb.build(["dutch", tmp_path / "bad.lex"], tmp_path / "out.lexdb")
