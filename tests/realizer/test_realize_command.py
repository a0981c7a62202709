SLEPT = "statement(e1): sleep(e1) quant(e1,event) agent(e1,x1); Ann(x1) quant(x1,name)"


def test_it_prints_a_sentence_a_line(cli, toy_path):
    assert cli("realize", "-l", toy_path, SLEPT) == (0, "Ann slept.\nAnnie slept.\n", "")
    assert cli("realize", "-l", toy_path, "-n", 1, SLEPT) == (0, "Ann slept.\n", "")


def test_json_has_the_canonical_form(cli, toy_path):
    assert cli("realize", "-l", toy_path, "--json", SLEPT.replace("x1", "y")).records == [
        {"lf": SLEPT, "sentences": ["Ann slept.", "Annie slept."], "complete": True}
    ]


def test_a_spent_budget_is_reported(cli, toy_path):
    outcome = cli("realize", "-l", toy_path, "--budget", 3, SLEPT)
    assert outcome.status == 1 and "cut short" in outcome.err
    assert not cli("realize", "-l", toy_path, "--budget", 3, "--json", SLEPT).records[0]["complete"]


def test_an_unsayable_form_is_a_negative_answer(cli, toy_path):
    outcome = cli("realize", "-l", toy_path, SLEPT.replace("sleep", "snore"))
    assert outcome == (1, "", "error: no word has the predicate snore\n")


def test_a_malformed_form_is_bad_input(cli, toy_path):
    outcome = cli("realize", "-l", toy_path, "statement(e1: sleep")
    assert outcome.status == 2 and "column 13" in outcome.err


def test_each_line_of_input_gets_an_answer(cli, toy_path):
    outcome = cli("realize", "-l", toy_path, "--json", input=f"oops(\n\n{SLEPT}\n")
    assert [len(record["sentences"]) for record in outcome.records] == [0, 2]
    assert outcome.status == 2 and "line 1" in outcome.err
