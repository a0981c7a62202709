# The function words of grammar/copulas.lex.

worden: copula kind=change scale=mood|upset|ailment|role|other
  predicate.synsem.phrase = adjective|noun
  predicate.synsem.subject.sort = animate
blijven: copula weight=0.3 scale=condition|temperature|character
lijken: copula auxiliary=hebben weight=0.5 scale=value|character|mood|upset|ailment|difficulty|other
blijken: copula weight=0.1 scale=condition|price|difficulty
schijnen: copula auxiliary=hebben weight=0
heten: copula auxiliary=hebben weight=0

zijn: identifying_copula, existential_verb, pronoun_copula
zijn: location_verb + being kind=position subject=human|pet oblique=building|room|settlement|country|area weight=3
zijn: control_idiom + being fixed="van plan" concept=van_plan_zijn
zijn: verb + with_dummy_object + with_fixed + with_preposition + being fixed=eens preposition=met concept=eens_zijn weight=0
zijn: verb + with_dummy_object + with_fixed + being fixed=eens concept=eens_zijn weight=0
lijken: experienced_copula auxiliary=hebben

zijn: clausal_predicate

hebben: infinitive_resultative
krijgen: infinitive_resultative
geven: infinitive_resultative + with_recipient
