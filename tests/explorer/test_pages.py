import html
import re
import socket
import subprocess
import sys
from http.client import HTTPConnection
from urllib.parse import urlsplit

import openpyxl
import pytest
from werkzeug.test import Client

import lexdb
from lexdb.explorer import entries, server
from lexdb.explorer.app import create_app
from lexdb.explorer.hosts import is_loopback, own_hosts


def client_of(lexicon):
    app = create_app(lexicon)
    app.testing = True  # so that an exception fails the test
    return app.test_client()


@pytest.fixture(scope="module")
def client(paper):
    return client_of(paper)


def words(response):
    """What a page says, without its markup."""
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", response.text)).split())


def crawl(client, *starts):
    """Every page that links lead to, up to a number for each view."""
    queue, visits = ["/", *starts], {}
    for address in queue:
        view = urlsplit(address).path.rstrip("0123456789")
        seen = visits.setdefault(view, set())
        if address not in seen and len(seen) < 15:
            seen.add(address)
            response = client.get(address, follow_redirects=True)
            yield address, response
            links = re.findall(r'(?:href|src)="([^"#]+)', response.text)
            queue += map(html.unescape, links if response.mimetype == "text/html" else [])


def test_every_link_leads_to_a_page_on_this_server(client):
    pages = dict(crawl(client))
    assert {
        address: page.status for address, page in pages.items() if page.status_code != 200
    } == {}
    assert all(address.startswith("/") and not address.startswith("//") for address in pages)
    views = {urlsplit(address).path.split("/")[1] for address in pages}
    assert views >= {"entry", "generate", "lemma", "paraphrase", "parse", "source", "templates"}


def test_an_imported_grammar_has_every_page(fixtures, tmp_path):
    lexdb.build([fixtures / "fcfg" / "questions.fcfg"], tmp_path / "questions.lexdb")
    with lexdb.open(tmp_path / "questions.lexdb") as lexicon:
        pages = crawl(client_of(lexicon), "/generate?seed=1")
        assert [address for address, page in pages if page.status_code != 200] == []


def test_no_link_leads_to_a_source_that_has_no_text(fixtures, tmp_path):
    book = openpyxl.Workbook()
    for row in ["lemma", "template", "article"], ["tuin", "noun", "de"]:
        book.active.append(row)
    book.save(tmp_path / "words.xlsx")
    lexdb.build([fixtures / "paper.lex", tmp_path / "words.xlsx"], tmp_path / "words.lexdb")
    with lexdb.open(tmp_path / "words.lexdb") as lexicon:
        client = client_of(lexicon)
        for address in f"/entry/{lexicon.find(phon='tuin')[0].id}", "/templates":
            page = client.get(address).text
            assert "words.xlsx" in page and not re.search(r'href="[^"]*xlsx', page)


def test_a_lexicons_text_stays_text(untrusted):
    shown = 0
    for address, page in crawl(client_of(untrusted), "/search?strict=<img src=x>"):
        if page.mimetype == "text/html":
            assert not re.search("<img|<script>", page.text), address
            assert "default-src 'none'" in page.headers["Content-Security-Policy"]
            shown += "&lt;script&gt;alert(5)" in page.text
    assert shown > 5


def test_searches_by_features(client, paper):
    strict = {"head.synsem.person": 3, "synsem.cat": "s"}
    page = client.get("/search?strict=head.synsem.person = 3, synsem.cat=s")
    found = list(map(int, re.findall(r'href="/entry/(\d+)"', page.text)))
    assert found == list(paper.find(strict=strict).ids) != []


def test_a_search_takes_choices_and_notes_a_misspelt_path(client):
    assert "3 entries" in words(client.get("/search?strict=head.phon=or([boek, diepe, dat])"))
    assert "did you mean synsem.cat?" in words(client.get("/search?liberal=synsem.ct=s"))


def test_empty_forms_offer_sentences_to_try(client):
    for view, answer in ("parse", "reading 1 of"), ("paraphrase", "the most neutral first"):
        link = re.findall(rf'href="(/{view}\?[^"]+)"', client.get(f"/{view}").text)[0]
        assert answer in words(client.get(html.unescape(link)))


def test_a_template_shows_what_it_inherits(client):
    page = words(client.get("/templates?name=adjective"))
    assert "Inherited from specifier" in page and "arg noun right object" in page


def test_an_entry_links_to_the_paradigm_that_it_is_in(dutch):
    client = client_of(dutch)
    entry = dutch.find(lemma="lezen", template="intransitive_verb")[0]
    link = re.findall(r'href="(/lemma[^"]+)"', client.get(f"/entry/{entry.id}").text)[0]
    assert "As intransitive_verb" in words(client.get(html.unescape(link)))


def test_pages_cover_all_entries_once(client, paper, monkeypatch):
    monkeypatch.setattr(entries, "PAGE", 5)
    found, address = [], "/search"
    while address:
        page = client.get(address).text
        found += map(int, re.findall(r'href="/entry/(\d+)"', page))
        address = "".join(re.findall(r'href="([^"]+)" rel="next"', page))
    assert found == list(range(len(paper)))


@pytest.mark.parametrize(
    ("kind", "prefix", "offers"),
    [
        ("phon", "bet", ["betekenis", "betekenissen"]),
        ("features", "synsem.ge", ["synsem.gender=", "arg.1.synsem.gender="]),
        ("features", "a=b synsem.gender=h", ["a=b synsem.gender=het"]),
        ("concepts", "boek, ontd", ["boek, ontdekken"]),
        ("definition", "sing", ["singular", "present_singular"]),
        ("constructions", "noun,demo", ["noun,demonstrative"]),
    ],
)
def test_completes(client, kind, prefix, offers):
    assert client.get("/complete", query_string={"kind": kind, "prefix": prefix}).json == offers


def test_an_entry_shows_the_lines_that_made_it(client, paper):
    page = words(client.get(f"/entry/{paper.find(phon='ontdekt')[0].id}"))
    for line in ("ontdekken: transitive_verb stem=ontdek", "required field stem", 'stem + "t"'):
        assert line in page


def test_a_paradigm_says_why_a_rule_did_not_apply(fixtures, tmp_path):
    source = (fixtures / "paper.lex").read_text() + "\nmelk: noun article=de plural=-\n"
    (tmp_path / "milk.lex").write_text(source)
    lexdb.build([tmp_path / "milk.lex"], tmp_path / "milk.lexdb")
    with lexdb.open(tmp_path / "milk.lexdb") as lexicon:
        forms, refusals = words(client_of(lexicon).get("/lemma?name=melk")).split("did not apply")
    assert "melk singular n" in forms
    assert re.match(r" plural \w.* milk.lex:\d+ tried on the lemma", refusals)


def test_a_seed_gives_the_sentence_that_the_library_gives(client, paper):
    assert "seed=" in client.get("/generate?concepts=boek").location
    (sentence,) = lexdb.generate(paper, 1, seed=5, concepts=["boek"])
    assert f"<h1>{sentence.text}</h1>" in client.get("/generate?concepts=boek&seed=5").text


@pytest.mark.parametrize(
    ("address", "status", "said"),
    [
        ("/parse?sentence=dat Nederlander ontdekt dat boek", 200, "synsem.gender"),
        ("/parse?sentence=die Nederlandr", 200, "is not in the lexicon. Near it: Nederlander"),
        ("/parse?sentence=" + "die " * 3000, 400, "the limit is"),
        ("/paraphrase?lf=statement(", 400, "column"),
        ("/generate?seed=1&concepts=fiets", 400, "fiets"),
        ("/generate?seed=x", 400, "seed must be a whole number"),
        ("/generate?seed=1&step=-5", 200, "Agenda"),
        ("/search?strict=nonsense", 400, "is not PATH=VALUE"),
        ("/search?page=999999", 200, "ontdekt"),
        ("/search?phon=%ff%00", 200, "0 entries"),
        ("/complete?kind=colour", 400, "unknown kind"),
        ("/items?seed=1&design=pyproject.toml", 400, "Design: choose from"),
        ("/sentences?seed=1&n=5000", 400, "How many: choose from 1 to 2,000"),
        ("/entry/999999", 404, "there is no entry 999999"),
        ("/entry/" + "9" * 5000, 404, "Not Found"),
        ("/templates?name=none", 404, "no template or rule"),
        ("/lemma?name=none", 404, "no lemma"),
        ("/source?file=../pyproject.toml", 404, "no text of a file"),
        ("/search?phon=" + "x" * 20_000, 414, "16,000 characters"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_says_what_is_wrong(client, address, status, said):
    response = client.get(address)
    assert (response.status_code, said in words(response)) == (status, True)


def test_is_read_only(client):
    assert {client.open("/search", method=m).status_code for m in ("POST", "PUT")} == {405}


@pytest.mark.parametrize(
    "host", ["example.org", "localhost.example.org", "a@localhost", "10.0.0.1"]
)
@pytest.mark.parametrize("address", ["/", "/static/explorer.js", "/nowhere"])
def test_refuses_a_foreign_host(client, host, address):
    response = client.get(address, headers={"Host": host})
    assert (response.status_code, "paper" in response.text) == (400, False)


def test_own_hosts_follow_the_address_that_is_listened_on():
    headers = ["localhost:80", "[::1]:80", "Lab.example", "192.0.2.7:80", "example.org", ""]
    assert list(filter(own_hosts("127.0.0.1", "127.0.0.1"), headers)) == headers[:2]
    assert list(filter(own_hosts("lab.example", "192.0.2.7"), headers)) == headers[:4]
    assert list(filter(own_hosts("0.0.0.0", "0.0.0.0"), headers)) == [*headers[:2], headers[3]]


def test_serve_prints_a_loopback_address_and_answers_there(paper_path):
    command = [sys.executable, "-m", "lexdb", "serve", "-l", paper_path, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            address = urlsplit(process.stdout.readline().strip())
            assert address.hostname == "127.0.0.1"
            connection = HTTPConnection(address.netloc)
            connection.request("GET", "/")
            assert b"Table 1" in connection.getresponse().read()
            connection.close()
        finally:
            process.terminate()


def test_serve_says_that_a_port_is_taken(cli, paper_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = cli("serve", "-l", paper_path, "--port", taken.getsockname()[1])
    assert outcome.status == 2
    assert "can't listen on 127.0.0.1" in outcome.err


@pytest.mark.parametrize("language", ["dutch", "english"])
def test_every_example_on_the_first_page_works(request, language):
    pytest.importorskip("z3")
    client = client_of(request.getfixturevalue(language))
    links = re.findall(r'<a class="card" href="([^"]+)"', client.get("/").text)
    pages = [client.get(html.unescape(link), follow_redirects=True) for link in links]
    assert [page.status_code for page in pages] == [200] * 11
    assert [n for n, page in enumerate(pages) if 'role="alert"' in page.text] == [2]  # why not


def test_a_bundled_language_serves_the_other_one_under_its_name(paper, english, monkeypatch):
    monkeypatch.setattr(server.building, "open", lambda name, **_: {"english": english}[name])
    client = Client(server.application(paper, is_loopback, "dutch"))
    page = client.get("/english/search?phon=children")
    assert "child noun singular plural child children" in words(page)
    assert 'href="/english/entry/' in page.text and 'href="/">Dutch' in page.text
    assert 'href="/english/">English' in client.get("/search").text
