# Clefts, dislocation, and the other ways to announce or resume a phrase with a pronoun.

template cleft < verb, being "het is Jan die lacht"
  synsem = [index: E, subject.number: Number]
  synsem.subject.kind := dummy|presentative
  arg subject mute
  arg focus in object = np[index: X, number: Number, gender: Gender, kind: noun, wh.type: none]
  arg clause = rel[index: F, wh: [index: X, number: Number, gender: Gender]]
  unmean agent
  means theme(E, X), cleft(E, F)

template dislocation
  is s[form: finite, wh.type: none, gap.cat: none, conjoined: no, polarity: plain, index: E]
  arg pronoun right complete mute = particle[]
  arg rest right rest = _[form: finite, conjoined: no, polarity: plain|negative]
  arg front left member = _[wh.type: none, stress: yes]
  percolate clause_features from rest except gap, polarity
  means style(E, dislocation)
  brings particle "die" | "dat" | "daar" | "toen" | "dan"

template dislocated_noun_phrase < dislocation
  front = np[kind: noun|clause]
  stage dislocated

rule resumed_by_die: dislocated -> resumed "Jan, die lacht"
  front.synsem.gender = de
  pronoun.synsem.form = die

rule resumed_by_dat: dislocated -> resumed "het kind, dat lacht"
  front.synsem = [gender: het, number: sing]
  pronoun.synsem.form = dat

rule dislocated_subject: resumed -> word "de dokter, die komt morgen"
  front.synsem = Subject
  rest = vp[subject: Subject, gap.cat: none]

rule dislocated_object: resumed -> word "dat boek, dat ken ik"
  front.synsem = Missing
  rest = q[gap: Missing]

template dislocated_place < dislocation "in Utrecht, daar woont hij"
  front = [synsem: Missing & [cat: pp|adv, use: location]]
  pronoun.synsem.form = daar
  rest = q[gap: Missing]

template dislocated_adverbial < dislocation "gisteren, toen kwam hij"
  synsem.clause = Clause
  front = @plain_adverbial[use: front|opening, clause: Clause]
  pronoun.synsem.form = daar|toen|dan
  rest = q[gap.cat: none]

template announced_clause
  is cp|v[form: te|om, index: E, clause.top: E, gap.cat: none, particle: none|joined,
    polarity: plain|negative, subject.kind: noun]

template announcing_pronoun < pronoun, weak_phrase "ik betreur het dat hij komt"
  let number = "sing"
  let gender = "het"
  let stress = "no"
  synsem.index = X
  synsem.kind := neuter
  arg clause right clause = @announced_clause[index: E]
  means quant(X, the), content(X, E), style(X, announced)

template announcing_preposition
  after marker
  use without_object
  synsem.ground = [index: E, kind: pronoun]
  arg clause right clause = @announced_clause[index: E]

rule announcing_stranded: preposition -> word "hij houdt er rekening mee dat ze komt"
  use announcing_preposition
  synsem.gap := [cat: r, kind: dummy]
  phon stranded

rule announcing_joined: preposition -> word "het hangt ervan af of ze komt"
  use announcing_preposition
  synsem.stress = no
  phon "er" + stranded

# One er does the work of two: it opens the sentence, and is the object of a stranded preposition.
template double_er
  is s[form: finite, wh.type: none, gap.cat: none, conjoined: no, polarity: plain]
  arg rest right rest = _[form: finite, conjoined: no, polarity: plain|negative, gap.cat: r]
  percolate clause_features from rest except gap, polarity
  stage double_er

rule impersonal_er: double_er -> object_er "er wordt over gepraat"
  rest = vp[subject.kind: er]

rule presenting_er: double_er -> object_er "er staat een vaas op"
  synsem.index = E
  rest = q[clause.definite: no]
  means style(E, er)

rule referring_er: object_er -> word
  rest.synsem.gap = [kind: pronoun, index: X]
  means quant(X, name), het(X)

rule announcing_er: object_er -> word "er wordt op gerekend dat hij komt"
  rest.synsem.gap.kind = dummy
