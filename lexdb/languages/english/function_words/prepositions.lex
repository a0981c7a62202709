# Prepositions, and the senses in which the generator uses them.

words spatial_preposition:
  aboard
  above
  across
  against
  along
  alongside
  among
  around
  at
  behind
  below
  beneath
  beside
  between
  beyond
  down
  from
  in
  inside
  into
  near
  off
  on
  onto
  opposite
  outside
  over
  past
  round
  through
  throughout
  toward
  towards        concept=toward
  under
  underneath
  up
  upon
  within
  with
  "ahead of"
  "away from"
  "close to"
  "far from"
  "in front of"
  "inside of"
  "next to"
  "off of"
  "on top of"
  "out of"
  "outside of"

words preposition:
  about
  after
  as
  before
  besides
  concerning
  despite
  during
  except
  for
  including
  like
  per
  plus
  regarding
  since
  till
  unlike
  until
  versus
  via
  "according to"
  "along with"
  "apart from"
  "as for"
  "as of"
  "as to"
  "because of"
  "due to"
  "except for"
  "in spite of"
  "instead of"
  "in addition to"
  "in case of"
  "in comparison with"
  "in terms of"
  "on behalf of"
  "other than"
  "prior to"
  "rather than"
  "such as"
  "thanks to"
  "up to"

"@": preposition concept=at weight=0
re: preposition concept=regarding weight=0
to: role_preposition, adjunct_preposition
by: role_preposition, adjunct_preposition
of: nominal_preposition, predicate_preposition
without: negative_preposition

words place_preposition: object weight
  in      building|room|settlement|country|luggage|grounds 8
  on      surface|seat                                       5
  near    water|venue                                        0.7
  beside  surface|seat                                       0.2
  behind  opening                                            0.2
  under   surface                                            0.3

words direction_preposition: object kind weight
  to     venue|room|settlement|country|grounds|water|party|show|meeting .      10
  into   building|room                                                  travel 1
  across road|grounds                                                   travel 0.5
  along  road                                                           travel 0.4
  toward opening|building                                               travel 0.4

words setting_preposition: object kind weight
  in room|grounds       sitting 4
  in room               pastime 1
  in settlement|country sport   1.5
  at party              pastime 0.7

words time_preposition: object kind weight
  after  gathering    . 2
  before gathering    . 1.5
  during gathering    sitting|speech|pastime 1
  in     season|month . 2
  on     day          . 3

words company_preposition: object kind weight
  with human sport|pastime|travel 3 transitive=no
  for  human work                 1

words noun_preposition: object kind weight
  in   room               furniture|machine 1.5
  on   surface            portable|food     2
  with pet|accessory      individual|child  0.7
  from settlement|country adult             1.5
  near venue|home         venue|home        0.3
  of   individual         home|picture      0.3
  in   venue|home         room|individual   0.3

words bare_place_noun: preposition sort position weight
  bed      in   room  location  0
  bed      to   room  direction 0.5
  church   at   venue location  0.2
  church   to   venue direction 0.5
  class    in   venue location  0
  class    to   venue direction 0
  college  in   venue location  0
  college  to   venue direction 0
  court    in   venue location  0
  hospital in   venue location  0
  home     at   home  location  1
  home     from home  direction 0
  jail     in   venue location  0
  jail     to   venue direction 0
  prison   in   venue location  0
  prison   to   venue direction 0
  school   at   venue location  0.7
  school   in   venue location  0
  school   from venue direction 0
  school   to   venue direction 1
  sea      at   water location  0
  town     in   place location  0
  town     to   place direction 0
  night    at   time  final     0
  foot     on   .     final     0
  sale     for  .     final     0
  sale     on   .     final     0
  time     on   time  final     0
  vacation on   .     final     0
  purpose  on   .     final     0
  fire     on   .     final     0
  charge   in   .     final     0
  person   in   .     final     0
  fault    at   .     final     0
  hand     on   .     final     0
  advance  in   .     final     0
  line     in   .     final     0

words marker:
  by
  for
  of
  to

by: bare_preposition
per: bare_preposition
as: bare_preposition

a: rate

words adverbial_preposition:
  from
  until
  till
  since
  for
  by
  over
  in
  out
  up
  down
  back

as: adjective_preposition

with: absolute_phrase

of: noun_preposition object=thing|substance|abstract|place|time|happening|organisation weight=0
