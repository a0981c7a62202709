# What kinds of things words are about. Sorts bind the generator and rank the parser's readings.

sorts in sort

sort entity
sort concrete, abstract, place, time, happening < entity

sort animate, thing, substance, body_part < concrete
sort actor < entity                                 # whatever can decide, say or own
sort human < animate, actor
sort organisation < actor
sort adult, child < human
sort animal < animate
sort pet, farm_animal, wild_animal, bird, fish, insect < animal

sort artifact, plant, natural_object < thing
sort portable, furniture, vehicle, opening, machine < artifact
sort tool, device, clothing, container, toy, instrument, picture, text, valuable < portable
sort food, drink, material < substance

sort building, room, area, settlement, country, road, water < place
sort period, moment, season, day, month < time
sort gathering, activity, incident, weather < happening
sort information, idea, problem, feeling, quality, money, language, field, sound, illness < abstract
sort unit, proposition < abstract

# The sorts of verbs, which adverbs and prepositions select.
sort eventuality
sort state, change, act < eventuality
sort motion, speech, work, leisure, perception, deed < act
