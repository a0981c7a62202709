"""Random logical forms."""

from hypothesis import strategies as st

from lexdb.semantics.form import Form

_variables = st.integers(0, 4)


def _forms(literals, most, forces=None):
    return st.builds(
        Form,
        forces if forces is not None else st.sampled_from(["statement", "question"]),
        st.none() | st.just(0) | _variables,
        st.lists(literals, max_size=most).map(tuple),
    )


def forms():
    """With any text for a force, a predicate or a constant, and any number of arguments."""
    texts = st.text(max_size=4) | st.sampled_from(["x1", "e", "quant", "event", "%s", "all"])
    arguments = st.lists(_variables | texts, max_size=3)
    return _forms(st.builds(lambda name, rest: (name, *rest), texts, arguments), 8, texts)


def small_forms():
    """With so few predicates that most have ties and symmetries."""
    return _forms(
        st.tuples(st.sampled_from("rs"), _variables, _variables)
        | st.tuples(st.just("p"), _variables),
        9,
    )


def scoping_forms():
    """With the vocabulary that scoping understands, put together without rhyme or reason."""
    quantifiers = ["event", "event", "some", "every", "no", "the", "name", "which", "bare", "most"]
    relations = ["agent", "theme", "attribute", "predicate", "restriction", "condition", "content"]
    attributes = [("polarity", "negative"), ("connective", "or"), ("modality", "maybe")]
    attributes += [("tense", "past"), ("aspect", "perfect"), ("status", "fact"), ("focus", "only")]
    attributes += [("link", "but"), ("precision", "almost"), ("degree", "more"), ("count", "3")]
    literals = st.one_of(
        st.tuples(st.sampled_from(["man", "agent", "x", "all"]), _variables),
        st.tuples(st.just("quant"), _variables, st.sampled_from(quantifiers)),
        st.tuples(st.sampled_from([*relations, "first", "second"]), _variables, _variables),
        st.builds(lambda pair, of: (pair[0], of, pair[1]), st.sampled_from(attributes), _variables),
    )
    return _forms(literals, 16)
