# Auxiliaries, modals and negation.

not: negator
"n't": negator

do: do_support, do_support + lone_auxiliary, tag_verb
have: perfect_auxiliary, perfect_auxiliary + lone_auxiliary, tag_verb
be: progressive, passive_auxiliary, passive_auxiliary + lone_auxiliary, tag_verb + to_be
get: get_passive
to: infinitive_marker, stranded_to
not: verb_phrase_negation
have: perfect_auxiliary base="'ve" present=- third=- past=- gerund=- weight=0

will: future_auxiliary, modal_verb + elided, tag_verb + modal_forms

words modal_verb, modal_verb + elided, tag_verb + modal_forms: weight kind
  can    3   work|sport|deed|motion|speech|pastime
  must   1   work|deed|motion|speech
  should 2   work|deed|motion|speech|sitting
  may    0.3 motion|deed|work
  might  0.7 act|climate
  shall  0

ought: modal_verb weight=0
  verbal.synsem.form := infinitive

need: negative_modal weight=0
dare: negative_modal weight=0

have: advising_auxiliary weight=0

have: semi_modal
go: prospective
use: semi_modal concept=used_to present=- third=- participle=- gerund=- weight=0
get: semi_modal concept=got_to base=- present=- third=- gerund=- participle=got weight=0
