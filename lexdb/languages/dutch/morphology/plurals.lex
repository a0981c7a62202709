# The plural of a noun from its spelling. Where spelling can't decide, `?` names the rival form.

spelling plural_by_rule
  ".*" -> irregular_noun.plural("\0") or phrase_plural("\0") or compound_plural("\0") or (
    letter_plural("\0") or learned_plural("\0") or vowel_plural("\0") or loan_plural("\0") or
    suffix_plural("\0") or native_plural("\0"))

# The nouns that a name follows: kabinetten-Drees.
letters Titled = kabinet regering commissie kommissie zaak wet affaire plan motie

# In a phrase the head takes the plural. Two words without an inflected adjective are mostly English.
spelling phrase_plural
  "({Titled})(-(?:[A-Z]|van |de |den |ter ).*)"                    -> plural_by_rule("\1") + "\2"
  "([^- ]{4,})([- ](?:generaal|militair|commissaris|fiscaal))"     -> plural_by_rule("\1") + "\2"
  "([^- ]+)( (?:van|voor|met|in|der|des) .*)"                      -> plural_by_rule("\1") + "\2"
  "([^- ]+{C}je)( .*)"                                             -> "\1s\2"
  "(?!.*(?:[^ ]{3}e|sch|ijk|ig|aal|eel|air|ief|nd|en) )[a-z].* [a-z]*[b-df-hk-rtw]" -> (
    loan_plural("\0") or "\0s" ? native_plural("\0"))
  "(.*[- /])([^- /]{2,})"                                          -> "\1" + plural_by_rule("\2")

# Compounds of the irregular nouns: hoofdstad, kleinkind, paasei.
spelling compound_plural
  ".*(?:schildpad|fregat|handvat|overschot|tegoed|[iI][pP]ad)" -> -
  "(.{2,})(bad|dag|dak|gat|glas|kind|lid|lied|pad|schip|slag|slot|stad|weg|vat|hof|god|koe)" -> (
    "\1" + irregular_noun.plural("\2"))
  "(.{2,})(bedrag|verdrag|bevel|gebed|gebod|verbod|gebrek|verlof|oorlog|hertog|schot|goed)" -> (
    "\1" + irregular_noun.plural("\2"))
  "(.{3,})(graf|staf|rund|smid|kalf|(?<!c)hoen|dal(?<!sandal))" -> "\1" + irregular_noun.plural("\2")
  "(.{2,}(?:[^s]s|[dkfp]|en|el|er))ei"                          -> "\1eieren"
  ".*(?:thee|sla|boom|rozen|bloem|kroon)blad"                   -> "\0eren"
  ".*(?:film|pop|rock|voetbal|tennis|wereld|super|zee|pool|tv-|kerst|avond|morgen)ster" -> "\0ren"
  ".{3,}blad"                                                   -> "\0en"
  ".*(?:toneel|hoor|schouw|blij|treur|kans|zang|lucht)spel"     -> "\0en"
  "(.*(?:zee|edel|koop|timmer|stuur|voer|bewinds|leids|ambachts|werk|vak|staats|raads))man" -> (
    "\1lieden" ? "\0nen")

# Abbreviations take an apostrophe, and after a hissing sound -en: cd's, sms'en, tbs'ers.
spelling letter_plural
  ".*'er"                     -> "\0s"
  ".*[A-Z][SX]|{C}+[sx]"      -> "\0'en"
  ".*[A-Z0-9]|{C}+|.|.*\..*"  -> "\0's"

# Latin and Greek: musici, musea, crises.
spelling learned_plural
  "(.*)icus"                                                            -> "\1ici"
  "(.*(?:ic|iv|[cs]e|im|ntr|ctr|quot|[dfr]at|nov|{C}i|qui|{C}u(?<!stu)))um" -> "\1a" ? "\0s"
  "(.*(?:cris|bas|dos))is"                                              -> "\1es" ? "\0sen"

spelling vowel_plural
  ".*(?:etui|clou|bijou|sjou|tattoo)"                                     -> with_s("\0")
  ".*(?:ij|ei|ui|ou|aai|ooi|oei)"                                         -> "\0en"   # rijen, buien
  ".*(?:zee(?<!panzee)|idee|snee|slee|moskee|trofee|allee)|{C}+ee"        -> "\0ën"
  ".*ee"                                                                  -> "\0s" ? "\0ën"
  ".*ie"                                                                  -> ie_plural("\0")
  ".*{C}e"                                                                -> e_plural("\0")
  ".*{V}"                                                                 -> with_s("\0")   # auto's

# A stressed -ie takes -ën. It is stressed in most Greek endings: theorieën, but families.
spelling ie_plural
  "(.*(?:bacteri|pori))e"                                                -> with_diaeresis("\1+en") ? "\0s"
  ".*(?:ffie|selfie|ppie|oupie|storie|glorie|memorie|victorie|academie|remie|ochie)" -> "\0s"
  ".*(?:serie|materie|mysterie|ministerie|tralie|cipatie|upatie|monie(?<=emonie)|medie|gedie)" -> "\0s"
  ".*(?:knie|drie|fie|[aeory]gie|pie|orie|[oe]mie|thie|fobie|fibie|chie)" -> "\0ën"
  ".*(?:manie|[tr]annie|[fmrgt]onie|odie|strie|[aei]trie|[ck]ratie|patie|[ai]stie|ta[sz]ie)" -> "\0ën"
  ".*(?:[eë]zie|genie|malie|cholie|bolie|erie|xie|psie|esie|alie(?<=[fm]alie))" -> "\0ën" ? "\0s"
  ".*"                                                                    -> "\0s"

# Persons from adjectives and participles take -n, and so do many old nouns. The rest take -s.
spelling e_plural
  ".*isme"                                                                -> "\0n" ? "\0s"
  ".*(?:je|[ai]sme|tte|intrige|ête|ine|ure|[ai]ce|ère|nge|che|ade(?<!lade)(?<!omade))" -> "\0s"
  ".*(?:drage|[^aeilf]lage|vrage)"                                        -> "\0n"
  ".*age"                                                                 -> "\0s"
  ".*" -> adjectival_noun("\0") + "n" or old_e_plural("\0")

spelling adjectival_noun
  ".*(?:ige|igde|eelde|lijke|loze|bare|zame|sche|[ae]erde|[^aeiouy]ere|ieke|ele(?<=[bu]ele)|(?:iber|ion|adic|argin|oci)ale)" -> "\0"
  ".*{V}.*(?:[^aeioug]ende|igende|iende|aande|[dgknstz]ene(?<!gene)|[^n]ste(?<![ai]ste))"  -> "\0"
  "(?:.*(?:ge|ver)|be|ont){C}*{V}+j?{C}+[dt]e(?<!oorte)(?<!ente)(?<!lofte)"  -> "\0"   # gewonde

spelling old_e_plural
  ".*(?:[^aeiou]ijde|eide|[nrlh]ede|oede|ïde|dode|aarde|[tl]einde|[wz]onde|[sc]onde(?<=econde)|linde)" -> "\0n" ? "\0s"
  ".*(?:gave|have|oeve|rve|ijze|uze(?<!auze)|[ai]sse|ambte|blinde|zieke|blanke|arme|rijke|oude)" -> "\0n" ? "\0s"
  ".*"                                                                    -> "\0s" ? "\0n"

# English and French loans take -s.
spelling loan_plural
  ".*(?:[nt]ch|oach|each|eech|wich|sh)"                  -> "\0es"                      # coaches
  ".*[sxz]"                                              -> -
  ".*"                                                   -> known_loan("\0") + "s" or foreign_plural("\0")

# Loans that are spelt like Dutch words. The first rows may end a compound; the last stand alone.
spelling known_loan
  ".*(?:film|flat|chef|drug|blog|song|bag|drum|tram|slam|trend|fund|print|script|cast|tank|punk)" -> "\0"
  ".*(?:disk|sheet|tweet|screen|queen|robot|depot|record|shot|jeep|book|food|(?<!s)tool|(?<!f)look)" -> "\0"
  ".*(?:ticket|gadget|market|chalet|filet|sorbet|cabriolet|bidet|jacket|racket)" -> "\0"
  ".*(?:restaurant|croissant|statement|circuit|dessert|colbert|maillot|jackpot|chatbot|boycot)" -> "\0"
  ".*(?:concern|western|bulletin|login|plugin|harlekijn|pinguïn|föhn|reliëf|korporaal|generaal)" -> "\0"
  ".*(?:boetiek|sjeik|kajak|sjaal|kapelaan|kapitein|baljuw|majoor|pastoor|bazaar|hotel|motel)" -> "\0"
  ".*(?:holding|briefing|ranking|parking|(?<!t)rating|meeting|dancing|string|swing|feeling)" -> "\0"
  ".*(?:chip(?<!schip)|ship|shop|clip|strip|cup|weekend|interland|unit|edit|habitat|sovjet|sowjet)" -> "\0"
  ".*(?:lap|desk|roof|pit|non)[st]+op|.*(?:mega|giga|kilo)bit|.*(?:zomer|top|wereld)hit|.*(?:air|main|sup)port" -> "\0"
  "app|bar|bit|bug|fan|gig|gun|hit|hub|kid|kit|lab|legging|link|nerd|pod|rap|run|set|smash|spot|star|stunt|tip|trip|trust|up|out|in|off" -> "\0"

# A last syllable with a spelling that Dutch doesn't use: snack, team, goal, show, webcam.
spelling foreign_plural
  ".*(?:c|ck|ll|ff|tt|ght|gh|th|ah|[ao]w|[^ei]ew|iew|mn|gn|rl|irt|ourt|oun[dt]|[aouy]y)"  -> "\0s"
  ".*(?:ea(?!a|st)|oa(?!a|st)|ai(?![rs])|oi(?!r)|oup|ay|ow|aw){C}*" -> "\0s"
  ".*(?:(?<![a-z])sh|wh|(?<!s)c[lr]?(?=[aou](?!o))|sc(?=[aou](?!o)))[aeiou]{C}+(?<!col)(?<!ant)" -> (
    "\0s" ? native_plural("\0"))
  ".*(?:(?<![bfghjmrwz])(?<!sp)(?<!st)out|[cwy]ard|[^aeiou]up|[^aeiou][aou]b(?<!rab)(?<!hub)(?<!lab))" -> (
    "\0s" ? native_plural("\0"))
  ".*(?:ck|ea|oa|ow|wh|ai|{C}y).{1,3}ing|(?:sh|c[alr]).{2,4}ing" -> "\0s" ? "\0en"     # campings

spelling suffix_plural
  "(.*)heid"                                                      -> "\1heden"
  ".*(?:(?<!sa)(?<!man)deur|kleur|geur|scheur|keur|humeur|perieur|contour)" -> "\0en"
  ".*(?:dier(?<!ardier)|gaard|paard|baard|waard|haard|jaar)|.*{C}Koerd|[Kk]oerd" -> reopened("\0") + "en"
  ".*(?:bier(?<!rbier)|[^a]gier|klier|(?<!pre)mier|papier|spier|[ai]vier|zier|ulier|kwartier)" -> "\0en"
  ".*(?:manier|banier|scharnier|stier|ficier|holier|saffier|militair|ionair|nionair)" -> "\0en"
  ".*{V}.*[st]or"                                                 -> "\0en" ? "\0s"    # motoren
  "[A-Z].*[ln]aar|.*(?:[^s]tenaar|pilaar|leraar)"                 -> reopened("\0") + "en"
  ".*{V}.*(?:[eëlnr]n?aar|ier|air)"                               -> "\0s"             # leugenaars
  ".*{V}.*(?:eur|erd|aard|ster|oir|our|{C}or|{C}ir)|.*[eo]ër"     -> "\0s"             # monteurs
  ".*{V}.*(?:(?<![aeo])um|tion|foon|[^aeiouk]ar|icien|hoorn|aarn)|.*(?:broer|uum)|(?:peet|oud|heer)?oom" -> "\0s"
  ".*(?:ele[ck]tr|neutr|prot|fot|dem|kati)on|(?:an)?ion"          -> "\0en"            # elektronen
  ".*(?:beton|kanon|baron|japon|spion|bron|zon|(?<!bon)(?<!gib)(?<!bour)bon|(?<![gnrlieos])ton|ballon)" -> "\0nen"
  ".*{V}.*(?<![aeou])on"                                          -> "\0s" ? "\0nen"   # balkons
  ".*{V}.*(?:(?:[ciu]i|iv|[oi]n|it|u|av)al|[cdiv]an|lim|quin|[cm]il|sul)" -> "\0s" ? native_plural("\0")
  ".*(?:[^kpsd]graaf|soof)(?<!markgraaf)"                         -> reopened("\0") + "en"

spelling native_plural
  # An unstressed syllable that takes -en all the same.
  ".*(?:middel|wonder|(?<![bhjlmrzt])engel|(?<!t)reden|christen|(?<!p)artikel|maatregel|gruwel)" -> "\0en"
  ".*(?:{C}erik|zik|nnik|ievit|havik|dreumes|lemmet)"             -> "\0en"
  # A stressed e that looks like a schwa.
  ".*(?:cel|forel|kapel|rebel|gezel|zwel|kan?del|allel|[uw]arel|[pm]bel|pastel|tabel|libel)" -> "\0len"
  ".*(?:klem|stem|[fl]rem)"                                       -> "\0men"
  # An s that stays, and one that becomes z.
  ".*(?:(?<![lrz])eis|[kP]ruis|kous|paus|saus)"                      -> "\0en"
  "(.*(?:hal|pel|hul|gan|gren|cijn|grijn|bon|klun|[bl]aar|beur|len|don))s" -> "\1zen"
  ".*(?:(?<!w)elf|urf|mf)"                                        -> "\0en"
  # After a short vowel, a word of several syllables may well be a loan: pilots, but fagotten.
  ".*{V}{C}+(?:[aio][bdgmnpt])(?<!ig)"                             -> before_vowel("\0") + "en" ? "\0s"
  ".*"                                                            -> weak_ending("\0") + "s" or before_vowel("\0") + "en"
