# Words that start an adverbial clause. `kind` and `content` are the sorts of the two verbs.

words subordinating_conjunction: tense kind content weight
  before         past work|sitting|speech arrival 1
  until          past leisure             arrival 0.3 position=closing
  unless         .    .                   .       0
  whenever       .    .                   .       0
  wherever       .    .                   .       0
  where          .    .                   .       0
  till           .    .                   .       0
  once           .    .                   .       0
  so             .    .                   .       0
  "so that"      .    .                   .       0
  "as soon as"   .    .                   .       0
  "as long as"   .    .                   .       0
  "in case"      .    .                   .       0
  "even if"      .    .                   .       0
  "every time"   .    .                   .       0
  "by the time"  .    .                   .       0

words factive_conjunction: tense kind content weight
  because       past arrival                being|climate 1   scale=ailment|upset
  when          past work|sitting|speech    arrival       1.5
  while         past work|sitting           work|sitting  2
  after         past work|sitting|arrival   arrival|work  1
  although      past sport|travel           climate       0.5
  though        .    .                      .             0
  "even though" .    .                      .             0
  since         .    .                      .             0
  as            .    .                      .             0
  whilst        .    .                      .             0
  whereas       .    .                      .             0
  "now that"    .    .                      .             0

if: conditional_conjunction tense=present kind=work|leisure|speech content=arrival
"provided that": conditional_conjunction weight=0

words hypothetical_conjunction:
  "as if"
  "as though"
  like

as: elliptic_comparison

words gerund_conjunction: kind content weight
  while   speech|pastime work    1
  after   sitting        work    1
  before  sitting        work    1
  without .              .       0
  when    .              .       0
  by      .              .       0

words participle_conjunction:
  when
  if
  once
  as
  unless

"in order": purpose_conjunction
"so as": purpose_conjunction

words interjection:
  ah
  haha
  huh
  lol
  nope
  ugh
  uh
  yep
  alas
  oops
  ouch
  regards
  cheers
  sincerely
  "best regards"
  "of course"
  "no problem"
  bye
  congratulations
  goodbye
  hello
  hey
  hi
  hmm
  no
  oh
  OK
  ok
  okay
  please
  sorry
  thanks
  well
  welcome
  wow
  yeah
  yes
  "good luck"
  "good morning"
  "good afternoon"
  "good evening"
  "good night"
  "thank you"
  "shall we"

words verbless_clause:
  if
  when
  while
  although
  though

please: medial_adverb weight=0
