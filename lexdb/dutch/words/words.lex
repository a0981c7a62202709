# The everyday vocabulary.

man: noun article=de sort=private_person
vrouw: noun article=de sort=private_person
meisje: noun article=het sort=child
kind: noun article=het sort=child
Nederlander: noun article=de sort=private_person
moeder: relational_noun article=de sort=private_person
leraar: role_noun article=de sort=professional plural=leraren
boek: noun article=het sort=publication
huis: noun article=het sort=home
tuin: noun article=de sort=grounds
fiets: noun article=de sort=bicycle
auto: noun article=de sort=car
betekenis: noun article=de sort=fact
water: mass_noun article=het sort=cold_drink
Jan: person_name
Marie: person_name
Piet: person_name
Amsterdam: place_name sort=settlement
oud: adjective subject=human|artifact scale=age
diep: adjective subject=water|fact scale=size
snel: adjective subject=vehicle manner=motion
trots: prepositional_adjective subject=human preposition=op oblique=human
gisteren: time_adverb tense=past
vaak: frequency_adverb
misschien: modal_adverb
lachen: intransitive_verb kind=leisure
slapen: intransitive_verb kind=leisure
werken: intransitive_verb kind=work
lopen: intransitive_verb kind=motion
vertrekken: intransitive_verb kind=motion
lezen: transitive_verb object=text kind=leisure
zien: transitive_verb object=concrete kind=perception
ontdekken: transitive_verb object=fact|problem kind=perception
opbellen: transitive_verb particle=op object=human kind=speech
geven: ditransitive_verb, dative_verb object=portable kind=deed
wachten: prepositional_verb preposition=op oblique=human kind=deed
denken: clause_verb kind=state
zeggen: clause_verb kind=speech
proberen: subject_control_verb kind=deed
schamen: reflexive_verb kind=state
regenen: weather_verb kind=change
houden: transitive_idiom fixed="in de gaten" concept=in_de_gaten_houden object=human kind=perception
