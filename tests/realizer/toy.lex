# A little English with silent entries, a gap, mute words and a soft feature.
start statement "." s[gap.cat: none]
start command "!" vp[]
capitalise
sorts in sort
sort animate, thing
soft style
mode near rank 1
mode far rank 2

template name
  is np[index: X, number: sing, sort: animate]
  means quant(X, name), $concept(X)

template noun
  field sort
  stage noun
  is n[index: X, sort: $sort]
  means $concept(X)

rule singular: noun -> word
  synsem = [index: X, number: sing]
  means number(X, sing)

rule plural: noun -> word
  synsem = [index: X, number: plur]
  phon phon + "s"
  means number(X, plur)

template numberless_noun
  is n[index: X, number: N & sing|plur]
  means $concept(X), number(X, N)

template determiner
  field quantifier
  field number
  is np[index: X, number: N & $number, sort: S]
  arg noun right near = n[index: X, number: N, sort: S]
  means quant(X, $quantifier)

template numeral < determiner
  synsem.index = X
  means count(X, $concept)

template bare_plural < determiner
  phon ""

template adjective
  is n[index: X, number: N, sort: S]
  arg noun right near = n[index: X, number: N, sort: S]
  means attribute(X, Y), $concept(Y)

template verb
  stage verb
  is s[index: E, gap.cat: none]
  arg subject left far = np[index: X, sort: animate]
  means quant(E, event), $concept(E), agent(E, X)

template transitive < verb
  synsem.index = E
  arg object right near = np[index: Y]
  means theme(E, Y)

template phrasal < verb
  field particle
  arg particle right near mute = particle[form: $particle]

template idiom < verb
  arg object right near mute = np[number: sing] & [head.phon: the, arg.1.head.phon: bucket]

template vague < verb
  arg object right near mute = np[]

template particle
  is particle[form: $concept]

skip verb -> word

rule fronted_object: verb -> word
  object.synsem = Missing
  drop object
  synsem.gap := Missing
  weight 0.1

template filler
  phon ""
  is s[index: E, gap.cat: none]
  arg front right far last = [synsem: Missing & [cat: np]]
  arg rest right far = s[index: E, gap: Missing]

# It can apply to its own result for ever.
template loop
  phon ""
  is [synsem: S & [cat: n]]
  arg same right near = [synsem: S]

template pompous_name < name
  style = pompous

template plain_verb < verb
  subject.style = plain

Ann: name
Annie: name concept=Ann weight=0.5
Bob: name
Robert: pompous_name concept=Bob weight=9
cat: noun sort=animate
book: noun sort=thing
bucket: noun sort=thing
sheep: numberless_noun
the: determiner quantifier=the
a: determiner quantifier=some number=sing
two: numeral concept=2 quantifier=some number=plur
bare: bare_plural quantifier=bare number=plur
old: adjective
big: adjective
slept: plain_verb concept=sleep
saw: transitive concept=see
gave: phrasal particle=up concept=give_up
kicked: idiom concept=die
muttered: vague concept=mutter
up: particle
down: particle
filler: filler
loop: loop
