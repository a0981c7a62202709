dog: noun sort=pet
book: noun sort=book
garden: noun sort=grounds
water: mass_noun sort=cold_drink
teacher: role_noun sort=professional
Mary: person_name gender=feminine
read: transitive_verb object=text kind=sitting
sleep: intransitive_verb kind=sitting
pick: transitive_verb particle=up object=portable kind=deed
give: ditransitive_verb, dative_verb object=possession kind=deed
think: clause_verb kind=state
try: subject_control_verb kind=state
old: adjective subject=human scale=age
quickly: manner_adverb
yesterday: time_adverb tense=past
