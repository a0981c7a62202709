from benchmarks.round_trip import trips


def faults(found):
    return [(trip.sentence.text, fault) for trip in found for fault in trip.faults()]


def test_dutch_sentences_come_back(dutch):
    found = list(trips(dutch, 50, seed=1, most=3))
    assert len(found) == 50 and faults(found) == []


def test_many_realisations_of_a_few_dutch_forms_parse_back(dutch):
    assert faults(trips(dutch, 5, seed=2, most=150)) == []
