import threading

import pytest

import lexdb
from lexdb.explorer.server import address_of, listen


@pytest.fixture(scope="session")
def untrusted(fixtures, tmp_path_factory):
    path = tmp_path_factory.mktemp("untrusted") / "<img src=x>.lexdb"
    lexdb.build([fixtures / "untrusted.lex"], path)
    with lexdb.open(path) as lexicon:
        yield lexicon


class Sites:
    """A server and a page for each lexicon, and all that went wrong on those pages."""

    def __init__(self, browser):
        self.browser, self.servers, self.pages, self.faults = browser, [], {}, []

    def open(self, lexicon):
        server = listen(lexicon, "127.0.0.1", 0)
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        self.servers.append(server)
        home, note = address_of(server), self.faults.append
        page = self.pages[lexicon.path] = self.browser.new_page(base_url=home)
        page.set_default_navigation_timeout(120_000)
        page.on("pageerror", note)
        page.on("dialog", lambda dialog: (note(dialog.message), dialog.dismiss()))
        page.on("console", self.note_error)
        page.on("request", lambda asked: asked.url.startswith(home) or note(asked.url))
        return page

    def note_error(self, message):
        if message.type == "error" and "status of 40" not in message.text:
            self.faults.append(message.text)


@pytest.fixture(scope="package")
def sites(browser):
    sites = Sites(browser)
    yield sites
    for server in sites.servers:
        server.shutdown()


@pytest.fixture
def explore(sites):
    """Gives a lexicon's page. It may raise no error or dialog, and ask no other server."""

    def page_of(lexicon, width=1280):
        page = sites.pages.get(lexicon.path) or sites.open(lexicon)
        page.set_viewport_size({"width": width, "height": 720})
        return page

    sites.faults.clear()
    yield page_of
    assert sites.faults == []
