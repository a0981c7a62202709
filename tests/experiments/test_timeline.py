"""The jsPsych timeline runs in Chromium, from the first key to the last."""

from pathlib import Path

import pytest

import lexdb

MODULES = Path(__file__).parent / "node_modules"
SCRIPTS = ["jspsych", "@jspsych/plugin-html-keyboard-response"]
RUN = """() => {
  window.experiment = initJsPsych({on_finish: () => { window.done = true; }});
  experiment.run(lexdbTimeline(2));
}"""
SCREEN = "#jspsych-html-keyboard-response-stimulus"


@pytest.fixture
def page(browser):
    if not MODULES.is_dir():
        pytest.skip("it needs npm install --prefix tests/experiments")
    with browser.new_page(offline=True) as page:
        yield page


def test_a_participant_reads_a_list_and_answers_its_questions(page, english, tmp_path):
    items = lexdb.items(english, "relatives", 2, seed=1, questions=True)
    first, second = (trial for trial in items.trials if trial.list == 2)
    first = first._replace(regions=("<b>&amp;</script>", *first.regions[1:]))
    lexdb.write_items(items._replace(trials=(first, second)), tmp_path / "timeline.js")
    for script in SCRIPTS:
        page.add_script_tag(path=MODULES / script / "dist" / "index.browser.js")
    page.add_script_tag(path=tmp_path / "timeline.js")
    page.evaluate(RUN)
    screens = []
    for trial in first, second:
        for key in ["Space"] * (1 + len(trial.regions)) + ["f"]:
            page.wait_for_function(f"experiment.data.get().count() == {len(screens)}")
            screens.append(page.inner_text(SCREEN))
            page.keyboard.press(key)
    page.wait_for_function("window.done")
    data = page.evaluate("experiment.data.get().values()")
    assert set(screens[0]) == {"_", " "}
    assert screens[1].startswith("<b>&amp;</script> _")
    read = [row for row in data if row["task"] == "read"]
    assert [row["text"] for row in read] == [*first.regions, *second.regions]
    assert [row["region_name"] for row in read if row["critical"]] == ["embedded_verb"] * 2
    correct = [row["correct"] for row in data if row["task"] == "question"]
    assert correct == [first.answer == "yes", second.answer == "yes"]
