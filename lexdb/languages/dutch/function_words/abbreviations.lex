# Common abbreviations, and reduced articles.

words sentence_adverb + abbreviated weight=0: concept
  "bijv."  bijvoorbeeld
  "bv."    bijvoorbeeld
  "o.m."   "onder meer"
  "m.n."   "met name"
  "nl."    namelijk
  "evt."   eventueel
  "i.i.g." "in ieder geval"
  "m.a.w." "met andere woorden"
  "m.i."   "mijns inziens"
  "resp."  respectievelijk
  "z.s.m." "zo snel mogelijk"
  "s.v.p." alstublieft

words other_preposition + abbreviated weight=0: concept
  "i.p.v." "in plaats van"
  "t/m"    "tot en met"
  "i.v.m." "in verband met"
  "d.m.v." "door middel van"
  "m.b.v." "met behulp van"
  "m.b.t." "met betrekking tot"
  "t.o.v." "ten opzichte van"
  "t.g.v." "ten gevolge van"
  "t.b.v." "ten behoeve van"
  "n.a.v." "naar aanleiding van"
  "o.l.v." "onder leiding van"
  "m.u.v." "met uitzondering van"
  "m.i.v." "met ingang van"
  "incl."  inclusief
  "excl."  exclusief

words approximation + abbreviated weight=0: concept
  "ong." ongeveer
  "max." maximaal
  "±"    ongeveer

words title_noun:
  "mw."
  "ing."
  "ds."
  "St."
  "prof. dr."
  "dr. ir."

words numbered_item + abbreviated: concept
  "nr."  nummer
  "blz." bladzijde
  "pag." pagina
  "art." artikel

"dat wil zeggen": explanation
"d.w.z.": explanation + abbreviated concept="dat wil zeggen"

enzovoort: and_so_on
words and_so_on + abbreviated: concept
  "enz." enzovoort
  "etc." enzovoort
  "e.d." "en dergelijke"
  "e.a." "en anderen"

words month_name + abbreviated weight=0: concept
  "jan."  januari
  "feb."  februari
  "mrt."  maart
  "apr."  april
  "aug."  augustus
  "sept." september
  "okt."  oktober
  "nov."  november
  "dec."  december

"'t": reduced_article gender=het measure=single|mass

words unit_symbol: concept sort
  "pct." procent unit

words multiplier + abbreviated: concept
  mln    miljoen
  "mln." miljoen
  mld    miljard
  "mld." miljard
